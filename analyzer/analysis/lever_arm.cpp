#include "analyzer/analysis/lever_arm.hpp"

#include <algorithm>

#include "analyzer/metrics/motion.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using Headings = std::vector<std::optional<Yaw>>;

/// Receivers often give the heading more slowly than the position.
Headings measured_headings(TrackView track) {
  constexpr double kLongestStepS = 1.05;
  Headings headings(track.size());
  std::optional<std::size_t> before;
  for (std::size_t i = 0; i < track.size(); ++i) {
    if (!track[i].yaw) continue;
    headings[i] = track[i].yaw;
    const TrackPoint& from = track[before.value_or(i)];
    const double step_s = track[i].time_s - from.time_s;
    for (std::size_t between = before.value_or(i) + 1; between < i && step_s <= kLongestStepS;
         ++between) {
      headings[between] = Yaw{from.yaw->rad + wrap_rad(track[i].yaw->rad - from.yaw->rad) *
                                                  (track[between].time_s - from.time_s) / step_s};
    }
    before = i;
  }
  return headings;
}

/// In a bend an antenna ahead of the point judged does not move the way that the robot points. A
/// point that does not slip sideways follows it as a trailer does: the angle b between heading and
/// course obeys db/ds = curvature - sin(b) / ahead. That is stable only from the point towards the
/// antenna, so for one behind it is integrated from the track's end.
Headings headings_from_course(TrackView track, const NoiseLevel& noise, double ahead_m) {
  // Past this the robot has turned round, which a trailer would take metres to follow.
  constexpr double kReversalRad = to_radians(150);
  const NoisyTrack noisy{track, noise};
  const Motion motion = std::move(measure_motions({&noisy, 1}, std::nullopt).each.front());
  const auto fix_at = [&](std::size_t step) {
    return ahead_m < 0 ? track.size() - 1 - step : step;
  };
  Headings headings(track.size());
  std::optional<Yaw> heading;
  bool settled = false;
  for (std::size_t step = 0; step < track.size(); ++step) {
    const std::size_t fix = fix_at(step);
    const double step_s =
        step == 0 ? 0 : std::abs(track[fix].time_s - track[fix_at(step - 1)].time_s);
    if (is_gap(step_s, noise.period_s)) settled = false;
    if (const auto course = motion.course[fix]) {
      double lag_rad =
          std::asin(std::clamp(ahead_m * motion.curvature_per_m[fix].value_or(0), -1.0, 1.0));
      const double step_m = motion.speed_mps[fix].value_or(0) * step_s;
      // An arm shorter than a step settles within it.
      if (settled && step_m < std::abs(ahead_m) &&
          std::abs(wrap_rad(course->rad - heading->rad)) < kReversalRad) {
        // Half of the course's turn comes before this step's pull, and half after.
        const double half_turn_rad =
            wrap_rad(course->rad - motion.course[fix_at(step - 1)].value_or(*course).rad) / 2;
        const double before_rad = wrap_rad(course->rad - half_turn_rad - heading->rad);
        lag_rad = half_turn_rad +
                  2 * std::atan(std::exp(-step_m / std::abs(ahead_m)) * std::tan(before_rad / 2));
      }
      // What came before the first move had this heading too: the antenna would show a turn.
      for (std::size_t earlier = 0; !heading && earlier < step; ++earlier)
        headings[fix_at(earlier)] = Yaw{course->rad - lag_rad};
      heading = Yaw{wrap_rad(course->rad - lag_rad)};
      settled = true;
    }
    headings[fix] = heading;
  }
  return headings;
}

bool are_mostly_known(const Headings& headings) {
  return 2 * std::ranges::count(headings, true, &std::optional<Yaw>::has_value) >
         std::ssize(headings);
}

}  // namespace

void remove_lever_arm(Site& site, Selection& selection, const SelectionOptions& options) {
  const Log& log = *selection.log;
  const SitePoint arm = options.lever_arm.value_or(log.lever_arm.value_or(SitePoint{}));
  if (arm == SitePoint{}) return;
  Headings headings = measured_headings(selection.track);
  const bool from_course = !are_mostly_known(headings);
  if (from_course && options.course_may_stand_in)
    headings = headings_from_course(selection.track, selection.noise, arm.x_m);
  if (!are_mostly_known(headings)) {
    if (options.lever_arm) {
      throw InputError{
          "--lever-arm: {} has no heading for most fixes, and a standing robot's cannot be told "
          "from "
          "its track. Leave the flag out to judge the antenna itself.",
          printable(log.path())};
    }
    site.warn(log, tr("The recording's lever arm is not applied, since it has no heading for most "
                      "fixes. The figures describe the antenna."));
    return;
  }
  selection.lever_arm = LeverArm{arm, from_course};
  if (constexpr double kLongestUsualM = 5; norm(arm) > kLongestUsualM)
    site.warn(log,
              tr("The lever arm is {:.1f} m long. Check that it was given in metres.", norm(arm)));
  if (from_course) {
    site.warn(log,
              tr("The log has no heading, so the lever arm is turned by the course. That holds "
                 "only while the robot drives forwards without slipping sideways."));
  }

  Track& track = selection.track;
  std::size_t kept = 0;
  for (std::size_t i = 0, run_begin = 0; i < track.size(); ++i) {
    if (headings[i]) {
      run_begin = i + 1;
      track[kept] = track[i];
      track[kept++].position = without_lever_arm(track[i].position, *headings[i], arm);
    } else if (i + 1 == track.size() || headings[i + 1]) {
      selection.omit({run_begin, i + 1}, OmissionReason::kNoHeading);
    }
  }
  if (kept == track.size()) return;
  site.warn(log, tr("Left out for having no heading to turn the lever arm by: {} of {} fixes.",
                    track.size() - kept, track.size()));
  track.resize(kept);
  std::ranges::sort(selection.omitted, {}, &TrackPoint::time_s);
}

}  // namespace navgauge
