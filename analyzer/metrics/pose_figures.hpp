#pragma once

#include <optional>
#include <span>

#include "analyzer/metrics/error_statistics.hpp"
#include "common/geo/angle.hpp"
#include "common/geo/site_point.hpp"

namespace navgauge {

struct Pose {
  SitePoint position;
  std::optional<Yaw> yaw;
};

/// Pose accuracy and repeatability (ISO 18646-2, 5.2), and the paper's point test.
struct PoseFigures {
  SitePoint barycentre;
  double position_accuracy_m = 0;
  std::optional<double> position_repeatability_m;
  /// Needs the target's yaw.
  std::optional<double> orientation_accuracy_deg;
  std::optional<double> orientation_repeatability_deg;
  ErrorStatistics x_m;
  ErrorStatistics y_m;
  ErrorStatistics radial_m;
};

/// Needs one arrival. Orientation is judged on those that have a yaw.
PoseFigures measure_poses(std::span<const Pose> arrivals, const Pose& target);

}  // namespace navgauge
