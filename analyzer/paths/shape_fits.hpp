#pragma once

#include <optional>
#include <span>

#include "common/shape/shape.hpp"

// One fit for each shape; fit_shape.cpp holds the table of them. Each gives nothing if the points
// define no such shape.

namespace navgauge {

/// Points in driving order, less their mean, which keeps the solvers well conditioned.
struct CentredPoints {
  SitePoint mean;
  std::span<const SitePoint> offsets;
};

std::optional<Shape> fit_circle(const CentredPoints& points);
std::optional<Shape> fit_line(const CentredPoints& points);
std::optional<Shape> fit_sine(const CentredPoints& points);
std::optional<Shape> fit_quad(const CentredPoints& points);

/// `axis` or its opposite, whichever the robot first drove along.
SitePoint along_first_pass(SitePoint axis, std::span<const SitePoint> points);

/// The least and the greatest coordinate of the points along `axis`.
std::pair<double, double> extent_m(SitePoint axis, std::span<const SitePoint> points);

/// At most `most` of the points, evenly spread.
std::vector<SitePoint> thinned(std::span<const SitePoint> points, std::size_t most);

}  // namespace navgauge
