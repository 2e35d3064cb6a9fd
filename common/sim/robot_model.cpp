#include "common/sim/robot_model.hpp"

#include <algorithm>

namespace navgauge {
namespace {

constexpr double kLongestStepS = 0.02;
constexpr double kLookAheadS = 1.2;
constexpr double kSteeringLagS = 0.25;
constexpr double kSteeringOffsetPerM = -0.02;
constexpr double kTightestCurvaturePerM = 3;
constexpr double kAccelerationMps2 = 0.6;
constexpr double kBrakingMps2 = 0.4;
constexpr double kCorneringMps2 = 0.5;
constexpr double kCreepMps = 0.04;
constexpr double kSpinRadPerS = 1;
constexpr double kDriftTimeS = 20;
constexpr double kGroundTimeS = 3;
/// How much uneven ground changes the speed.
constexpr double kGroundShare = 0.02;

}  // namespace

RobotModel::RobotModel(const Scenario& scenario)
    : route_{scenario.path},
      cruise_mps_{scenario.robot_speed_mps},
      look_ahead_m_{std::min(std::max(0.4, kLookAheadS * cruise_mps_), route_.length_m() / 4)},
      drift_m_{scenario.robot_error_m},
      pause_s_{scenario.pause_s},
      wait_s_{scenario.wait_s},
      drift_x_{kDriftTimeS, scenario.seed, 1},
      drift_y_{kDriftTimeS, scenario.seed, 2},
      ground_{kGroundTimeS, scenario.seed, 3},
      state_{route_.at(0), {angle_of(route_.at(1e-3) - route_.at(0))}},
      lap_end_m_{route_.length_m()},
      laps_left_{scenario.laps},
      stand_s_{scenario.wait_s} {}

void RobotModel::advance(double step_s) {
  const auto steps = static_cast<int>(std::ceil(step_s / kLongestStepS));
  for (int i = 0; i < steps; ++i) step(step_s / steps);
}

void RobotModel::step(double step_s) {
  const SitePoint drift = drift_m_ * SitePoint{drift_x_.advance(step_s), drift_y_.advance(step_s)};
  if (stand_s_ > 0 || laps_left_ == 0) {
    stand_s_ -= step_s;
    return;
  }
  const SitePoint believed = state_.position + drift;
  update_progress(believed);
  const SitePoint to_goal = aim_at(along_m_ + direction_ * look_ahead_m_) - believed;
  const double bearing_rad = wrap_rad(angle_of(to_goal) - state_.yaw.rad);
  turning_on_the_spot_ = std::abs(bearing_rad) > (turning_on_the_spot_ ? 0.05 : kPi / 2);
  if (turning_on_the_spot_) {
    state_.speed_mps = curvature_per_m_ = 0;
    state_.yaw.rad = wrap_rad(state_.yaw.rad + std::copysign(kSpinRadPerS * step_s, bearing_rad));
  } else {
    drive(to_goal, step_s);
  }
  if (direction_ * (lap_end_m_ - along_m_) <= 0) end_lap();
}

SitePoint RobotModel::aim_at(double along_m) const {
  const double beyond_m = direction_ * (along_m - lap_end_m_);
  if (beyond_m <= 0 || !stops_at_lap_end()) return route_.at(along_m);
  const SitePoint end = route_.at(lap_end_m_);
  return end + beyond_m * normalized(end - route_.at(lap_end_m_ - direction_ * 1e-3));
}

void RobotModel::update_progress(SitePoint believed) {
  // The nearest point a little way ahead, so that a neighbouring row never captures the robot.
  constexpr int kProbes = 8;
  const double probe_m = direction_ * look_ahead_m_ / kProbes;
  double best_m = along_m_;
  for (int i = 1; i <= kProbes; ++i) {
    const double candidate_m = along_m_ + i * probe_m;
    if (distance(aim_at(candidate_m), believed) <= distance(aim_at(best_m), believed)) {
      best_m = candidate_m;
    }
  }
  const SitePoint nearest = aim_at(best_m);
  const SitePoint ahead = normalized(aim_at(best_m + probe_m) - nearest);
  const double advance_m = direction_ * (best_m - along_m_) + dot(believed - nearest, ahead);
  along_m_ += direction_ * std::max(0.0, advance_m);
}

void RobotModel::drive(SitePoint to_goal, double step_s) {
  const double wanted_per_m = std::clamp(
      2 * cross(unit_at(state_.yaw.rad), to_goal) / std::max(squared_norm(to_goal), 1e-9),
      -kTightestCurvaturePerM, kTightestCurvaturePerM);
  curvature_per_m_ +=
      (wanted_per_m + kSteeringOffsetPerM - curvature_per_m_) * step_s / kSteeringLagS;

  double wanted_mps = cruise_mps_ * (1 + kGroundShare * ground_.advance(step_s));
  wanted_mps = std::min(wanted_mps, std::sqrt(kCorneringMps2 / (std::abs(wanted_per_m) + 1e-9)));
  if (stops_at_lap_end()) {
    const double left_m = std::max(0.0, direction_ * (lap_end_m_ - along_m_));
    wanted_mps = std::min(wanted_mps, std::max(kCreepMps, std::sqrt(2 * kBrakingMps2 * left_m)));
  }
  const double most_change_mps = kAccelerationMps2 * step_s;
  state_.speed_mps += std::clamp(wanted_mps - state_.speed_mps, -most_change_mps, most_change_mps);

  const double travel_m = state_.speed_mps * step_s;
  const double turn_rad = curvature_per_m_ * travel_m;
  state_.position = state_.position + travel_m * unit_at(state_.yaw.rad + turn_rad / 2);
  state_.yaw.rad = wrap_rad(state_.yaw.rad + turn_rad);
}

bool RobotModel::stops_at_lap_end() const {
  return laps_left_ == 1 || pause_s_ > 0 || !route_.closed();
}

void RobotModel::end_lap() {
  if (stops_at_lap_end()) {
    state_.speed_mps = 0;
    stand_s_ = laps_left_ == 1 ? std::max(wait_s_, pause_s_) : pause_s_;
  }
  --laps_left_;
  if (!route_.closed()) direction_ = -direction_;
  lap_end_m_ += direction_ * route_.length_m();
}

}  // namespace navgauge
