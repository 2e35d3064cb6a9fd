#pragma once

#include <optional>

#include "common/sim/noise.hpp"
#include "common/sim/robot_model.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

/// An RTK receiver with correlated noise. It fixes after 3 s of corrections; without them it falls
/// to float after 10 s and to a single-point solution after 30 s.
class ReceiverModel {
 public:
  explicit ReceiverModel(const Scenario& scenario);

  void receive_corrections(double time_s);

  /// Call once an epoch, in order of time.
  Fix measure(const RobotState& robot, double time_s);

 private:
  Quality quality_at(double time_s) const;

  SiteFrame site_;
  UtcTime start_;
  double period_s_;
  double fixed_noise_m_;
  bool has_heading_;
  CorrelatedNoise east_;
  CorrelatedNoise north_;
  CorrelatedNoise up_;
  Gaussian jitter_;
  std::optional<double> last_corrections_s_;
  double unbroken_since_s_ = 0;
};

}  // namespace navgauge
