#include "analyzer/paths/least_squares.hpp"
#include "analyzer/paths/shape_fits.hpp"

namespace navgauge {

std::optional<Shape> fit_line(const CentredPoints& points) {
  const SitePoint axis = along_first_pass(principal_axis(points.offsets), points.offsets);
  const auto [least_m, most_m] = extent_m(axis, points.offsets);
  if (most_m - least_m < 1e-3) return std::nullopt;
  return Line{points.mean + least_m * axis, points.mean + most_m * axis};
}

}  // namespace navgauge
