#include "common/sim/receiver_model.hpp"

#include <algorithm>
#include <numbers>

#include "common/sim/base_model.hpp"

namespace navgauge {
namespace {

constexpr double kConvergenceS = 3;
constexpr double kFixedHoldS = 10;
constexpr double kFloatHoldS = 30;
constexpr double kFloatNoiseM = 0.25;
constexpr double kSingleNoiseM = 1.5;
constexpr double kCorrelationS = 5;
/// Most RTK noise is multipath, which changes slowly; this share of the variance is white.
constexpr double kWhiteShare = 0.05;
constexpr double kHeadingNoiseDeg = 0.2;
constexpr double kVelocityNoiseMps = 0.01;

}  // namespace

ReceiverModel::ReceiverModel(const Scenario& scenario)
    : site_{scenario.origin},
      start_{scenario.start},
      period_s_{1 / scenario.rate_hz},
      fixed_noise_m_{scenario.noise_m},
      has_heading_{scenario.has_heading},
      east_{kCorrelationS, scenario.seed, 11},
      north_{kCorrelationS, scenario.seed, 12},
      up_{kCorrelationS, scenario.seed, 13},
      jitter_{scenario.seed, 14} {}

void ReceiverModel::receive_corrections(double time_s) {
  if (!last_corrections_s_ || time_s - *last_corrections_s_ > kFixedHoldS)
    unbroken_since_s_ = time_s;
  last_corrections_s_ = time_s;
}

Quality ReceiverModel::quality_at(double time_s) const {
  if (!last_corrections_s_ || time_s - *last_corrections_s_ > kFloatHoldS) return Quality::kSingle;
  const bool converged = *last_corrections_s_ - unbroken_since_s_ >= kConvergenceS;
  return converged && time_s - *last_corrections_s_ <= kFixedHoldS ? Quality::kFixed
                                                                   : Quality::kFloat;
}

Fix ReceiverModel::measure(const RobotState& robot, double time_s) {
  Fix fix;
  fix.time = start_ + std::chrono::milliseconds{std::llround(time_s * 1000)};
  fix.quality = quality_at(time_s);
  double horizontal_m = fixed_noise_m_;
  if (fix.quality == Quality::kFloat) horizontal_m = std::max(horizontal_m, kFloatNoiseM);
  if (fix.quality == Quality::kSingle) horizontal_m = kSingleNoiseM;
  const double sigma_m = horizontal_m / std::numbers::sqrt2;
  const auto error_m = [&](CorrelatedNoise& slow) {
    return sigma_m * (std::sqrt(1 - kWhiteShare) * slow.advance(period_s_) +
                      std::sqrt(kWhiteShare) * jitter_());
  };
  const SitePoint measured = robot.position + SitePoint{error_m(east_), error_m(north_)};
  const Geodetic position = site_.to_geodetic(measured, 2 * error_m(up_));
  fix.lat_deg = position.lat_deg;
  fix.lon_deg = position.lon_deg;
  fix.height_m = position.ellipsoid_height_m;
  fix.geoid_separation_m = 10;
  fix.satellites = 18;
  fix.hdop = 0.7;
  fix.sigma_east_m = fix.sigma_north_m = sigma_m;
  fix.sigma_up_m = 2 * sigma_m;
  if (fix.quality != Quality::kSingle) {
    fix.correction_age_s = time_s - *last_corrections_s_;
    fix.base_id = kSimulatedBaseId;
  }
  const SitePoint velocity = robot.speed_mps * unit_at(robot.yaw.rad) +
                             kVelocityNoiseMps * SitePoint{jitter_(), jitter_()};
  fix.speed_mps = norm(velocity);
  fix.course = to_compass({angle_of(velocity)});
  const Yaw measured_yaw{robot.yaw.rad + to_radians(kHeadingNoiseDeg) * jitter_()};
  if (has_heading_) fix.heading = to_compass(measured_yaw);
  return fix;
}

}  // namespace navgauge
