#include "analyzer/compare/traps.hpp"

#include <algorithm>

#include "analyzer/compare/maths/clock_search.hpp"
#include "common/core/translate.hpp"

namespace navgauge {
namespace {

/// Another explanation is named if it leaves this much less error.
constexpr double kMuchBetter = 3;

struct Case : CompareInputs {
  const ShapeAgreement& shapes;
  const Comparison& result;

  double rmse_m() const { return result.ape_m->rmse; }

  /// `advice` is about the alignment or the matching, which the user may not be free to change.
  std::string advised(const std::string& finding, const std::string& advice) const {
    return options.is_prescribed ? finding : fmt::format("{} {}", finding, advice);
  }

  /// The second is far smaller than the first, which is more than round-off.
  bool is_bettered(double error_m, double by_m) const {
    return error_m > kMuchBetter * by_m + 1e-4 * shapes.spread_m;
  }
};

using Found = std::optional<Doubt>;

Found same_data(const Case& c) {
  if (c.rmse_m() > 1e-9) return {};
  return Doubt{
      tr("The error is zero throughout. Check that the estimate is not the reference "
         "itself, or made from it.")};
}

Found mirror(const Case& c) {
  const ShapeAgreement& shapes = c.shapes;
  if (c.result.hides_roll || c.result.hides_turn) return {};
  const bool is_mirrored_from_above =
      shapes.height_m < shapes.width_m / 2 &&
      c.is_bettered(shapes.from_above_m, shapes.mirrored_from_above_m);
  if (is_mirrored_from_above && may_tilt(c.result.align) && shapes.tilt_rad > kPi / 2) {
    return Doubt{
        tr("MIRRORED: seen from above, the estimate is the mirror image of the reference. "
           "The 3D alignment turned it upside down, which hides that. Unless its z axis "
           "does point down, an axis is reversed or x and y are swapped: --align se2 shows "
           "the true error."),
        true};
  }
  if (!is_mirrored_from_above && !c.is_bettered(shapes.rigid_m, shapes.mirrored_m)) return {};
  return Doubt{
      tr("MIRRORED: the estimate is the mirror image of the reference. An axis is reversed, "
         "or x and y are swapped, as between north-east-down and east-north-up."),
      true};
}

Found tilt(const Case& c) {
  if (c.result.align != AlignKind::kSe2 && c.result.align != AlignKind::kYaw) return {};
  const Trajectory& belief = c.estimate.trajectory;
  if (!belief.has_heights || c.result.by_rows || c.rmse_m() < c.shapes.spread_m / 20) return {};
  const ShapeAgreement spatial = compare_shapes(
      match_interpolated({c.reference.track.trajectory, belief}, c.result.calibration.lag_s.value));
  if (std::sin(spatial.tilt_rad) < 0.3 || !c.is_bettered(c.rmse_m(), spatial.rigid_m)) return {};
  return Doubt{
      c.advised(tr("The estimate's z axis is {:.0f}° from the reference's, as in a camera's frame, "
                   "and this alignment cannot tilt it.",
                   to_degrees(spatial.tilt_rad)),
                tr("Give --align se3.")),
      true};
}

Found scale(const Case& c) {
  const ShapeAgreement& shapes = c.shapes;
  if (c.result.hides_turn || std::abs(std::log(shapes.scale)) < 0.05) return {};
  if (c.result.align == AlignKind::kSim3) {
    return Doubt{
        tr("The estimate was scaled by {:.4g} to fit. The figures leave that error out, "
           "though a robot that steers by the estimate has it.",
           c.result.alignment.scale)};
  }
  if (!c.is_bettered(1.5 * shapes.rigid_m, shapes.scaled_m)) return {};
  return Doubt{c.advised(
      tr("The estimate is {:.4g} times the size of the reference, which makes most of the "
         "error. Check its unit of length.",
         1 / shapes.scale),
      tr("For a single camera, give --align sim3."))};
}

Found hidden_rotation(const Case& c) {
  if (c.result.hides_turn) {
    return Doubt{tr("The robot hardly moves, so the alignment's rotation and scale cannot be "
                    "observed. Only the scatter of the position means anything."),
                 true};
  }
  if (!c.result.hides_roll) return {};
  return Doubt{
      tr("The track is straight, so the roll about it cannot be observed. The absolute angle "
         "error and the split across and up are not given. If both z axes point up, give "
         "--align yaw.")};
}

Found hidden_offset(const Case& c) {
  if (!c.result.calibration.lag_s.is_hidden()) return {};
  return Doubt{
      tr("The time offset cannot be observed in this run, so none is given and the stamps "
         "are taken as they stand. It needs changes of speed and direction that do not "
         "repeat: on a straight track or a circle at an even speed, a delay only shifts or "
         "turns the track.")};
}

/// On an even straight line or circle, an alignment takes up any offset between the clocks.
Found unchecked_clock(const Case& c) {
  if (c.result.by_rows || c.result.hides_turn || c.result.align == AlignKind::kNone ||
      c.options.seeks_time_offset || c.options.time_offset_s != 0)
    return {};
  const TwoTracks tracks{c.reference.track.trajectory, c.estimate.trajectory, c.result.horizontal};
  const double lag_s = c.result.calibration.lag_s.value;
  const double paired_s = c.result.pairs.back().time_s - c.result.pairs.front().time_s;
  // Two shifts, since one might be a whole lap.
  const auto hides = [&](double shift_s) {
    return fits_as_well(tracks, lag_s + 0.07 * shift_s, lag_s) &&
           fits_as_well(tracks, lag_s + 0.17 * shift_s, lag_s);
  };
  constexpr double kWorstMisfit = 0.01;
  if (misfit_at(tracks, lag_s) > kWorstMisfit || (!hides(paired_s) && !hides(-paired_s))) return {};
  return Doubt{c.advised(
      tr("The run is so even that the tracks fit as well at other time offsets. The alignment "
         "hides any delay of the estimate, and any disagreement of the clocks. Drive bends and "
         "change speed."),
      tr("If the logs share a frame, give --align none."))};
}

Found hidden_arm(const Case& c) {
  if (!c.result.calibration.left_m.is_hidden()) return {};
  return Doubt{
      tr("{} cannot be observed in this run, so none is given or removed. It needs turns "
         "both ways, and changes of speed to tell it from a time offset. Measure the arm, "
         "and give it as X,Y.",
         c.result.calibration.forward_m.is_hidden() ? tr("The lever arm")
                                                    : tr("The lever arm's left part"))};
}

Found other_clock(const Case& c) {
  if (c.result.by_rows) return {};
  if (auto doubt = doubt_time_unit(c.reference.track, c.estimate)) return Doubt{*doubt, true};
  if (c.result.hides_turn || c.shapes.scaled_m < c.shapes.spread_m / 50) return {};
  const TwoTracks tracks{c.reference.track.trajectory, c.estimate.trajectory, c.result.horizontal};
  const double lag_s = c.result.calibration.lag_s.value;
  const std::vector<double> lags_s = search_lags_s(tracks);
  const double misfit = std::pow(c.shapes.scaled_m / c.shapes.spread_m, 2);
  if (lags_s.empty() && misfit > 0.5) {
    return Doubt{tr("The two tracks have little in common at any time offset. Check that they are "
                    "of the same run."),
                 true};
  }
  if (lags_s.empty() || std::abs(lags_s[0] - lag_s) < 0.2 ||
      kMuchBetter * kMuchBetter * misfit_at(tracks, lags_s[0]) > misfit)
    return {};
  return Doubt{
      tr("The clocks disagree: the tracks fit far better at another time offset. GPS time, "
         "for one, is 18 s ahead of UTC. Give --time-offset auto, or the offset in seconds."),
      true};
}

Found lead(const Case& c) {
  const auto& along_m = c.result.along_m;
  constexpr double kLeastM = 0.01;
  if (!along_m || std::abs(along_m->mean) < std::max(kLeastM, 0.6 * c.rmse_m())) return {};
  return Doubt{
      tr("Most of the error is a steady {:+.3f} m along the way. That is the mark of a time "
         "offset or a lever arm: try --time-offset auto and --lever-arm auto.",
         along_m->mean)};
}

Found other_body_axes(const Case& c) {
  const auto& angle_deg = c.result.ape_deg;
  constexpr double kLeastDeg = 10;
  if (c.result.align == AlignKind::kNone || !angle_deg || angle_deg->mean < kLeastDeg ||
      angle_deg->std > angle_deg->mean / 5)
    return {};
  return Doubt{
      tr("The orientations differ by a steady {:.0f}°, so the two logs seem to use other "
         "axes on the robot, such as a camera's. The angle errors, the relative errors and "
         "the drift then measure that and not the estimate.",
         angle_deg->mean)};
}

Found other_quaternion_order(const Case& c) {
  const auto& angle_deg = c.result.ape_deg;
  constexpr double kLeastDeg = 30;
  if (!angle_deg || angle_deg->median < kLeastDeg || c.rmse_m() > c.shapes.spread_m / 20) return {};
  return Doubt{
      tr("The positions agree, but the orientations differ by {:.0f}° on average, which spoils the "
         "angle errors, the relative errors and the drift. Check each log's order of columns: a "
         "TUM file has qx qy qz qw, and some programs write qw first.",
         angle_deg->mean)};
}

/// Rounded as in the figures, but never to the share that is enough.
double short_percent(double share) {
  return std::min(std::round(100 * share), std::round(100 * kEnoughShare) - 1);
}

/// The part of the estimate for which there is no reference, unless --time left it out.
Found unjudged_estimate(const Case& c) {
  const Trajectory& belief = c.estimate.trajectory;
  const Interval& asked_s = c.options.site.selection.time_s;
  if (c.result.by_rows || asked_s.from > 0 || std::isfinite(asked_s.to)) return {};
  // Under --match nearest, a slow reference leaves most poses out and yet covers all the time.
  const double share = std::max(c.result.pose_share,
                                covered_s(c.result.pairs, c.result.period_s) / belief.duration_s());
  if (share >= kEnoughShare) return {};
  return Doubt{
      tr("The reference covers only {:.0f} % of the estimate. The figures say nothing of the rest.",
         short_percent(share))};
}

Found coverage(const Case& c) {
  const double share = c.result.time_share;
  if (share >= kEnoughShare) return unjudged_estimate(c);
  return Doubt{tr("The pairs cover only {:.0f} % of the reference's time. The figures say nothing "
                  "of the rest, in which the estimate may have been lost.",
                  short_percent(share)),
               share < 0.3};
}

Found sparse_reference(const Case& c) {
  if (c.result.by_rows || c.options.nearest_within_s) return {};
  const Trajectory& truth = c.reference.track.trajectory;
  const double error_m = interpolation_error_m(truth, c.result.pairs);
  if (error_m < std::max(0.001, 0.3 * c.rmse_m())) return {};
  return Doubt{
      c.advised(tr("The reference has a pose only every {:.3g} s, and interpolating it adds about "
                   "{:.3f} m to the error. Record it faster.",
                   truth.period_s, error_m),
                tr("--match nearest does not interpolate."))};
}

Found hidden_bias(const Case& c) {
  if (!c.reference.track.is_geodetic || !c.estimate.is_geodetic) return {};
  const Similarity& fit = c.result.alignment;
  double squares_m2 = 0;
  for (const PosePair& pair : c.result.pairs) {
    const Vector3 stated = fit.undo(pair.estimate).position;
    squares_m2 += squared_norm((stated - pair.estimate.position).from_above());
  }
  const double moved_m = std::sqrt(squares_m2 / static_cast<double>(c.result.pairs.size()));
  if (moved_m < std::max(0.005, c.rmse_m() / 4)) return {};
  return Doubt{
      tr("Both logs are in latitude and longitude, and the alignment moved the estimate by "
         "{:.3f} m. That error is in no figure: --align none counts it.",
         moved_m)};
}

Found no_steps(const Case& c) {
  if (c.result.rpe_m || c.options.is_prescribed) return {};
  return Doubt{
      tr("No two poses are --delta apart, so there is no relative error. Choose another step.")};
}

}  // namespace

std::vector<Doubt> find_traps(const CompareInputs& inputs, const ShapeAgreement& shapes,
                              const Comparison& result) {
  const Case c{inputs, shapes, result};
  std::vector<Doubt> doubts;
  // One fault shows in several ways, so only the first of these is named.
  for (const auto check : {mirror, tilt, other_clock, scale, other_body_axes,
                           other_quaternion_order, lead, same_data}) {
    if (!doubts.empty()) break;
    if (Found doubt = check(c)) doubts.push_back(std::move(*doubt));
  }
  for (const auto check : {hidden_rotation, hidden_offset, unchecked_clock, hidden_arm, coverage,
                           sparse_reference, hidden_bias, no_steps}) {
    if (Found doubt = check(c)) doubts.push_back(std::move(*doubt));
  }
  return doubts;
}

}  // namespace navgauge
