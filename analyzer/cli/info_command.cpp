#include <memory>

#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/formats/read_log.hpp"
#include "analyzer/report/make_report.hpp"

namespace navgauge {

Action declare_info(CommandLine& command) {
  struct Arguments {
    std::string log;
    ReportFlags output;
  };
  const auto given = std::make_shared<Arguments>();
  command.required({"LOG", "FILE", "A recording, a receiver's log, a .pos file or a table"},
                   given->log);
  given->output.declare(command);
  return [given] {
    given->output.check({&given->log, 1});
    return given->output.deliver(make_info_report(read_log(given->log)));
  };
}

}  // namespace navgauge
