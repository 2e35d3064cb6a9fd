#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "common/shape/shape.hpp"

namespace navgauge {

/// The kinds of shape that can be fitted: "circle", "line", "sine" and "quad".
std::vector<std::string_view> fittable_kinds();

/// The shape of that kind with the least sum of squared deviations from the points, which are in
/// driving order. Throws InputError if they define none.
Shape fit_shape(std::string_view kind, std::span<const SitePoint> points);

}  // namespace navgauge
