#pragma once

#include <algorithm>
#include <optional>

namespace navgauge {

/// Sums from which length, speed and curvature energy follow. Adding two pools them.
struct MotionTotals {
  double duration_s = 0;
  double length_m = 0;
  std::optional<double> min_speed_mps;
  std::optional<double> max_speed_mps;
  /// Squared curvature times its weight: a count of fixes, or metres of track.
  double weighted_curvature = 0;
  double curvature_weight = 0;

  void add_speed(double speed_mps) {
    min_speed_mps = std::min(min_speed_mps.value_or(speed_mps), speed_mps);
    max_speed_mps = std::max(max_speed_mps.value_or(speed_mps), speed_mps);
  }

  void add_curvature(double curvature_per_m, double weight) {
    weighted_curvature += curvature_per_m * curvature_per_m * weight;
    curvature_weight += weight;
  }

  MotionTotals& operator+=(const MotionTotals& other) {
    duration_s += other.duration_s;
    length_m += other.length_m;
    if (other.min_speed_mps) add_speed(*other.min_speed_mps);
    if (other.max_speed_mps) add_speed(*other.max_speed_mps);
    weighted_curvature += other.weighted_curvature;
    curvature_weight += other.curvature_weight;
    return *this;
  }

  std::optional<double> mean_speed_mps() const {
    return duration_s > 0 ? std::optional{length_m / duration_s} : std::nullopt;
  }

  /// B_E, the paper's eq. 2.
  std::optional<double> curvature_energy_per_m2() const {
    return curvature_weight > 0 ? std::optional{weighted_curvature / curvature_weight}
                                : std::nullopt;
  }
};

}  // namespace navgauge
