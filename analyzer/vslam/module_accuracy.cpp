#include "analyzer/vslam/module_accuracy.hpp"

#include <algorithm>
#include <filesystem>

#include "analyzer/compare/log_trajectory.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

/// A relocalization that ends farther off than this has found the wrong place.
constexpr double kWrongPlaceM = 0.5;

void doubt_clock_rate(const MotionEnds& truth, const MotionEnds& own, ModuleTest& test) {
  if (!truth.start_s || !truth.stop_s || !own.start_s || !own.stop_s) return;
  test.doubts.push_back(
      {tr("The motion lasts {:.1f} s by the reference's clock and {:.1f} s by the module's. If the "
          "module saw all of it, one clock runs at a wrong rate, and that is in every error.",
          *truth.stop_s - *truth.start_s, *own.stop_s - *own.start_s)});
}

/// The logs cannot tell a module that fell silent from a capture that was ended early.
void doubt_silence(const MotionEnds& ends, const Trajectory& truth, const Trajectory& module,
                   ModuleTest& test) {
  const double before_s = module.times_s.front() - ends.start_s.value_or(truth.times_s.front());
  const double after_s = ends.stop_s.value_or(truth.times_s.back()) - module.times_s.back();
  const double silent_s = std::max(before_s, 0.0) + std::max(after_s, 0.0);
  if (silent_s < 1) return;
  test.doubts.push_back(
      {tr("The robot drove for {:.0f} s before the module's first pose or after its last, which no "
          "figure counts. If the module was running then, it tracked at most {:.0f} % of the time.",
          silent_s, 100 * module.duration_s() / (module.duration_s() + silent_s)),
       silent_s > module.duration_s() / 10});
}

/// Puts the module's poses on the reference's clock, and returns the map.
ClockMap synchronise(const Reference& reference, ComparedTrack& module, ModuleTest& test) {
  CompareOptions& options = test.compare->options;
  const Trajectory& truth = reference.track.trajectory;
  const double radius_m = std::max(0.05, 2 * reference.least_motion_m);
  const MotionEnds true_ends = find_motion_ends(truth, radius_m);
  if (test.options.syncs_by_motion) {
    const MotionEnds own_ends = find_motion_ends(module.trajectory, radius_m);
    test.clock_map = sync_by_motion(true_ends, own_ends);
    if (!test.clock_map) doubt_clock_rate(true_ends, own_ends, test);
  }
  ClockMap map = test.clock_map.value_or(
      ClockMap{stamped_lag_s(reference.track, module) + options.time_offset_s});
  if (!test.clock_map && (test.options.syncs_by_motion || options.seeks_time_offset)) {
    options.seeks_time_offset = true;
    const Comparison first = compare_tracks(reference, module, options);
    if (first.calibration.lag_s.is_hidden()) {
      throw InputError{
          "{}: neither the start and stop of the motion nor its shape tells how the two clocks "
          "differ. {} Give --time-offset in seconds.",
          module.name, describe_times(reference.track, module)};
    }
    map = {first.calibration.lag_s.value};
    if (test.options.syncs_by_motion) {
      test.departures.push_back(
          tr("The logs do not show the same start and stop of motion, which 9.1.3 synchronises "
             "by, so the tracks' shapes were used. Let the robot stand at both ends."));
    }
  }
  test.time_offset_s = map.lag_s - stamped_lag_s(reference.track, module);
  options.seeks_time_offset = false;
  options.time_offset_s = 0;
  for (double& time_s : module.trajectory.times_s) time_s = map(time_s);
  doubt_silence(true_ends, truth, module.trajectory, test);
  module.clock = reference.track.clock;
  module.start = reference.track.start;
  return map;
}

/// When the module's frame came to lie along the walls for good, in its own seconds.
std::optional<double> walls_found_s(const Trajectory& truth, const Trajectory& module,
                                    const ClockMap& map, const ModuleTest& test) {
  if (const auto event_s = test.events.next(EventKind::kWallsFound, 0)) return event_s;
  constexpr double kHoldS = 5;
  constexpr double kLatestS = 120;
  if (!test.options.wall_yaw_rad || test.options.loaded_map) return std::nullopt;
  double since_s = kUnknown;
  for (std::size_t i = 0; i < module.size() && module.times_s[i] < map(kLatestS); ++i) {
    const auto pose = truth.at(module.times_s[i]);
    if (!pose || !pose->is_oriented() || !module.poses[i].is_oriented()) continue;
    const double frame_rad =
        yaw_rad_of(pose->orientation) - yaw_rad_of(module.poses[i].orientation);
    if (std::abs(off_walls_deg(frame_rad, *test.options.wall_yaw_rad)) >= kWallAngleDeg) {
      since_s = kUnknown;
    } else if (std::isnan(since_s)) {
      since_s = module.times_s[i];
    } else if (module.times_s[i] - since_s >= kHoldS) {
      return (since_s - map.lag_s) / map.rate;
    }
  }
  return std::nullopt;
}

/// When the module has no frame yet, or was blinded on purpose; in the reference's seconds.
std::vector<Interval> unjudged_spans(const ModuleTest& test, std::optional<double> walls_s,
                                     const ClockMap& map) {
  const auto framed_s =
      test.options.loaded_map ? test.events.next(EventKind::kRelocalized, 0) : walls_s;
  std::vector<Interval> spans_s{{0, framed_s.value_or(0)}};
  for (const Interval& cover_s : test.options.covers_s) {
    const double latest_s = cover_s.to + kRelocalizationWindowS;
    spans_s.push_back(
        {cover_s.from,
         std::min(test.events.next(EventKind::kRelocalized, cover_s.to).value_or(latest_s),
                  latest_s)});
  }
  for (Interval& span_s : spans_s) span_s = {map(span_s.from), map(span_s.to)};
  return joined_spans(std::move(spans_s));
}

void leave_out(std::span<const Interval> spans_s, Trajectory& module) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < module.size(); ++i) {
    const double time_s = module.times_s[i] + kSameTimeS;
    const auto span = std::ranges::upper_bound(spans_s, time_s, {}, &Interval::to);
    if (span != spans_s.end() && time_s >= span->from) continue;
    module.times_s[kept] = module.times_s[i];
    module.poses[kept++] = module.poses[i];
  }
  module.times_s.resize(kept);
  module.poses.resize(kept);
}

/// From the one alignment to that of the map which the module made before it was first covered. The
/// former would take up half of a relocalization to a wrong place.
Similarity into_first_map(std::span<const PosePair> pairs, double covered_s) {
  constexpr double kLeastSpreadM = 0.5;
  const std::span mapping{pairs.begin(),
                          std::ranges::lower_bound(pairs, covered_s, {}, &PosePair::time_s)};
  const bool fixes_frame = mapping.size() > 2 && compare_shapes(mapping).spread_m > kLeastSpreadM;
  return fixes_frame ? fit_alignment(mapping, AlignKind::kSe2) : Similarity{};
}

void measure_accuracy(const ClockMap& map, ModuleTest& test) {
  const Comparison& comparison = *test.comparison();
  const std::vector<PosePair>& pairs = comparison.pairs;
  std::vector<double> gaps_s;
  for (std::size_t i = 1; i < pairs.size(); ++i) {
    if (is_gap(pairs[i].time_s - pairs[i - 1].time_s, comparison.period_s))
      gaps_s.push_back(pairs[i - 1].time_s);
  }
  test.drift = drift_over({pairs, gaps_s, comparison.relative_in_body_frame}, comparison.travel, 1);
  if (test.relocalizations.empty()) return;
  const Similarity first_map = into_first_map(pairs, map(test.relocalizations[0].cover_s.from));
  for (Relocalization& each : test.relocalizations) {
    if (!each.time_s) continue;
    const double event_s = map(each.cover_s.to + *each.time_s);
    const auto pair = std::ranges::lower_bound(pairs, event_s - kSameTimeS, {}, &PosePair::time_s);
    if (pair == pairs.end() || is_gap(pair->time_s - event_s, comparison.period_s)) continue;
    each.error_m = length(first_map(pair->estimate).position - pair->reference.position);
    each.success = each.error_m <= kWrongPlaceM;
  }
}

void check_frame(std::optional<double> walls_s, ModuleTest& test) {
  const Comparison& comparison = *test.comparison();
  const ShapeAgreement shapes = compare_shapes(comparison.pairs);
  if (comparison.hides_turn) return;
  if (shapes.width_m > 3 * std::min(shapes.from_above_m, shapes.mirrored_from_above_m))
    test.conventions.right_handed = shapes.from_above_m < shapes.mirrored_from_above_m;
  // A wrong unit is out by ten at least, and anything less is the module's error.
  test.conventions.true_unit = std::abs(std::log10(shapes.scale)) < 0.5;
  if (std::abs(std::log10(shapes.scale) - 1) < 0.1 && test.log.format == "vslam")
    test.doubts.push_back({tr("The module's track is a tenth of its true size. If it counts "
                              "millimetres, give --columns mm."),
                           true});
  if (!test.options.wall_yaw_rad || test.options.loaded_map) return;
  WallAlignment walls{std::abs(off_walls_deg(turn_rad_of(comparison.alignment.rotation),
                                             *test.options.wall_yaw_rad)),
                      walls_s};
  if (walls_s && *walls_s < 0.5 && test.events.of(EventKind::kWallsFound).empty()) {
    test.doubts.push_back(
        {tr("The robot started along a wall, so the module had nothing to align. Start it at an "
            "angle.")});
    walls.time_s.reset();
  } else if (walls_s || walls.angle_deg >= kWallAngleDeg || comparison.relative_in_body_frame) {
    walls.success = walls_s && *walls_s < kWallTimeS && walls.angle_deg < kWallAngleDeg;
  }
  test.walls = walls;
}

}  // namespace

std::string shown_file_name(const std::string& path) {
  return printable(std::filesystem::path{path}.filename().string());
}

void compare_with_reference(const ModuleRequest& request, ModuleTest& test) {
  const std::string path = *request.flag("--reference");
  std::deque<Log> logs;
  logs.push_back(read_compared_log(path, "--reference",
                                   {request.flag("--reference-columns").value_or(""),
                                    request.flag("--reference-topic").value_or("")}));
  if (!logs.front().is_timed())
    throw InputError{"{}: it has no times, which this test needs. Add a time column.",
                     printable(path)};
  logs.push_back(test.log);
  CompareTest& compare = test.compare.emplace(
      start_compare_test(std::move(logs), shown_file_name(path), test.options.compare));
  ComparedTrack module = take_estimate(compare, 1, test.name);
  const ClockMap map = synchronise(compare.reference, module, test);
  const auto walls_s =
      walls_found_s(compare.reference.track.trajectory, module.trajectory, map, test);
  leave_out(unjudged_spans(test, walls_s, map), module.trajectory);
  if (module.trajectory.size() < 3)
    throw InputError{"{}: the camera is covered for all of the log. Check --covers.", test.name};
  // Coverage is then of the time in which the module is judged.
  compare.reference.duration_s =
      test.duration_s - total_s(unjudged_spans(test, walls_s, {}), test.duration_s);
  compare.comparisons.push_back(compare_tracks(compare.reference, module, compare.options));
  measure_accuracy(map, test);
  check_frame(walls_s, test);
}

std::optional<MapReuse> compare_frames(const ModuleTest& earlier, const ModuleTest& later) {
  const Comparison& first = *earlier.comparison();
  const Comparison& second = *later.comparison();
  if (first.hides_turn || second.hides_turn) return std::nullopt;
  const auto& first_site = earlier.compare->site.frame;
  const auto& second_site = later.compare->site.frame;
  if (first_site.has_value() != second_site.has_value()) return std::nullopt;
  double squares_m2 = 0;
  for (const PosePair& pair : second.pairs) {
    // Where the earlier session would have put what the module now says.
    Vector3 place = first.alignment(second.alignment.undo(pair.estimate)).position;
    if (first_site) {
      const auto [x_m, y_m] = second_site->to_site(first_site->to_geodetic(place.from_above()));
      place = {x_m, y_m, 0};
    }
    squares_m2 += squared_length(place - pair.estimate.position);
  }
  return MapReuse{
      std::sqrt(squares_m2 / static_cast<double>(second.pairs.size())),
      to_degrees(angle_rad_of(first.alignment.rotation * inverse(second.alignment.rotation)))};
}

}  // namespace navgauge
