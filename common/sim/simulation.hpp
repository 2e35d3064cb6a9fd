#pragma once

#include <cstdint>
#include <string>

#include "common/sim/receiver_model.hpp"
#include "common/sim/robot_model.hpp"

namespace navgauge {

struct SimulatedEpoch {
  double time_s = 0;
  RobotState truth;
  /// The receiver's NMEA, with the sentence that marks it as simulated once a second.
  std::string sentences;
};

/// A robot with a receiver on it, one epoch at a time.
class Simulation {
 public:
  explicit Simulation(const Scenario& scenario);

  /// Corrections reach the receiver now, unless the scenario has an outage.
  void receive_corrections();

  SimulatedEpoch next_epoch();

  /// The next epoch, with corrections arriving on every whole second.
  SimulatedEpoch next_corrected_epoch();

  /// The time of the next epoch.
  double time_s() const { return static_cast<double>(epoch_) / scenario_.rate_hz; }
  bool finished() const { return robot_.finished(); }

 private:
  bool starts_a_second() const;

  Scenario scenario_;
  RobotModel robot_;
  ReceiverModel receiver_;
  std::int64_t epoch_ = 0;
};

}  // namespace navgauge
