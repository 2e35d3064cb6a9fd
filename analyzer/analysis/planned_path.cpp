#include "analyzer/analysis/planned_path.hpp"

#include <algorithm>

#include "analyzer/analysis/earlier_track.hpp"
#include "analyzer/analysis/far_places.hpp"
#include "analyzer/formats/digest.hpp"
#include "analyzer/formats/read_log.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/plans/plan.hpp"
#include "common/shape/shape_text.hpp"
#include "common/table/table_preview.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kFewestFixes = 3;

using Logs = std::span<const Log>;

void select(Logs logs, TrackTest& test) {
  SelectionOptions& selection = test.options.selection;
  selection.only_marked_runs = test.options.find_runs;
  selection.course_may_stand_in = true;
  test.site = select_fixes(logs, selection, kFewestFixes);
}

/// For a path in latitude and longitude.
void select_near(Logs logs, std::string_view what, std::span<const LatLon> places,
                 const GivenOrigin& default_origin, TrackTest& test) {
  for (const Log& log : logs) {
    if (log.is_geodetic()) refuse_if_far(what, places, log);
  }
  SelectionOptions& selection = test.options.selection;
  selection.needs_frame = true;
  if (!selection.origin) selection.origin = default_origin;
  select(logs, test);
}

/// Nothing tells where x and y count from, so only a plain mistake can be caught.
void refuse_if_far(std::string_view what, SitePoint start, const Site& site) {
  const double apart_m = distance(start, site.selections.front().track.front().position);
  if (apart_m < kFarthestFromOriginM) return;
  throw InputError{
      "{}: it starts {:.0f} km from the log. If one of them is in a map grid such as UTM, give "
      "both "
      "in that grid, or both as latitude and longitude.",
      what, apart_m / 1000};
}

void add_remarks(std::string_view name, std::span<const std::string> warnings,
                 std::span<const std::string> notes, Site& site) {
  for (const std::string& warning : warnings)
    site.warnings.push_back(fmt::format("{}: {}", name, warning));
  site.path_notes.assign(notes.begin(), notes.end());
}

Shape shape_of(std::string_view name, std::vector<SitePoint> points) {
  const auto shape = shape_through(std::move(points));
  if (!shape) throw InputError{"{}: all its points lie in one place, so it is no path.", name};
  return *shape;
}

void follow_plan(Logs logs, const PathFile& file, TrackTest& test) {
  const std::string name = printable(file.path);
  if (std::isfinite(file.time_s.from) || std::isfinite(file.time_s.to))
    throw InputError{"--path-time: {} is a plan, which has no times. Leave the flag out.", name};
  PlanOptions options{.columns = file.columns};
  if (const auto log = std::ranges::find_if(logs, &Log::is_geodetic); log != logs.end()) {
    const LatLon start = std::get<LatLon>(log->samples.front().position);
    options.log_place = {start.lat_deg, start.lon_deg};
  }
  const Plan plan = read_plan(file.path, options);
  std::vector<SitePoint> points = plan.points;
  if (plan.is_geodetic()) {
    std::vector<LatLon> places;
    places.reserve(plan.places.size());
    for (const auto& [lat_deg, lon_deg] : plan.places) places.push_back({lat_deg, lon_deg});
    select_near(logs, name, places, {places.front(), {}, OriginSource::kPlan}, test);
    for (const LatLon place : places) points.push_back(test.site.to_site(place));
  } else {
    select(logs, test);
    refuse_if_far(name, points.front(), test.site);
  }
  // Rounding keeps a loop's last point from being exactly its first.
  constexpr double kClosingM = 0.05;
  if (points.size() > 3 && distance(points.front(), points.back()) < kClosingM)
    points.back() = points.front();
  test.path = shape_of(name, std::move(points));
  test.site.path_inputs = {{digest_file(file.path), plan.format}};
  add_remarks(name, plan.warnings, plan.notes, test.site);
}

void follow_earlier_log(Logs logs, const PathFile& file, TrackTest& test) {
  const std::string name = printable(file.path);
  ReadOptions reading = file.log_reading;
  if (!file.columns.empty()) reading.columns = file.columns;
  const Log log = read_log(file.path, reading);
  SelectionOptions options = test.options.selection;
  options.time_s = file.time_s;
  options.map = nullptr;
  options.only_marked_runs = options.course_may_stand_in = true;
  if (log.is_geodetic()) {
    const Geodetic start = choose_frame({&log, 1}, {.min_quality = options.min_quality})->origin();
    std::vector<LatLon> places{{start.lat_deg, start.lon_deg}};
    for (std::size_t i = 0; i < log.samples.size(); i += log.samples.size() / 100 + 1)
      places.push_back(std::get<LatLon>(log.samples[i].position));
    select_near(logs, name, places, {places.front(), {}, OriginSource::kPlan}, test);
    const Geodetic& origin = test.site.frame->origin();
    options.origin = {{origin.lat_deg, origin.lon_deg}, origin.ellipsoid_height_m};
  } else {
    select(logs, test);
    options.origin.reset();
  }
  const Site earlier = select_fixes({&log, 1}, options, 2);
  const EarlierTrack track = trace_earlier_track(earlier.selections.front());
  refuse_if_far(name, track.points.front(), test.site);
  test.path = shape_of(name, track.points);
  test.path_gaps_m = track.gaps_m;
  test.path_is_earlier_log = true;
  test.site.path_inputs = earlier.inputs();
  test.site.path_simulated = log.simulated;
  add_remarks(name, earlier.warnings, log.notes, test.site);
}

/// The plan that all the operator's runs that count were made on, if there is one.
std::optional<MarkedPlan> recorded_plan(Logs logs, const Interval& time_s,
                                        std::vector<std::string>& warnings) {
  const auto key = [](const MarkedRun& run) {
    const MarkedPlan plan = run.plan.value_or(MarkedPlan{});
    return std::tuple{plan.path, plan.origin.lat_deg, plan.origin.lon_deg};
  };
  const MarkedRun* first = nullptr;
  for (const Log& log : logs) {
    for (const MarkedRun& run : log.marked_runs) {
      const double start_s = log.seconds_at(run.start);
      if (run.struck_out || start_s >= time_s.to || log.seconds_at(run.end) <= time_s.from)
        continue;
      if (first == nullptr) first = &run;
      if (key(run) == key(*first)) continue;
      warnings.push_back(
          tr("The operator's runs were not all made on one plan, so none is used: it "
             "changes with run {} of {}, at {:.1f} s. Choose the runs of one plan with --time, or "
             "give --path.",
             run.number, printable(log.path()), start_s));
      return std::nullopt;
    }
  }
  if (first == nullptr || !first->plan) return std::nullopt;
  const auto& [name, path, origin] = *first->plan;
  const Log& log = logs.front();
  if (!log.is_geodetic() ||
      distance(to_ecef(origin), to_ecef(log.samples.front().geodetic(0))) < kFarthestFromOriginM)
    return first->plan;
  warnings.push_back(
      tr("The recording's plan {} is of another site, and is not used.", excerpt(name)));
  return std::nullopt;
}

void follow_recorded_plan(Logs logs, const MarkedPlan& plan, TrackTest& test) {
  const std::string name = tr("the recording's plan {}", excerpt(plan.name));
  const Shape shape = parse_shape(plan.path, name);
  const SiteFrame own{plan.origin};
  const auto place_of = [&](SitePoint point) {
    const Geodetic place = own.to_geodetic(point);
    return LatLon{place.lat_deg, place.lon_deg};
  };
  std::vector<LatLon> places;
  std::ranges::transform(outline(shape), std::back_inserter(places), place_of);
  select_near(logs, name, places,
              {place_of({}), plan.origin.ellipsoid_height_m, OriginSource::kRecordedPlan}, test);
  test.path = test.site.origin_source == OriginSource::kRecordedPlan
                  ? shape
                  : moved_shape(shape, [&](SitePoint point) {
                      return test.site.frame->to_site(own.to_geodetic(point));
                    });
  test.recorded_plan_name = plan.name;
}

}  // namespace

std::optional<LatLon> recorded_origin(const Log& log, const Interval& time_s) {
  std::vector<std::string> of_the_path;
  const auto plan = recorded_plan({&log, 1}, time_s, of_the_path);
  if (!plan) return std::nullopt;
  return LatLon{plan->origin.lat_deg, plan->origin.lon_deg};
}

TrackTest lay_out_site(Logs logs, const TrackTestOptions& options) {
  TrackTest test{.options = options};
  std::vector<std::string> warnings;
  const bool takes_recorded =
      options.use_recorded_plan && std::holds_alternative<std::monostate>(options.path);
  if (const auto* file = std::get_if<PathFile>(&options.path)) {
    try {
      (is_plan_file(file->path) ? follow_plan : follow_earlier_log)(logs, *file, test);
    } catch (const AmbiguousTable& doubt) {
      throw AmbiguousTable{
          InputError{"{} For the plan, that flag is --path-columns.", doubt.what()},
          doubt.preview()};
    }
  } else if (const auto plan = takes_recorded
                                   ? recorded_plan(logs, options.selection.time_s, warnings)
                                   : std::nullopt) {
    follow_recorded_plan(logs, *plan, test);
  } else {
    select(logs, test);
    if (const auto* shape = std::get_if<Shape>(&options.path)) test.path = *shape;
  }
  test.site.warnings.insert(test.site.warnings.end(), warnings.begin(), warnings.end());
  if (options.along_m && !test.path && !std::holds_alternative<FittedPath>(options.path))
    throw InputError{"--along: it counts along the path. Give --path too."};
  return test;
}

}  // namespace navgauge
