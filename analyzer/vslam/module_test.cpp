#include "analyzer/vslam/module_test.hpp"

#include <algorithm>

#include "analyzer/compare/log_trajectory.hpp"
#include "analyzer/formats/digest.hpp"
#include "analyzer/formats/preview_log.hpp"
#include "analyzer/formats/read_log.hpp"
#include "analyzer/vslam/module_accuracy.hpp"
#include "common/core/text.hpp"
#include "common/table/input_file.hpp"

namespace navgauge {
namespace {

/// Other logs' "heading" is a compass's. A module's counts from x, by clause 6.1.
ReadOptions module_reading(const ModuleRequest& request) {
  ReadOptions options{request.flag("--columns").value_or(""), request.flag("--topic").value_or("")};
  auto preview = options.columns.empty() ? preview_log(request.module, options) : std::nullopt;
  if (!preview) return options;
  const auto heading = std::ranges::find(preview->guess, "heading", &ColumnChoice::role);
  if (heading == preview->guess.end()) return options;
  options.columns = fmt::format("yaw={}{}{}", heading - preview->guess.begin() + 1,
                                heading->unit.empty() ? "" : ":", heading->unit);
  return options;
}

void read_module(const ModuleRequest& request, ModuleTest& test) {
  if (request.module == "-")
    throw InputError{"A module's log is read twice, so it cannot be standard input. Give a file."};
  const ReadOptions reading = module_reading(request);
  Log& log = test.log = read_estimate_log(request.module, reading);
  if (!log.is_timed() || log.samples.size() < 3 || log.is_geodetic()) {
    throw InputError{"{}: a module's log needs at least three poses with times, x and y.",
                     test.name};
  }
  RecordLayout layout;
  if (log.format == "vslam") {
    const ModuleRecords records = read_module_records(InputFile{request.module}, reading.columns);
    if (!std::ranges::is_sorted(records.poses, {}, &ModulePose::stamp_us)) {
      throw InputError{
          "{}: its clock runs backwards, as when the module restarts, so its events cannot be "
          "placed. Capture each session in a file of its own.",
          test.name};
    }
    layout = records.layout;
    add_events(records.events, test.options.codes, log, test.events);
    test.conventions.heading_range = headings_in_range(records.poses);
  }
  if (const auto path = request.flag("--events")) {
    add_event_file(*path, layout, test.options.codes, log, test.events);
    log.inputs.push_back(digest_file(*path));
  }
  if (const std::size_t unknown = test.events.of(EventKind::kOther).size(); unknown > 0) {
    test.doubts.push_back(
        {tr("Events of an unknown type were passed over: {}. Give the module's numbers "
            "with --event-codes.",
            unknown)});
  }
}

void measure_rates(const Trajectory& module, ModuleTest& test) {
  test.duration_s = module.duration_s();
  test.poses = module.size();
  test.output_rate_hz = static_cast<double>(module.size() - 1) / test.duration_s;
  test.frame_rate_hz = test.options.frame_rate_hz;
  const auto frames_s = test.events.of(EventKind::kFrame);
  if (test.frame_rate_hz || frames_s.size() < 2) return;
  // A covered camera gives nothing to process.
  const auto& covers_s = test.options.covers_s;
  const auto open_frames = std::ranges::count_if(frames_s, [&](double time_s) {
    return time_s >= 0 && time_s < test.duration_s &&
           std::ranges::none_of(
               covers_s,
               [&](const Interval& cover_s) {
                 return time_s >= cover_s.from && time_s < cover_s.to;
               });
  });
  const double open_s = test.duration_s - total_s(covers_s, test.duration_s);
  if (open_s > 0) test.frame_rate_hz = static_cast<double>(open_frames) / open_s;
}

void measure_tracking(const Trajectory& module, ModuleTest& test) {
  const std::vector<Interval>& covers_s = test.options.covers_s;
  const auto reported_s = test.events.of(EventKind::kLost);
  std::vector<double> losses_s{reported_s.begin(), reported_s.end()};
  for (const Interval& cover_s : covers_s) losses_s.push_back(cover_s.from);
  if (test.options.loaded_map && test.events.of(EventKind::kRelocalized).empty()) {
    test.doubts.push_back(
        {tr("No event says that the module found itself in the saved map, so the share of time "
            "tracked cannot be told. Check --events and --event-codes.")});
    return;
  }
  if (test.options.loaded_map) losses_s.push_back(-kWallTimeS);
  auto spans_s = lost_spans(losses_s, test.events, test.duration_s);
  if (!spans_s) {
    test.doubts.push_back(
        {tr("The module relocalizes where no loss of tracking is known, so the share of "
            "time tracked cannot be told. Give its \"lost\" events, or --covers.")});
    return;
  }
  if (reported_s.empty()) {
    test.doubts.push_back(
        {tr("The module reports no loss of tracking. It is taken to have tracked whenever "
            "it sent poses with the camera open, though it may have dead-reckoned.")});
  }
  for (std::size_t i = 1; i < module.size(); ++i) {
    if (is_gap(module.times_s[i] - module.times_s[i - 1], module.period_s))
      spans_s->push_back({module.times_s[i - 1], module.times_s[i]});
  }
  spans_s->insert(spans_s->end(), covers_s.begin(), covers_s.end());
  const std::vector<Interval> lost_s = joined_spans(std::move(*spans_s));
  const double open_s = test.duration_s - total_s(covers_s, test.duration_s);
  if (open_s > 0)
    test.tracked_share = (test.duration_s - total_s(lost_s, test.duration_s)) / open_s;
}

void measure_relocalizations(ModuleTest& test) {
  const std::vector<Interval>& covers_s = test.options.covers_s;
  test.relocalizations = find_relocalizations(covers_s, test.events, test.duration_s);
  if (test.relocalizations.size() < covers_s.size()) {
    test.doubts.push_back(
        {tr("The log ends after {:.0f} s, and shows the outcome of only {} of the {} covers.",
            test.duration_s, test.relocalizations.size(), covers_s.size())});
  }
  test.departures = schedule_departures(std::span{covers_s}.first(test.relocalizations.size()));
  if (!test.relocalizations.empty() && test.events.of(EventKind::kRelocalized).empty()) {
    test.doubts.push_back(
        {tr("The log has no relocalization event, so every cover counts as a failure. "
            "Check --events and --event-codes."),
         true});
  }
  const auto early = std::ranges::count_if(covers_s, [&](const Interval& cover_s) {
    return test.events.next(EventKind::kRelocalized, cover_s.from).value_or(cover_s.to) <
           cover_s.to;
  });
  if (early > 0) {
    test.doubts.push_back(
        {tr("In {} of the covers the module relocalizes while its camera is said to be covered. "
            "The times of --covers seem wrong; they count from the module's first pose.",
            early),
         true});
  }
}

}  // namespace

ModuleTest run_module_test(const ModuleRequest& request, const ModuleOptions& options) {
  ModuleTest test{.options = options, .name = shown_file_name(request.module)};
  read_module(request, test);
  const Trajectory module = trajectory_of(test.log, std::nullopt);
  measure_rates(module, test);
  measure_tracking(module, test);
  measure_relocalizations(test);
  test.conventions.heading_from_x = heading_follows_motion(module);
  if (const Pose3& first = module.poses.front(); !options.loaded_map) {
    constexpr double kAtOriginM = 0.05;
    test.conventions.origin_at_start = norm(first.position.from_above()) < kAtOriginM;
    if (request.flag("--wall-yaw") && !options.wall_yaw_rad && first.is_oriented())
      test.conventions.x_ahead_at_start =
          std::abs(to_degrees(yaw_rad_of(first.orientation))) < kWallAngleDeg;
  }
  if (request.flag("--reference")) compare_with_reference(request, test);
  return test;
}

ModuleTest run_module_test(const ModuleRequest& request) {
  ModuleTest test = run_module_test(request, module_options(request));
  const auto earlier_log = request.flag("--earlier");
  if (!earlier_log) return test;
  ModuleRequest before{*earlier_log, request.flags};
  for (const char* flag : {"--events", "--covers", "--time-offset", "--earlier"})
    before.flags.erase(flag);
  for (const std::string part : {"reference", "events"}) {
    if (auto own = before.flags.extract(fmt::format("--earlier-{}", part)))
      before.flags[fmt::format("--{}", part)] = own.mapped();
  }
  const ModuleTest earlier = run_module_test(before, module_options(before));
  test.map_reuse = compare_frames(earlier, test);
  for (const Log& log : earlier.compare->logs) {
    test.earlier_inputs.push_back({log.inputs.front(), log.format});
    test.compare->logs.back().simulated = test.compare->logs.back().simulated || log.simulated;
  }
  return test;
}

}  // namespace navgauge
