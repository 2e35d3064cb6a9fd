#include "analyzer/analysis/point_test.hpp"

#include <algorithm>

#include "analyzer/metrics/quantile.hpp"
#include "analyzer/metrics/stops.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kIsoTrials = 30;

ArrivalSource likely_source(const Selection& selection, const PointTestOptions& options) {
  constexpr double kSlowestTrackS = 2;
  if (selection.log->format != "csv") return ArrivalSource::kStops;
  const auto is_near = [&](const TrackPoint& point) {
    return distance(point.position, options.target.position) <= options.radius_m;
  };
  const auto near = static_cast<std::size_t>(std::ranges::count_if(selection.track, is_near));
  // A time column may only number the trials. A track leaves the target between them.
  const bool leaves = near * 10 < selection.track.size() * 9;
  return selection.log->is_timed() && selection.noise.period_s <= kSlowestTrackS && leaves
             ? ArrivalSource::kStops
             : ArrivalSource::kRows;
}

/// The median, since a robot may turn on the spot as it arrives or leaves.
std::optional<Yaw> resting_yaw(TrackView points) {
  SitePoint sum;
  for (const TrackPoint& point : points) {
    if (point.yaw) sum = sum + unit_at(point.yaw->rad);
  }
  std::vector<double> turns_rad;
  for (const TrackPoint& point : points) {
    if (point.yaw) turns_rad.push_back(wrap_rad(point.yaw->rad - angle_of(sum)));
  }
  if (turns_rad.empty()) return std::nullopt;
  return Yaw{wrap_rad(angle_of(sum) + median(std::move(turns_rad)))};
}

std::vector<Stop> all_stops(const Selection& selection) {
  const double radius_m = selection.noise.standing_radius_m();
  std::vector<Stop> stops;
  // A logger that runs only while the robot is at the target leaves a gap between arrivals.
  for (const IndexRange stretch : split_at_gaps(selection.track, selection.noise.period_s)) {
    const TrackView points = slice(selection.track, stretch);
    for (Stop stop : find_stops(points, cluster_by_distance(points, radius_m), radius_m)) {
      stop.fixes = {stretch.begin + stop.fixes.begin, stretch.begin + stop.fixes.end};
      stops.push_back(stop);
    }
  }
  return stops;
}

/// Whether the robot may have been away between two fixes, going by all fixes of any quality.
bool left_between(const PointTest& test, std::size_t from, std::size_t to) {
  constexpr double kShortestTrialS = 10;
  const Selection& selection = test.site.selections[0];
  const auto is_away = [&](const TrackPoint& point) {
    return distance(point.position, test.options.target.position) > test.options.radius_m;
  };
  for (std::size_t i = from + 1; i <= to; ++i) {
    const TrackPoint& before = selection.track[i - 1];
    const TrackPoint& after = selection.track[i];
    if (is_away(after)) return true;
    if (after.time_s - before.time_s < kShortestTrialS) continue;
    const std::ranges::subrange unused{
        std::ranges::upper_bound(selection.omitted, before.time_s, {}, &TrackPoint::time_s),
        std::ranges::lower_bound(selection.omitted, after.time_s, {}, &TrackPoint::time_s)};
    if (unused.empty() || std::ranges::any_of(unused, is_away)) return true;
  }
  return false;
}

[[noreturn]] void refuse_no_arrival(const PointTest& test, std::span<const Stop> stops) {
  const std::string name = printable(test.site.selections[0].log->path());
  if (stops.empty()) {
    throw InputError{
        "{}: the robot never stands still for a second, so there is no arrival. If each fix is "
        "one, give --arrivals rows.",
        name};
  }
  const auto miss_m = [&](const Stop& stop) {
    return distance(stop.position, test.options.target.position);
  };
  const Stop nearest = std::ranges::min(stops, {}, miss_m);
  throw InputError{
      "{}: the robot never stops within {} m of the target. Its nearest stop is {:.2f} m away, at "
      "{:.2f},{:.2f}. "
      "Check --target and --origin, or widen --radius.",
      name,
      test.options.radius_m,
      miss_m(nearest),
      nearest.position.x_m,
      nearest.position.y_m};
}

/// Lists the visits to the target in which no stop could be found, and returns their number.
std::size_t omit_visits_without_stop(PointTest& test, std::span<const Stop> stops) {
  Selection& selection = test.site.selections[0];
  const Track& track = selection.track;
  const auto radii_away = [&](std::size_t fix) {
    return distance(track[fix].position, test.options.target.position) / test.options.radius_m;
  };
  std::size_t count = 0;
  for (IndexRange visit; visit.end < track.size();) {
    visit.begin = visit.end;
    bool comes_close = false;
    for (; visit.end < track.size() && radii_away(visit.end) <= 1; ++visit.end)
      comes_close = comes_close || radii_away(visit.end) < 0.5;
    const auto stop = std::ranges::upper_bound(stops, visit.begin, {},
                                               [](const Stop& each) { return each.fixes.end; });
    if (comes_close && visit.begin > 0 && (stop == stops.end() || stop->fixes.begin >= visit.end)) {
      selection.omit(visit, "passing the target with no stop");
      ++count;
    }
    ++visit.end;
  }
  return count;
}

void add_stop_arrivals(PointTest& test) {
  Selection& selection = test.site.selections[0];
  const std::vector<Stop> stops = all_stops(selection);
  std::vector<Stop> arrivals;
  std::vector<std::pair<IndexRange, std::string_view>> unused;
  std::size_t near_misses = 0;
  for (const Stop& stop : stops) {
    const double miss_m = distance(stop.position, test.options.target.position);
    if (miss_m > test.options.radius_m) {
      unused.emplace_back(stop.fixes, "a stop away from the target");
      near_misses += miss_m <= 3 * test.options.radius_m ? 1 : 0;
    } else if (!arrivals.empty() &&
               !left_between(test, arrivals.back().fixes.end - 1, stop.fixes.begin)) {
      unused.emplace_back(arrivals.back().fixes, "a pause before the final position");
      arrivals.back() = stop;
    } else {
      arrivals.push_back(stop);
    }
  }
  if (arrivals.empty()) refuse_no_arrival(test, stops);
  // A robot that starts on the target and drives off was put there.
  if (arrivals.size() > 1 && arrivals[0].fixes.begin == 0 &&
      !is_gap(selection.track[arrivals[0].fixes.end].time_s -
                  selection.track[arrivals[0].fixes.end - 1].time_s,
              selection.noise.period_s)) {
    unused.emplace_back(arrivals[0].fixes, "waiting on the target before the first trial");
    arrivals.erase(arrivals.begin());
  }
  for (const Stop& stop : arrivals) {
    const TrackView points = slice(selection.track, stop.fixes);
    test.arrivals.push_back(
        {{stop.position, resting_yaw(points)}, points.front().time_s, points.size()});
  }
  for (const auto& [fixes, reason] : unused) selection.omit(fixes, reason);
  if (const std::size_t passes = omit_visits_without_stop(test, stops); passes > 0) {
    test.site.warnings.push_back(
        fmt::format("The robot came to the target {} with no second of standing among the usable "
                    "fixes. That counts as no arrival.",
                    counted(passes, "time")));
  }
  std::ranges::stable_sort(selection.omissions, {},
                           [](const Omission& omission) { return omission.time_s.from; });
  if (near_misses > 0) {
    test.site.warnings.push_back(
        fmt::format("{} just outside {} m of the target and not counted. If the robot was aiming "
                    "for it, widen --radius.",
                    counted(near_misses, "stop is", "stops are"), test.options.radius_m));
  }
}

void warn_of_doubts(PointTest& test) {
  auto& warnings = test.site.warnings;
  const std::size_t count = test.arrivals.size();
  if (count < kIsoTrials) {
    warnings.push_back(fmt::format("Not per ISO 18646-2, which asks for {} trials: there {}.{}",
                                   kIsoTrials, count == 1 ? "is 1" : fmt::format("are {}", count),
                                   count == 1 ? " One arrival has no repeatability." : ""));
  }
  const auto without_yaw =
      std::ranges::count_if(test.arrivals, [](const Arrival& each) { return !each.pose.yaw; });
  if (without_yaw > 0 &&
      (test.options.target.yaw || static_cast<std::size_t>(without_yaw) < count)) {
    warnings.push_back(
        fmt::format("{} of {} arrivals have no heading, and count for no orientation figure. "
                    "Course over ground "
                    "cannot give a standing robot's orientation.",
                    without_yaw, count));
  }
  if (test.source == ArrivalSource::kRows &&
      test.figures.radial_m.max_abs > test.options.radius_m) {
    warnings.push_back(
        fmt::format("Every row is counted as an arrival, and one is {:.2f} m from the target. "
                    "Check --target, and that "
                    "the rows are arrivals.",
                    test.figures.radial_m.max_abs));
  }
}

}  // namespace

PointTest run_point_test(const Log& log, const PointTestOptions& options) {
  PointTest test{.options = options, .site = select_fixes({&log, 1}, options.selection, 1)};
  test.source = options.source.value_or(likely_source(test.site.selections[0], options));
  if (test.source == ArrivalSource::kStops) {
    add_stop_arrivals(test);
  } else {
    for (const TrackPoint& point : test.site.selections[0].track)
      test.arrivals.push_back({{point.position, point.yaw}, point.time_s});
  }
  std::vector<Pose> poses(test.arrivals.size());
  std::ranges::transform(test.arrivals, poses.begin(), &Arrival::pose);
  test.figures = measure_poses(poses, options.target);
  warn_of_doubts(test);
  return test;
}

}  // namespace navgauge
