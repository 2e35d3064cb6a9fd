#pragma once

#include "common/sim/noise.hpp"
#include "common/sim/route.hpp"
#include "common/sim/scenario.hpp"

namespace navgauge {

struct RobotState {
  SitePoint position;
  Yaw yaw;
  double speed_mps = 0;
};

/// A wheeled robot steered by pure pursuit (Coulter, CMU-RI-TR-92-01). Its errors are a real one's:
/// it cuts corners, its steering lags and is off centre, and it steers by a drifting estimate of
/// its own position.
class RobotModel {
 public:
  explicit RobotModel(const Scenario& scenario);

  void advance(double step_s);

  /// The truth, which the robot itself does not know.
  const RobotState& state() const { return state_; }

  /// Whether it has driven every lap and stood out the last wait.
  bool finished() const { return laps_left_ == 0 && stand_s_ <= 0; }

 private:
  void step(double step_s);
  /// The route, but straight on past the end of a lap at which the robot will stop.
  SitePoint aim_at(double along_m) const;
  void update_progress(SitePoint believed);
  void drive(SitePoint to_goal, double step_s);
  void end_lap();
  bool stops_at_lap_end() const;

  Route route_;
  double cruise_mps_;
  double look_ahead_m_;
  double drift_m_;
  double pause_s_;
  double wait_s_;
  CorrelatedNoise drift_x_;
  CorrelatedNoise drift_y_;
  CorrelatedNoise ground_;

  RobotState state_;
  double curvature_per_m_ = 0;
  double along_m_ = 0;
  double lap_end_m_;
  double direction_ = 1;
  int laps_left_;
  double stand_s_;
  bool turning_on_the_spot_ = false;
};

}  // namespace navgauge
