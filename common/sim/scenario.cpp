#include "common/sim/scenario.hpp"

#include <array>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/shape/shape_text.hpp"

namespace navgauge {
namespace {

using Text = std::string_view;

double number_within(Text value, Text what, double least, double most) {
  const auto number = parse_number(trim(value));
  if (!number || *number < least || *number > most) {
    throw InputError{"{}: {} is not a number from {} to {}.", what, excerpt(value), least, most};
  }
  return *number;
}

std::int64_t integer_within(Text value, Text what, std::int64_t least, std::int64_t most) {
  const auto number = parse_integer(trim(value));
  if (!number || *number < least || *number > most) {
    throw InputError{"{}: {} is not a whole number from {} to {}.", what, excerpt(value), least,
                     most};
  }
  return *number;
}

void set_outage(Scenario& scenario, Text value, Text what) {
  const auto ends = split(value, ':');
  if (ends.size() != 2) {
    throw InputError{"{}: {} is not FROM:TO. Write seconds, like 20:50.", what, excerpt(value)};
  }
  scenario.outage_from_s = number_within(ends[0], what, 0, 1e9);
  scenario.outage_to_s = number_within(ends[1], what, scenario.outage_from_s, 1e9);
}

void set_heading(Scenario& scenario, Text value, Text what) {
  if (value != "on" && value != "off") {
    throw InputError{"{}: {} is neither on nor off.", what, excerpt(value)};
  }
  scenario.has_heading = value == "on";
}

constexpr auto kSettings = std::to_array<ScenarioSetting>({
    {"path", "PATH", "The path to follow (default circle:0,0,5)",
     [](Scenario& s, Text value, Text what) { s.path = parse_shape(value, what); }},
    {"laps", "N", "Laps of a closed path, or passes to and fro on an open one (default 1)",
     [](Scenario& s, Text value, Text what) {
       s.laps = static_cast<int>(integer_within(value, what, 1, 100'000));
     }},
    {"robot-speed", "M/S", "The robot's cruising speed (default 0.8)",
     [](Scenario& s, Text value, Text what) {
       s.robot_speed_mps = number_within(value, what, 0.05, 10);
     }},
    {"wait", "S", "Time spent standing before and after the drive (default 10)",
     [](Scenario& s, Text value, Text what) { s.wait_s = number_within(value, what, 0, 1e6); }},
    {"pause", "S", "Time spent standing after each lap, as in a point test (default 0)",
     [](Scenario& s, Text value, Text what) { s.pause_s = number_within(value, what, 0, 1e6); }},
    {"robot-error", "M", "How far the robot's own localization drifts, RMS per axis (default 0.04)",
     [](Scenario& s, Text value, Text what) {
       s.robot_error_m = number_within(value, what, 0, 10);
     }},
    {"origin", "LAT,LON[,H]", "Where the site frame lies (default 41.76,123.44,50)",
     [](Scenario& s, Text value, Text what) { s.origin = parse_geodetic(value, what, 50); }},
    {"rate", "HZ", "Fixes a second (default 10)",
     [](Scenario& s, Text value, Text what) { s.rate_hz = number_within(value, what, 1, 100); }},
    {"noise", "M", "The receiver's horizontal RMS error while RTK fixed (default 0.02)",
     [](Scenario& s, Text value, Text what) { s.noise_m = number_within(value, what, 0, 1); }},
    {"heading", "on|off", "Whether the receiver has a second antenna (default on)", set_heading},
    {"outage", "FROM:TO", "Seconds during which no corrections arrive", set_outage},
    {"seed", "N", "The seed of all noise (default 1)",
     [](Scenario& s, Text value, Text what) {
       s.seed = static_cast<std::uint32_t>(integer_within(value, what, 0, UINT32_MAX));
     }},
});

}  // namespace

std::span<const ScenarioSetting> scenario_settings() { return kSettings; }

}  // namespace navgauge
