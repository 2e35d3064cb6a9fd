#include <fmt/core.h>

#include "base_station/base_api.hpp"
#include "common/program/console_log.hpp"
#include "common/program/program_main.hpp"

namespace navgauge {
namespace {

int run_base(int argc, const char* const* argv) {
  const auto options = read_base_options(argc, argv);
  if (!options) return kExitDone;
  EventLoop loop;
  Base base{loop, *options};
  ApiServer api{loop, options->api, base_routes(base)};
  loop.run();
  const RtcmCounts& counts = base.counts();
  log_info(fmt::format("stopped: {} good frames, {} with a bad CRC, {} other bytes", counts.frames,
                       counts.bad_crc, counts.skipped_bytes));
  return kExitDone;
}

}  // namespace
}  // namespace navgauge

int main(int argc, char** argv) {
  return navgauge::program_main("navgauge-base", [&] { return navgauge::run_base(argc, argv); });
}
