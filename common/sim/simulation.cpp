#include "common/sim/simulation.hpp"

#include <fmt/core.h>

#include "common/gnss/nmea_writer.hpp"

namespace navgauge {

Simulation::Simulation(const Scenario& scenario)
    : scenario_{scenario}, robot_{scenario}, receiver_{scenario} {}

void Simulation::receive_corrections() {
  if (!scenario_.in_outage(time_s())) receiver_.receive_corrections(time_s());
}

bool Simulation::starts_a_second() const {
  return std::floor(time_s()) > std::floor(static_cast<double>(epoch_ - 1) / scenario_.rate_hz);
}

SimulatedEpoch Simulation::next_epoch() {
  SimulatedEpoch epoch{time_s(), robot_.state()};
  if (starts_a_second()) {
    epoch.sentences = make_sentence(fmt::format("{},{}", kSimulatorAddress, scenario_.seed));
  }
  epoch.sentences += make_nmea_epoch(receiver_.measure(epoch.truth, epoch.time_s));
  robot_.advance(1 / scenario_.rate_hz);
  ++epoch_;
  return epoch;
}

SimulatedEpoch Simulation::next_corrected_epoch() {
  if (starts_a_second()) receive_corrections();
  return next_epoch();
}

}  // namespace navgauge
