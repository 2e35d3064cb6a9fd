#include <fmt/core.h>

#include <algorithm>

#include "base_station/relay.hpp"
#include "common/program/command_line.hpp"
#include "common/program/console_log.hpp"
#include "common/program/program_main.hpp"

namespace navgauge {
namespace {

int run_base(int argc, const char* const* argv) {
  std::string receiver;
  std::vector<std::string> outputs;
  CommandLine command{
      "navgauge-base",
      "Forwards a base receiver's RTCM 3 corrections to radios, sockets and files."};
  command.required({"--receiver", "URL", "The base's receiver"}, receiver);
  command.required({"--out", "URL", "Where the corrections go; repeat it for several"}, outputs);
  command.footer(
      "A URL is /dev/ttyUSB0, serial:///dev/ttyUSB0?baud=9600, tcp://HOST:PORT,\n"
      "tcp-listen://ADDRESS:PORT, file://PATH or sim://.");
  if (!command.parse(argc, argv)) return kExitDone;

  std::vector<Url> output_urls(outputs.size());
  std::ranges::transform(outputs, output_urls.begin(), parse_url);
  EventLoop loop;
  const Relay relay{loop, parse_url(receiver), output_urls};
  loop.run();
  const RtcmCounts& counts = relay.counts();
  log_info(fmt::format("stopped: {} good frames, {} with a bad CRC, {} other bytes", counts.frames,
                       counts.bad_crc, counts.skipped_bytes));
  return kExitDone;
}

}  // namespace
}  // namespace navgauge

int main(int argc, char** argv) {
  return navgauge::program_main("navgauge-base", [&] { return navgauge::run_base(argc, argv); });
}
