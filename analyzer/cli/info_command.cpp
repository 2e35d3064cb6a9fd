#include <memory>

#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/flag_texts.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/formats/read_log.hpp"
#include "analyzer/report/make_report.hpp"
#include "analyzer/request/request_options.hpp"

namespace navgauge {

Action declare_info(CommandLine& command) {
  struct Arguments {
    std::string log;
    FlagTexts flags;
    ReportFlags output;
  };
  const auto given = std::make_shared<Arguments>();
  command.required({"LOG", "FILE", "A log of any format; - for standard input"}, given->log);
  given->flags.declare_reading(command);
  given->output.declare(command);
  return [given] {
    given->output.check({&given->log, 1});
    const Request request = given->flags.applied_to();
    return given->output.deliver(
        make_info_report(read_flat_log(given->log, read_options(request))));
  };
}

}  // namespace navgauge
