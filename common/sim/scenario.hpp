#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "common/geo/site_frame.hpp"
#include "common/geo/utc_time.hpp"
#include "common/shape/shape.hpp"

namespace navgauge {

/// All that decides a simulated test. The same scenario always gives the same bytes.
struct Scenario {
  Shape path = Circle{{0, 0}, 5};
  int laps = 1;
  double robot_speed_mps = 0.8;
  double wait_s = 10;
  double pause_s = 0;
  double robot_error_m = 0.04;

  Geodetic origin{41.76, 123.44, 50};
  UtcTime start = to_utc(CivilTime{std::chrono::year{2026} / 5 / 4, std::chrono::hours{9}});
  double rate_hz = 10;
  double noise_m = 0.02;
  bool has_heading = true;
  double outage_from_s = 0;
  double outage_to_s = 0;
  std::uint32_t seed = 1;

  bool in_outage(double time_s) const { return time_s >= outage_from_s && time_s < outage_to_s; }
};

/// One setting, which is both a flag of `navgauge simulate` and a key of a sim:// URL.
struct ScenarioSetting {
  std::string_view name;
  std::string_view value_name;
  std::string_view help;
  /// Throws an InputError whose message starts with `what`.
  void (*apply)(Scenario& scenario, std::string_view value, std::string_view what);
};

std::span<const ScenarioSetting> scenario_settings();

}  // namespace navgauge
