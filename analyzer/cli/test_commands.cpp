#include <algorithm>
#include <memory>

#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/flag_texts.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/export/fix_table.hpp"
#include "analyzer/formats/read_log.hpp"
#include "analyzer/report/make_report.hpp"
#include "analyzer/request/request_options.hpp"
#include "analyzer/request/saved_analysis.hpp"
#include "common/core/input_error.hpp"
#include "common/core/output_file.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

struct Arguments {
  TestKind kind = TestKind::kTrack;
  std::vector<std::string> files;
  FlagTexts flags;
  ReportFlags output;
  FlagText fix_table;
};

/// Flags on the command line override those of a saved analysis.
Request make_request(const Arguments& given) {
  Request request = read_if_saved_analysis(given.files).value_or(Request{.logs = given.files});
  request.kind = given.kind;
  return given.flags.applied_to(std::move(request));
}

std::vector<Log> read_logs(const Request& request) {
  const ReadOptions options = read_options(request);
  std::vector<Log> logs;
  for (const std::string& log : request.logs) {
    try {
      logs.push_back(read_flat_log(log, options));
    } catch (const InputError& error) {
      if (logs.empty() || request.flag("--path")) throw;
      throw InputError{"{} If it is the planned path, put --path before it.", error.what()};
    }
  }
  return logs;
}

/// A fault in a saved analysis's settings names that file too.
template <typename Options>
Options options_of(const Arguments& given, const Request& request,
                   Options (*read)(const Request&)) {
  try {
    return read(request);
  } catch (const InputError& error) {
    if (request.logs == given.files) throw;
    throw InputError{"{}: {}", printable(given.files.front()), error.what()};
  }
}

int run_test(const Arguments& given) {
  const Request request = make_request(given);
  std::vector<std::string> inputs = request.files();
  inputs.insert(inputs.end(), given.files.begin(), given.files.end());
  given.output.check(inputs, given.fix_table);
  const WithPlots with_plots = given.output.with_plots();
  if (request.kind == TestKind::kPoint) {
    const PointTestOptions options = options_of(given, request, point_options);
    const std::vector<Log> logs = read_logs(request);
    return given.output.deliver(make_point_report(run_point_test(logs[0], options), with_plots));
  }
  const TrackTestOptions options = options_of(given, request, track_options);
  if (given.fix_table) {
    check_fix_table(inputs, *given.fix_table);
    refuse_to_replace_other_kind(*given.fix_table, "direction_deviation_deg");
  }
  std::vector<Log> logs = read_logs(request);
  const TrackTest test =
      given.fix_table ? run_track_test(logs, options) : run_lean_track_test(logs, options);
  if (given.fix_table) write_fix_table(test, *given.fix_table);
  return given.output.deliver(make_track_report(test, with_plots));
}

Action declare_test(CommandLine& command, TestKind kind, const Argument& files) {
  const auto given = std::make_shared<Arguments>();
  given->kind = kind;
  command.required(files, given->files);
  for (const TestFlag& flag : test_flags()) {
    if (flag.only.value_or(kind) == kind)
      given->flags.declare(command, {flag.name, flag.value_name, flag.help});
  }
  given->output.declare(command);
  if (kind == TestKind::kTrack)
    command.optional({"--fixes", "FILE.csv", "Also write the values of each fix"},
                     given->fix_table);
  return [given] { return run_test(*given); };
}

}  // namespace

Action declare_analyze(CommandLine& command) {
  command.footer(
      "Paths are in metres east and north of the origin:\n"
      "  circle:CX,CY,R\n"
      "  line:X1,Y1,X2,Y2\n"
      "  sine:X0,Y0,A,B,LENGTH[,YAW]   A*sin(pi*x/B), with x along YAW degrees from east\n"
      "  quad:X1,Y1,X2,Y2,X3,Y3,X4,Y4\n"
      "  polyline:X1,Y1,X2,Y2,...\n"
      "  fit:circle, fit:line, fit:sine or fit:quad\n"
      "With no --path, the plan that a recording's runs were made on is used.");
  return declare_test(command, TestKind::kTrack,
                      {"LOG", "FILE", "Recordings or other logs, or one saved analysis"});
}

Action declare_point(CommandLine& command) {
  return declare_test(
      command, TestKind::kPoint,
      {"FILE", "FILE", "A table of arrivals, a log with stops at the target, or a saved analysis"});
}

}  // namespace navgauge
