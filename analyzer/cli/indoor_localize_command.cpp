#include <unistd.h>

#include <memory>

#include "analyzer/cli/indoor_flags.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/indoor/flags/number_flags.hpp"
#include "analyzer/indoor/logs/people_table.hpp"
#include "analyzer/indoor/report/laser_track.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

struct Arguments {
  ScanFlags scans;
  std::string map;
  std::string out;
  FlagText initial;
  FlagText method;
  FlagText seed;
  FlagText people;
  FlagText particles;
  FlagText noise;
  FlagText odometry_topic;
  ReportFlags output;
};

LocalizerOptions read_localizer(const Arguments& given) {
  LocalizerOptions options{.initial = read_pose(given.initial, "--initial", kLargestCoordinateM),
                           .seed = read_seed(given.seed)};
  if (read_choice(given.method, "--method", {"localizability", "classical"}) == "classical")
    options.method = LocalizerMethod::kClassical;
  if (const auto count = read_whole_number(given.particles, "--particles", 100, 1'000'000))
    options.particles = {static_cast<std::size_t>(*count), static_cast<std::size_t>(*count)};
  options.noise_m = read_metres(given.noise, "--noise", kLaserNoisesM).value_or(options.noise_m);
  if (given.people && options.method == LocalizerMethod::kClassical)
    throw InputError{
        "--people: the classical method takes no account of people. Leave one flag out."};
  return options;
}

std::function<void(double)> terminal_progress() {
  if (::isatty(STDERR_FILENO) == 0) return {};
  return [shown = -1](double share) mutable {
    const auto percent = static_cast<int>(100 * share);
    if (percent == std::exchange(shown, percent)) return;
    std::fputs(percent < 100 ? fmt::format("\r{} %", percent).c_str() : "\r    \r", stderr);
  };
}

int run_localize(const Arguments& given) {
  const LocalizerOptions options = read_localizer(given);
  const RosMap map = read_ros_map(given.map);
  const std::array inputs{given.scans.path(), given.map, map.inputs.back().path,
                          given.people.value_or("")};
  given.output.check(inputs, given.out);
  refuse_to_replace_input(given.out, inputs);
  if (const std::string ending = to_lower(std::filesystem::path{given.out}.extension().string());
      ending != ".tum" && ending != ".txt") {
    throw InputError{
        "--out: {} does not end in .tum. Write a TUM file; `navgauge convert` makes others of it.",
        excerpt(given.out)};
  }
  refuse_to_replace_other_kind(given.out, "from a laser by NavGauge");
  OutputFile file{given.out};
  ScanLog log = given.scans.read(ScanUse::kLocalizing, given.odometry_topic);
  if (given.people) add_people(*given.people, log);
  const LaserTrack track = localize_log(log, map, options, terminal_progress());
  file.write(tum_text(track));
  file.commit();
  return given.output.deliver(make_laser_track_report(track, given.output.with_plots()));
}

}  // namespace

Action declare_indoor_localize(CommandLine& command) {
  const auto given = std::make_shared<Arguments>();
  command.required({"--map", "FILE.yaml", "A ROS map"}, given->map);
  command.required({"--out", "FILE.tum", "The track, with a pose for each scan"}, given->out);
  command.optional({"--initial", "X,Y,YAW_DEG", "The first pose (default: search the whole map)"},
                   given->initial);
  command.optional({"--method", "METHOD", "localizability (default) or classical"}, given->method);
  command.optional({"--seed", "N", "One seed gives one result (default 1)"}, given->seed);
  command.optional({"--people", "FILE.csv", "People whom a camera saw, from navgauge-people"},
                   given->people);
  command.optional({"--particles", "N", "A fixed number (default: 1000 to 5000, as needed)"},
                   given->particles);
  command.optional({"--noise", "M", "The standard deviation of a range (default 0.02)"},
                   given->noise);
  command.optional(
      {"--odometry-topic", "TOPIC", "Default: TF from odom, or the only Odometry topic"},
      given->odometry_topic);
  given->scans.declare(command);
  given->output.declare(command);
  return [given] { return run_localize(*given); };
}

}  // namespace navgauge
