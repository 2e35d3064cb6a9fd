#include <algorithm>
#include <array>

#include "analyzer/cli/commands.hpp"
#include "analyzer/request/flag_values.hpp"
#include "common/core/freed_memory.hpp"
#include "common/language/language.hpp"
#include "common/program/program_main.hpp"

namespace navgauge {
namespace {

struct Subcommand {
  std::string_view name;
  std::string_view summary;
  Action (*declare)(CommandLine&);
};

constexpr auto kSubcommands = std::to_array<Subcommand>({
    {"info", "What is in a log, and whether it is fit for a test", declare_info},
    {"analyze", "The track test: speed, efficiency and deviation from a path", declare_analyze},
    {"point", "The point test: how exactly the robot stops on a target", declare_point},
    {"compare", "A robot's own position estimate against the reference", declare_compare},
    {"vslam", "The figures of a visual SLAM module", declare_vslam},
    {"vslam-capture", "Record such a module from a serial port", declare_vslam_capture},
    {"vslam-simulate", "Play such a module", declare_vslam_simulate},
    {"convert", "Write a log in another format", declare_convert},
    {"template", "Start a campaign of a standard's tests, with its field sheet", declare_template},
    {"evaluate", "Judge a campaign, or compare two", declare_evaluate},
    {"indoor", "Maps, tracks from a laser, and where those can be trusted", declare_indoor},
    {"simulate", "Write the log of a simulated robot", declare_simulate},
});

int run_navgauge(int argc, const char* const* argv) {
  map_large_blocks_alone();
  CommandLine program{"navgauge",
                      "Tells how well a mobile robot navigates, from a log of where it went."};
  program.footer(
      "Exit status: 0 done, 1 a limit failed or was inconclusive, 2 bad input or usage.");
  FlagText language;
  std::vector<std::pair<CommandLine, Action>> commands;
  for (const auto& [name, summary, declare] : kSubcommands) {
    CommandLine command = program.subcommand(name, summary);
    commands.emplace_back(command, declare(command));
    command.optional({"--lang", "en|zh", "The language of reports and messages (default en)"},
                     language);
  }
  if (!program.parse(argc, argv)) return kExitDone;
  set_translator(translator_for(*parse_language(read_choice(language, "--lang", {"en", "zh"}))));
  return std::ranges::find_if(commands, [](const auto& each) { return each.first.chosen(); })
      ->second();
}

}  // namespace
}  // namespace navgauge

int main(int argc, char** argv) {
  return navgauge::program_main("navgauge", [&] { return navgauge::run_navgauge(argc, argv); });
}
