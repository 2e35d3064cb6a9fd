#include "analyzer/analysis/point_test.hpp"

#include <algorithm>

#include "analyzer/analysis/far_places.hpp"
#include "analyzer/analysis/lever_arm.hpp"
#include "analyzer/analysis/planned_path.hpp"
#include "analyzer/analysis/stop_arrivals.hpp"
#include "analyzer/formats/log_builder.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kIsoTrials = 30;

ArrivalSource likely_source(const Selection& selection, const Pose& target) {
  const Track& track = selection.track;
  const double period_s = selection.noise.period_s;
  if (!selection.log->marked_points.empty()) return ArrivalSource::kPoints;
  if (!selection.log->is_table) return ArrivalSource::kStops;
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

void add_point_arrivals(PointTest& test) {
  Selection& selection = test.site.selections[0];
  const Log& log = *selection.log;
  std::size_t unused = 0;
  for (const MarkedPoint& marked : log.marked_points) {
    TrackPoint point = place(log, marked.mean, test.site.frame);
    if (selection.lever_arm && point.yaw)
      point.position = without_lever_arm(point.position, *point.yaw, selection.lever_arm->offset);
    if (!test.options.selection.time_s.contains(point.time_s)) continue;
    std::optional<OmissionReason> reason;
    if (distance(point.position, test.options.target.position) > test.radius_m)
      reason = OmissionReason::kPointAway;
    if (selection.lever_arm && !point.yaw) reason = OmissionReason::kNoHeading;
    if (marked.mean.quality < selection.min_quality) reason = OmissionReason::kPointOfLowQuality;
    if (marked.struck_out) reason = OmissionReason::kPointStruckOut;
    if (!reason) {
      test.arrivals.push_back({{point.position, point.yaw}, point.time_s, marked.fixes});
    } else {
      selection.omissions.push_back(
          {*reason, {point.time_s, log.seconds_at(marked.end)}, marked.fixes});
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
        tr("{} of {} marked points are left out: struck out, of too low a quality, or "
           "over {} m from the target.",
           unused, unused + test.arrivals.size(), test.radius_m));
  }
}

void warn_of_doubts(PointTest& test) {
  auto& warnings = test.site.warnings;
  const std::size_t count = test.arrivals.size();
  if (test.options.expects_iso_trials && count < kIsoTrials) {
    warnings.push_back(count == 1
                           ? tr("Not per ISO 18646-2, which asks for {} trials: there is 1. One "
                                "arrival has no repeatability.",
                                kIsoTrials)
                           : tr("Not per ISO 18646-2, which asks for {} trials: there are {}.",
                                kIsoTrials, count));
  }
  const auto without_yaw =
      std::ranges::count_if(test.arrivals, [](const Arrival& each) { return !each.pose.yaw; });
  if (without_yaw > 0 &&
      (test.options.target.yaw || static_cast<std::size_t>(without_yaw) < count)) {
    warnings.push_back(
        tr("{} of {} arrivals have no heading, and count for no orientation figure. "
           "Course over ground "
           "cannot give a standing robot's orientation.",
           without_yaw, count));
  }
  if (test.source == ArrivalSource::kRows && test.figures.radial_m.max_abs > test.radius_m) {
    warnings.push_back(
        tr("Every row is counted as an arrival, and one is {:.2f} m from the target. "
           "Check --target, and that "
           "the rows are arrivals.",
           test.figures.radial_m.max_abs));
  }
}

/// The track test counts from there, and so may whoever typed the target.
void warn_of_plans_origin(PointTest& test) {
  const auto origin = recorded_origin(*test.site.selections[0].log, test.options.selection.time_s);
  if (!origin || !test.site.frame) return;
  test.site.warnings.push_back(
      tr("The target counts from the first usable fix, and not from the origin of the recording's "
         "plan, {:.2f} m away. For that, give --origin {:.9f},{:.9f}.",
         norm(test.site.to_site(*origin)), origin->lat_deg, origin->lon_deg));
}

/// Metres that happen to equal the log's degrees are as good as impossible, except about 0, 0.
std::optional<LatLon> target_place(const Log& log, const PointTestOptions& options) {
  if (options.target_place) return options.target_place;
  const auto [first, second] = options.target.position;
  const std::array<LatLon, 2> readings{{{first, second}, {second, first}}};
  const bool in_degrees =
      log.is_geodetic() && std::hypot(first, second) > 0.1 && std::hypot(first, second) < 202 &&
      std::ranges::any_of(readings, [&](const LatLon& each) { return is_near({&each, 1}, log); });
  return in_degrees ? std::optional{readings[0]} : std::nullopt;
}

}  // namespace

PointTest run_point_test(const Log& log, const PointTestOptions& options) {
  SelectionOptions selection = options.selection;
  // Points are often taken between runs.
  selection.only_marked_runs = log.marked_points.empty() || options.source == ArrivalSource::kStops;
  const auto place = target_place(log, options);
  if (place) {
    if (log.is_geodetic()) refuse_if_far("--target", {&*place, 1}, log);
    if (!selection.origin) selection.origin = {*place, {}, OriginSource::kTarget};
    selection.needs_frame = true;
  }
  PointTest test{.options = options, .site = select_fixes({&log, 1}, selection, 1)};
  test.options.target_place = place;
  if (place) test.options.target.position = test.site.to_site(*place);
  test.source =
      options.source.value_or(likely_source(test.site.selections[0], test.options.target));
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
  test.figures = measure_poses(poses, test.options.target);
  if (!selection.origin) warn_of_plans_origin(test);
  warn_of_doubts(test);
  return test;
}

}  // namespace navgauge
