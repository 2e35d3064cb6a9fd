#include "analyzer/compare/compare_test.hpp"

#include <algorithm>
#include <filesystem>
#include <future>
#include <thread>

#include "analyzer/analysis/far_places.hpp"
#include "analyzer/analysis/planned_path.hpp"
#include "analyzer/analysis/position_jump.hpp"
#include "analyzer/analysis/track_test_steps.hpp"
#include "analyzer/compare/log_trajectory.hpp"
#include "analyzer/formats/ambiguous_topic.hpp"
#include "analyzer/formats/read_log.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

std::string with_own_flags(const std::string& message, std::string_view role) {
  return with_words_replaced(with_words_replaced(message, "--topic", fmt::format("{}-topic", role)),
                             "--columns", fmt::format("{}-columns", role));
}

struct Source {
  std::string path;
  std::string topic;
};

std::vector<Source> estimate_sources(const CompareRequest& request) {
  const std::string text = request.flag("--estimate-topic").value_or("");
  const std::vector<std::string_view> topics = split(text, ',');
  const std::vector<std::string>& files = request.estimates;
  if (files.empty()) throw InputError{"There is no estimate. Give one after the reference."};
  if (topics.size() > 1 && files.size() > 1 && topics.size() != files.size()) {
    throw InputError{
        "--estimate-topic: {} topics do not go with {} files. Give one, or one for each.",
        topics.size(), files.size()};
  }
  std::vector<Source> sources;
  for (std::size_t i = 0; i < std::max(files.size(), topics.size()); ++i)
    sources.push_back({files[i % files.size()], std::string{trim(topics[i % topics.size()])}});
  return sources;
}

/// Its file's name, or its path where that is needed to tell it from another.
std::string name_of(const Source& source, std::span<const Source> all) {
  const auto file_name = [](const Source& each) {
    return std::filesystem::path{each.path}.filename().string();
  };
  const bool needs_path =
      file_name(source).empty() || std::ranges::any_of(all, [&](const Source& other) {
        return other.path != source.path && file_name(other) == file_name(source);
      });
  const std::string file = needs_path ? source.path : file_name(source);
  return printable(source.topic.empty() ? file : fmt::format("{} {}", file, source.topic));
}

/// Reading is most of the work, so the estimates are read in a second thread.
std::deque<Log> read_logs(const CompareRequest& request, std::span<const Source> sources,
                          const CompareProgress& on_progress) {
  const auto read = [&](const Source& source, const std::string& role,
                        const CompareProgress& report) {
    return read_compared_log(source.path, role,
                             {request.flag(role + "-columns").value_or(""), source.topic, report});
  };
  std::atomic<double> estimates_share = 0;
  std::packaged_task<std::deque<Log>(const std::stop_token&)> read_estimates{
      [&, translator = current_translator()](const std::stop_token& stop) {
        const ScopedTranslator language{translator};
        std::deque<Log> logs;
        for (const Source& source : sources.subspan(1)) {
          logs.push_back(read(source, "--estimate", [&](double share) {
            if (stop.stop_requested()) throw std::runtime_error{"given up"};
            estimates_share = (static_cast<double>(logs.size()) + share) /
                              static_cast<double>(sources.size() - 1);
          }));
        }
        return logs;
      }};
  auto estimates = read_estimates.get_future();
  const std::jthread reader{std::move(read_estimates)};
  const auto report = [&](double share) { on_progress((share + estimates_share) / 2); };
  Log reference = read(sources.front(), "--reference", report);
  while (estimates.wait_for(std::chrono::milliseconds{50}) != std::future_status::ready) report(1);
  std::deque<Log> logs = estimates.get();
  logs.push_front(std::move(reference));
  return logs;
}

/// Selects the reference's fixes, and returns the times in which it follows the plan.
std::vector<PassTime> lay_out(CompareTest& test) {
  const Log& log = test.logs.front();
  TrackTestOptions options = test.options.site;
  SelectionOptions& selection = options.selection;
  const SitePoint arm = selection.lever_arm.value_or(log.lever_arm.value_or(SitePoint{}));
  // The estimate's heading turns the arm better than the course can.
  if (has_headings(log) || std::all_of(test.logs.begin() + 1, test.logs.end(), has_headings)) {
    test.reference.lever_arm = arm;
    selection.lever_arm = SitePoint{};
  }
  selection.course_may_stand_in = true;
  selection.needs_frame = selection.origin && std::ranges::any_of(test.logs, &Log::is_geodetic);
  if (std::holds_alternative<std::monostate>(options.path)) {
    test.site = select_fixes({&log, 1}, selection, 2);
    return {};
  }
  options.find_runs = log.is_timed();
  TrackTest runs = lay_out_site({&log, 1}, options);
  select_runs(runs);
  std::vector<PassTime> passes;
  for (const Run& run : runs.runs) {
    for (const RunPiece& piece : run.pieces) {
      const TrackView points = runs.points(run, piece);
      passes.push_back({points.front().time_s, points.back().time_s, run.forward});
    }
  }
  test.path = runs.path;
  test.site = std::move(runs.site);
  // The runs matter only to the split; every other figure counts the fixes outside them too.
  Selection& chosen = test.site.selections.front();
  std::erase_if(chosen.omissions,
                [](const Omission& each) { return each.reason >= OmissionReason::kWaiting; });
  return passes;
}

/// A million poses take 100 MB in a log, and the trajectory has all that is needed.
void keep_first_sample(Log& log) {
  log.samples = std::vector{log.samples.front()};
  log.poses = std::vector<SpatialPose>{};
}

void apply_quality(Quality least, const std::string& name, Log& log) {
  if (!log.states_quality || !log.poses.empty()) return;
  const std::size_t all = log.samples.size();
  const auto fixed =
      static_cast<std::size_t>(std::ranges::count(log.samples, Quality::kFixed, &Sample::quality));
  const std::size_t dropped =
      std::erase_if(log.samples, [&](const Sample& sample) { return sample.quality < least; });
  if (log.samples.empty())
    throw InputError{"{}: no fix is {} or better. Lower --estimate-quality.", name,
                     quality_label(least)};
  if (dropped > 0) {
    log.warnings.push_back(tr("Left out for being worse than {}: {} of {} fixes.",
                              quality_label(least), dropped, all));
  } else if (fixed > 0 && fixed < all) {
    log.warnings.push_back(
        tr("{} of its {} fixes are not RTK fixed. They count, since the robot had them: "
           "--estimate-quality fixed leaves them out.",
           all - fixed, all));
  }
}

void take_reference(CompareTest& test, const std::string& name) {
  Log& log = test.logs.front();
  Selection& selection = test.site.selections.front();
  Reference& reference = test.reference;
  reference.track = {name, log.clock, log.samples.front().time, log.is_geodetic(),
                     trajectory_of(selection, test.site.frame)};
  reference.least_motion_m = selection.noise.standing_radius_m();
  const Interval& asked_s = test.options.site.selection.time_s;
  reference.duration_s =
      std::min(asked_s.to, log.seconds_at(log.samples.back())) - std::max(asked_s.from, 0.0);
  if (const auto jump =
          log.is_timed() ? jump_warning(selection.track, selection.noise) : std::nullopt)
    test.site.warn(log, *jump);
  selection.track = Track{};
  test.reference_fixes = log.samples.size();
  keep_first_sample(log);
}

void add_split(const Shape& path, std::span<const PassTime> passes, Comparison& comparison) {
  comparison.split = split_deviation(comparison.pairs, path, passes);
  if (comparison.split->time_s.empty()) {
    comparison.split.reset();
    comparison.doubts.push_back(
        {tr("No pair lies in a run along the plan, so the deviation is not split.")});
  } else if (comparison.align != AlignKind::kNone) {
    comparison.doubts.push_back({tr(
        "The alignment takes a steady error of place or direction out of the localization error, "
        "and so adds it to the control error. If the estimate is in the plan's frame, give "
        "--align none.")});
  }
}

}  // namespace

Log read_compared_log(const std::string& path, std::string_view role, const ReadOptions& options) {
  try {
    Log log =
        role.ends_with("estimate") ? read_estimate_log(path, options) : read_log(path, options);
    for (std::string& warning : log.warnings) warning = with_own_flags(warning, role);
    return log;
  } catch (const AmbiguousTopic& doubt) {
    throw AmbiguousTopic{InputError{"{}", with_own_flags(doubt.what(), role)}, doubt.file(),
                         doubt.topics()};
  } catch (const InputError& error) {
    throw InputError{"{}", with_own_flags(error.what(), role)};
  }
}

std::string with_words_replaced(std::string text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text = fmt::format("{}{}{}", text.substr(0, at), to, text.substr(at + from.size()));
  return text;
}

CompareTest start_compare_test(std::deque<Log> logs, const std::string& name,
                               const CompareOptions& options) {
  CompareTest test{.options = options, .logs = std::move(logs)};
  for (const Log& log : test.logs) {
    if (!log.is_geodetic() || !test.logs.front().is_geodetic()) continue;
    std::vector<LatLon> places;
    for (std::size_t i = 0; i < log.samples.size(); i += log.samples.size() / 100 + 1)
      places.push_back(std::get<LatLon>(log.samples[i].position));
    refuse_if_far(printable(log.path()), places, test.logs.front());
  }
  test.passes = lay_out(test);
  take_reference(test, name);
  return test;
}

ComparedTrack take_estimate(CompareTest& test, std::size_t index, const std::string& name) {
  Log& log = test.logs[index];
  apply_quality(test.options.estimate_quality, name, log);
  const Log& truth = test.logs.front();
  const auto frame = test.site.frame ? test.site.frame : choose_frame({&log, 1}, {});
  test.reference.may_share_frame =
      log.is_geodetic() == truth.is_geodetic() || test.options.site.selection.origin;
  ComparedTrack estimate{name, log.clock, log.samples.front().time, log.is_geodetic(),
                         trajectory_of(log, frame)};
  keep_first_sample(log);
  return estimate;
}

CompareTest run_compare_test(const CompareRequest& request, const CompareProgress& on_progress) {
  const CompareOptions options = compare_options(request);
  std::vector<Source> sources = estimate_sources(request);
  sources.insert(sources.begin(),
                 {request.reference, request.flag("--reference-topic").value_or("")});
  const CompareProgress report = on_progress ? on_progress : [](double /*share*/) {};
  constexpr double kReadingShare = 0.7;
  CompareTest test = start_compare_test(
      read_logs(request, sources, [&](double share) { report(kReadingShare * share); }),
      name_of(sources[0], sources), options);
  for (std::size_t i = 1; i < sources.size(); ++i) {
    Comparison& comparison = test.comparisons.emplace_back(compare_tracks(
        test.reference, take_estimate(test, i, name_of(sources[i], sources)), options));
    if (test.path) add_split(*test.path, test.passes, comparison);
    report(std::lerp(kReadingShare, 1,
                     static_cast<double>(i) / static_cast<double>(sources.size() - 1)));
  }
  return test;
}

}  // namespace navgauge
