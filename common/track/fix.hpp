#pragma once

#include <optional>

#include "common/geo/angle.hpp"
#include "common/geo/utc_time.hpp"
#include "common/track/quality.hpp"

namespace navgauge {

/// All that a receiver said about one epoch that has a position. What it left out stays empty.
struct Fix {
  UtcTime time;
  /// False until the receiver has told the date; days then count from 1970-01-01.
  bool dated = true;
  double lat_deg = 0;
  double lon_deg = 0;
  /// Above the ellipsoid; above the geoid if the receiver gave no separation.
  std::optional<double> height_m;
  std::optional<double> geoid_separation_m;
  Quality quality = Quality::kOther;
  std::optional<int> satellites;
  std::optional<double> hdop;
  std::optional<double> sigma_east_m;
  std::optional<double> sigma_north_m;
  std::optional<double> sigma_up_m;
  std::optional<double> correction_age_s;
  std::optional<int> base_id;
  /// From a heading source, never from the motion.
  std::optional<CompassHeading> heading;
  std::optional<CompassHeading> course;
  std::optional<double> speed_mps;
  /// The step of the last digit in which the position was sent.
  double resolution_m = 0;
};

}  // namespace navgauge
