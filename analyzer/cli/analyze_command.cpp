#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "analyzer/analysis/track_test.hpp"
#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/cli/selection_flags.hpp"
#include "analyzer/formats/read_log.hpp"
#include "analyzer/paths/fit_shape.hpp"
#include "analyzer/report/make_report.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/shape/shape_text.hpp"

namespace navgauge {
namespace {

struct Arguments {
  std::vector<std::string> logs;
  FlagText path;
  SelectionFlags selection;
  FlagText runs;
  FlagText along;
  FlagText bin_width;
  FlagText smooth;
  FlagText sine_deviation;
  ReportFlags output;
};

decltype(TrackTestOptions::path) read_path(const FlagText& text) {
  if (!text) return {};
  const std::string lower = to_lower(trim(*text));
  if (!lower.starts_with("fit:")) return parse_shape(*text, "--path");
  const std::string kind{trim(std::string_view{lower}.substr(4))};
  const auto kinds = fittable_kinds();
  if (std::ranges::find(kinds, kind) == kinds.end()) {
    throw InputError{"--path: {} cannot be fitted. Give one of: fit:{}.", excerpt(kind),
                     fmt::join(kinds, ", fit:")};
  }
  return FittedPath{kind};
}

TrackTestOptions read_options(const Arguments& given) {
  if (given.along && !given.path)
    throw InputError{"--along: it counts along the path. Give --path too."};
  const bool normal =
      read_choice(given.sine_deviation, "--sine-deviation", {"vertical", "normal"}) == "normal";
  return {.selection = given.selection.read(),
          .path = read_path(given.path),
          .find_runs = read_choice(given.runs, "--runs", {"auto", "all"}) == "auto",
          .along_m = read_interval(given.along, "--along"),
          .bin_width_m = read_metres(given.bin_width, "--bin-width", {0.0001, 10'000}),
          .smoothing_m = read_metres(given.smooth, "--smooth", {0.01, 1000}),
          .sine_deviation = normal ? SineDeviation::kNormal : SineDeviation::kVertical};
}

int analyze(const Arguments& given) {
  const TrackTestOptions options = read_options(given);
  given.output.check(given.logs);
  std::vector<Log> logs(given.logs.size());
  std::ranges::transform(given.logs, logs.begin(), read_log);
  return given.output.deliver(
      make_track_report(run_track_test(logs, options), given.output.with_plots()));
}

}  // namespace

Action declare_analyze(CommandLine& command) {
  const auto given = std::make_shared<Arguments>();
  command.required({"LOG", "FILE", "Recordings, receivers' logs, .pos files or tables"},
                   given->logs);
  command.optional({"--path", "PATH", "The planned path; see below"}, given->path);
  given->selection.declare(command);
  command.optional({"--runs", "auto|all", "Find the runs (default), or take each log whole"},
                   given->runs);
  command.optional({"--along", "FROM:TO", "Only these metres along the path"}, given->along);
  command.optional({"--bin-width", "M", "The width of the histogram's bins"}, given->bin_width);
  command.optional({"--smooth", "M", "The smoothing length (default: chosen from the noise)"},
                   given->smooth);
  command.optional({"--sine-deviation", "KIND", "vertical (default) or normal"},
                   given->sine_deviation);
  given->output.declare(command);
  command.footer(
      "Paths are in metres east and north of the origin:\n"
      "  circle:CX,CY,R\n"
      "  line:X1,Y1,X2,Y2\n"
      "  sine:X0,Y0,A,B,LENGTH[,YAW]   A*sin(pi*x/B), with x along YAW degrees from east\n"
      "  quad:X1,Y1,X2,Y2,X3,Y3,X4,Y4\n"
      "  polyline:X1,Y1,X2,Y2,...\n"
      "  fit:circle, fit:line, fit:sine or fit:quad");
  return [given] { return analyze(*given); };
}

}  // namespace navgauge
