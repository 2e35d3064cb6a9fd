#pragma once

#include <cmath>

namespace navgauge {

/// A place or a displacement in the site frame's plane: x east, y north.
struct SitePoint {
  double x_m = 0;
  double y_m = 0;

  friend bool operator==(SitePoint, SitePoint) = default;
};

/// Coordinates beyond this are mistakes. It leaves room for UTM and Gauss-Krüger grid values.
constexpr double kLargestCoordinateM = 1e8;

constexpr SitePoint operator+(SitePoint a, SitePoint b) { return {a.x_m + b.x_m, a.y_m + b.y_m}; }
constexpr SitePoint operator-(SitePoint a, SitePoint b) { return {a.x_m - b.x_m, a.y_m - b.y_m}; }
constexpr SitePoint operator*(double k, SitePoint a) { return {k * a.x_m, k * a.y_m}; }
constexpr SitePoint operator/(SitePoint a, double k) { return {a.x_m / k, a.y_m / k}; }
constexpr double dot(SitePoint a, SitePoint b) { return a.x_m * b.x_m + a.y_m * b.y_m; }

/// Positive when `b` points to the left of `a`.
constexpr double cross(SitePoint a, SitePoint b) { return a.x_m * b.y_m - a.y_m * b.x_m; }

/// `a` turned a quarter turn counter-clockwise.
constexpr SitePoint left_of(SitePoint a) { return {-a.y_m, a.x_m}; }

constexpr double squared_norm(SitePoint a) { return dot(a, a); }
inline double norm(SitePoint a) { return std::sqrt(dot(a, a)); }
inline double distance(SitePoint a, SitePoint b) { return norm(a - b); }
inline double angle_of(SitePoint a) { return std::atan2(a.y_m, a.x_m); }
inline SitePoint unit_at(double angle_rad) { return {std::cos(angle_rad), std::sin(angle_rad)}; }

/// `a` scaled to length 1; the zero vector stays zero.
inline SitePoint normalized(SitePoint a) {
  const double length = norm(a);
  return length > 0 ? a / length : a;
}

}  // namespace navgauge
