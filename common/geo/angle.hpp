#pragma once

#include <cmath>
#include <numbers>

namespace navgauge {

constexpr double kPi = std::numbers::pi;

constexpr double to_radians(double angle_deg) { return angle_deg * (kPi / 180); }
constexpr double to_degrees(double angle_rad) { return angle_rad * (180 / kPi); }

/// The same direction within ±π.
inline double wrap_rad(double angle_rad) {
  return std::abs(angle_rad) <= kPi ? angle_rad : std::remainder(angle_rad, 2 * kPi);
}

/// Counter-clockwise from east, or from +x.
struct Yaw {
  double rad = 0;
};

/// Clockwise from true north.
struct CompassHeading {
  double deg = 0;
};

inline Yaw to_yaw(CompassHeading heading) { return {wrap_rad(to_radians(90 - heading.deg))}; }

inline CompassHeading to_compass(Yaw yaw) {
  return {std::fmod(450 - to_degrees(wrap_rad(yaw.rad)), 360)};
}

}  // namespace navgauge
