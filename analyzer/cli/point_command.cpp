#include <algorithm>
#include <memory>

#include "analyzer/analysis/point_test.hpp"
#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/cli/selection_flags.hpp"
#include "analyzer/formats/read_log.hpp"
#include "analyzer/report/make_report.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

struct Arguments {
  std::string file;
  std::string target;
  SelectionFlags selection;
  FlagText arrivals;
  FlagText radius;
  ReportFlags output;
};

Pose read_target(const std::string& text) {
  const auto numbers = parse_number_list(text, "--target");
  const bool in_range = std::ranges::all_of(
      numbers, [](double value) { return std::abs(value) <= kLargestCoordinateM; });
  if (numbers.size() < 2 || numbers.size() > 3 || !in_range) {
    throw InputError{"--target: {} is not X,Y or X,Y,YAW. Give metres and degrees, like 12,-3,90.",
                     excerpt(text)};
  }
  return {{numbers[0], numbers[1]},
          numbers.size() == 3 ? std::optional{Yaw{to_radians(numbers[2])}} : std::nullopt};
}

int point(const Arguments& given) {
  PointTestOptions options{.selection = given.selection.read(),
                           .target = read_target(given.target)};
  options.radius_m = read_metres(given.radius, "--radius", {0.01, 10'000});
  if (const auto source =
          read_choice(given.arrivals, "--arrivals", {"auto", "rows", "points", "stops"});
      source != "auto") {
    options.source = static_cast<ArrivalSource>(std::ranges::find(kArrivalSourceKeys, source) -
                                                kArrivalSourceKeys.begin());
  }
  given.output.check({&given.file, 1});
  const Log log = read_log(given.file);
  return given.output.deliver(
      make_point_report(run_point_test(log, options), given.output.with_plots()));
}

}  // namespace

Action declare_point(CommandLine& command) {
  const auto given = std::make_shared<Arguments>();
  command.required({"FILE", "FILE", "A table of arrivals, or a log with stops at the target"},
                   given->file);
  command.required({"--target", "X,Y[,YAW]", "In metres, and degrees counter-clockwise from east"},
                   given->target);
  given->selection.declare(command);
  command.optional({"--arrivals", "SOURCE", "auto (default), rows, points or stops"},
                   given->arrivals);
  command.optional(
      {"--radius", "M", "How near the target a stop counts as an arrival (default 1 at most)"},
      given->radius);
  given->output.declare(command);
  return [given] { return point(*given); };
}

}  // namespace navgauge
