#include "common/program/command_line.hpp"
#include "common/program/program_main.hpp"
#include "rover/logger/rover.hpp"

namespace navgauge {
namespace {

int run_rover(int argc, const char* const* argv) {
  std::string receiver;
  std::optional<std::string> corrections;
  std::string recording;
  CommandLine command{"navgauge-rover",
                      "Passes corrections to the robot's RTK receiver and records its fixes."};
  command.required({"--receiver", "URL", "The receiver on the robot"}, receiver);
  command.optional({"--corrections", "URL", "The radio, or another source of RTCM 3"}, corrections);
  command.required({"--out", "FILE.navg", "The recording to make; it must not exist"}, recording);
  command.footer(
      "A URL is /dev/ttyUSB0, serial:///dev/ttyUSB0?baud=9600, tcp://HOST:PORT,\n"
      "tcp-listen://ADDRESS:PORT, file://PATH?speed=10 or sim://. Ctrl-C closes the recording.");
  if (!command.parse(argc, argv)) return kExitDone;

  EventLoop loop;
  Rover rover{loop,
              {.receiver = parse_url(receiver),
               .corrections = corrections ? std::optional{parse_url(*corrections)} : std::nullopt,
               .recording = recording}};
  loop.run();
  rover.finish();
  return kExitDone;
}

}  // namespace
}  // namespace navgauge

int main(int argc, char** argv) {
  return navgauge::program_main("navgauge-rover", [&] { return navgauge::run_rover(argc, argv); });
}
