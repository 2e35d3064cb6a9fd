#include "analyzer/analysis/point_test.hpp"

#include <algorithm>

#include "analyzer/metrics/rest.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kIsoTrials = 30;

ArrivalSource likely_source(const Selection& selection, const Pose& target) {
  constexpr std::size_t kMostTrials = 300;
  const Track& track = selection.track;
  const double period_s = selection.noise.period_s;
  if (!selection.log->marked_points.empty()) return ArrivalSource::kPoints;
  if (selection.log->format != "csv") return ArrivalSource::kStops;
  if (!selection.log->is_timed() || period_s == 0 || period_s > 2) return ArrivalSource::kRows;
  // A time column that steps by 1 or 2 may only number the trials. A track leaves the target.
  const auto away = std::ranges::count_if(track, [&](const TrackPoint& point) {
    return distance(point.position, target.position) > 1;
  });
  return period_s < 0.9 || track.size() > kMostTrials || away * 10 > std::ssize(track)
             ? ArrivalSource::kStops
             : ArrivalSource::kRows;
}

double default_radius_m(const PointTest& test) {
  constexpr double kLeastTripM = 0.4;
  const Track& track = test.site.selections[0].track;
  double trip_m = 0;
  double farthest_m = 0;
  for (const TrackPoint& point : track) {
    trip_m = std::max(trip_m, distance(point.position, track[0].position));
    farthest_m = std::max(farthest_m, distance(point.position, test.options.target.position));
  }
  return test.source == ArrivalSource::kStops && trip_m > kLeastTripM
             ? std::clamp(std::round(5 * farthest_m) / 10, 0.2, 1.0)
             : 1;
}

/// Whether the robot may have been away between two fixes, going by all fixes of any quality.
bool left_between(const PointTest& test, std::size_t from, std::size_t to) {
  constexpr double kShortestTrialS = 10;
  const Selection& selection = test.site.selections[0];
  const auto is_away = [&](const TrackPoint& point) {
    return distance(point.position, test.options.target.position) > test.radius_m;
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
      test.radius_m,
      miss_m(nearest),
      nearest.position.x_m,
      nearest.position.y_m};
}

/// Lists the visits to the target in which no stop could be found, and returns their number.
std::size_t omit_visits_without_stop(PointTest& test, std::span<const Stop> stops) {
  Selection& selection = test.site.selections[0];
  const Track& track = selection.track;
  const auto radii_away = [&](std::size_t fix) {
    return distance(track[fix].position, test.options.target.position) / test.radius_m;
  };
  std::size_t count = 0;
  for (IndexRange visit; visit.end < track.size();) {
    visit.begin = visit.end;
    bool comes_close = false;
    for (; visit.end < track.size() && radii_away(visit.end) <= 1; ++visit.end)
      comes_close = comes_close || radii_away(visit.end) < 0.5;
    if (comes_close && visit.begin > 0 && stops_overlapping(stops, visit).empty()) {
      selection.omit(visit, "passing the target with no stop");
      ++count;
    }
    ++visit.end;
  }
  return count;
}

void add_arrivals(PointTest& test, std::span<const Stop> stops) {
  std::size_t doubtful = 0;
  for (const Stop& stop : stops) {
    const TrackView points = slice(test.site.selections[0].track, stop.fixes);
    const auto resting = resting_yaw(points);
    test.arrivals.push_back({{stop.position, resting ? std::optional{resting->yaw} : std::nullopt},
                             points.front().time_s,
                             points.size()});
    if (resting && resting->doubtful) ++doubtful;
  }
  if (doubtful == 0) return;
  test.site.warnings.push_back(
      fmt::format("In {} the robot held more than one heading, or none for a second. The one held "
                  "longest counts: check that it is the one meant.",
                  counted(doubtful, "arrival")));
}

void add_stop_arrivals(PointTest& test) {
  Selection& selection = test.site.selections[0];
  const std::vector<Stop> stops = find_rests(selection.track, selection.noise);
  std::vector<Stop> arrivals;
  std::vector<std::pair<IndexRange, std::string_view>> unused;
  std::size_t near_misses = 0;
  for (const Stop& stop : stops) {
    const double miss_m = distance(stop.position, test.options.target.position);
    if (miss_m > test.radius_m) {
      unused.emplace_back(stop.fixes, "a stop away from the target");
      near_misses += miss_m <= 3 * test.radius_m ? 1 : 0;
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
  add_arrivals(test, arrivals);
  for (const auto& [fixes, reason] : unused) selection.omit(fixes, reason);
  if (const std::size_t passes = omit_visits_without_stop(test, stops); passes > 0) {
    test.site.warnings.push_back(
        fmt::format("The robot came to the target {} with no clear stop among the usable "
                    "fixes. That counts as no arrival.",
                    counted(passes, "time")));
  }
  std::ranges::stable_sort(selection.omissions, {},
                           [](const Omission& omission) { return omission.time_s.from; });
  if (near_misses > 0) {
    test.site.warnings.push_back(
        fmt::format("{} just outside {} m of the target and not counted. If the robot was aiming "
                    "for it, widen --radius.",
                    counted(near_misses, "stop is", "stops are"), test.radius_m));
  }
}

void add_point_arrivals(PointTest& test) {
  Selection& selection = test.site.selections[0];
  const Log& log = *selection.log;
  std::size_t unused = 0;
  for (const MarkedPoint& marked : log.marked_points) {
    const TrackPoint point = place(log, marked.mean, test.site.frame);
    if (!test.options.selection.time_s.contains(point.time_s)) continue;
    std::string_view reason;
    if (distance(point.position, test.options.target.position) > test.radius_m)
      reason = "a point away from the target";
    if (marked.mean.quality < selection.min_quality) reason = "a point of too low a quality";
    if (marked.struck_out) reason = "a point struck out by the operator";
    if (reason.empty()) {
      test.arrivals.push_back({{point.position, point.yaw}, point.time_s, marked.fixes});
    } else {
      selection.omissions.push_back(
          {std::string{reason}, {point.time_s, log.seconds_at(marked.end)}, marked.fixes});
      ++unused;
    }
  }
  if (test.arrivals.empty()) {
    throw InputError{
        "{}: of its {}, none that counts is within {} m of the target. Check --target and "
        "--origin, widen --radius, or give --arrivals stops.",
        printable(log.path()), counted(log.marked_points.size(), "marked point"), test.radius_m};
  }
  if (unused > 0) {
    test.site.warnings.push_back(
        fmt::format("{} of {} marked points are left out: struck out, of too low a quality, or "
                    "over {} m from the target.",
                    unused, unused + test.arrivals.size(), test.radius_m));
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
  if (test.source == ArrivalSource::kRows && test.figures.radial_m.max_abs > test.radius_m) {
    warnings.push_back(
        fmt::format("Every row is counted as an arrival, and one is {:.2f} m from the target. "
                    "Check --target, and that "
                    "the rows are arrivals.",
                    test.figures.radial_m.max_abs));
  }
}

}  // namespace

PointTest run_point_test(const Log& log, const PointTestOptions& options) {
  SelectionOptions selection = options.selection;
  // Points are often taken between runs.
  selection.only_marked_runs = log.marked_points.empty() || options.source == ArrivalSource::kStops;
  PointTest test{.options = options, .site = select_fixes({&log, 1}, selection, 1)};
  test.source = options.source.value_or(likely_source(test.site.selections[0], options.target));
  test.radius_m = options.radius_m.value_or(default_radius_m(test));
  if (test.source == ArrivalSource::kStops) {
    add_stop_arrivals(test);
  } else if (test.source == ArrivalSource::kPoints) {
    add_point_arrivals(test);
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
