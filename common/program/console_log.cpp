#include "common/program/console_log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_color_sinks.h>

#include "common/core/text.hpp"

namespace navgauge {
namespace {

spdlog::logger& console() {
  static spdlog::logger logger = [] {
    spdlog::logger made{"", std::make_shared<spdlog::sinks::stderr_color_sink_mt>()};
    made.set_pattern("%H:%M:%S %^%l%$: %v");
    return made;
  }();
  return logger;
}

}  // namespace

void log_info(std::string_view message) { console().info(printable(message)); }
void log_warning(std::string_view message) { console().warn(printable(message)); }

}  // namespace navgauge
