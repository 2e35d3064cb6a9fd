#include "analyzer/paths/least_squares.hpp"
#include "analyzer/paths/shape_fits.hpp"

namespace navgauge {
namespace {

/// Kåsa's algebraic fit, x² + y² = 2ax + 2by + c. It shrinks short arcs, so it is only a start.
std::vector<double> first_guess(std::span<const SitePoint> points) {
  std::vector<std::vector<double>> columns(3);
  std::vector<double> squares_m2;
  for (const SitePoint point : points) {
    columns[0].push_back(2 * point.x_m);
    columns[1].push_back(2 * point.y_m);
    columns[2].push_back(1);
    squares_m2.push_back(squared_norm(point));
  }
  const auto p = regress(columns, squares_m2).parameters;
  return {p[0], p[1], std::sqrt(std::abs(p[2] + p[0] * p[0] + p[1] * p[1]))};
}

}  // namespace

std::optional<Shape> fit_circle(const CentredPoints& points) {
  const auto offsets = points.offsets;
  const auto deviations = [&](std::span<const double> p, std::span<double> out) {
    for (std::size_t i = 0; i < offsets.size(); ++i)
      out[i] = distance(offsets[i], {p[0], p[1]}) - p[2];
  };
  const Solution best = minimize(deviations, offsets.size(), first_guess(offsets));
  const SitePoint axis = principal_axis(offsets);
  double line_misfit_m2 = 0;
  for (const SitePoint offset : offsets)
    line_misfit_m2 += cross(axis, offset) * cross(axis, offset);
  const auto& p = best.parameters;
  const bool curves =
      best.sum_of_squares < 0.9 * line_misfit_m2 && p[2] >= 1e-3 && p[2] < kLargestCoordinateM;
  if (!curves) return std::nullopt;
  return Circle{points.mean + SitePoint{p[0], p[1]}, p[2]};
}

}  // namespace navgauge
