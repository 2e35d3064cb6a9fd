#pragma once

#include <functional>
#include <span>
#include <vector>

#include "common/geo/site_point.hpp"

// The solvers that the fits share. Eigen is slow to compile, so it stays behind them.

namespace navgauge {

/// Fills the residuals for a set of parameters.
using Residuals =
    std::function<void(std::span<const double> parameters, std::span<double> residuals)>;

struct Solution {
  std::vector<double> parameters;
  double sum_of_squares = 0;
};

/// The nearest minimum of the sum of `count` squared residuals (Levenberg-Marquardt).
Solution minimize(const Residuals& residuals, std::size_t count, const std::vector<double>& start);

/// The weights with which the columns best add up to `target`.
Solution regress(const std::vector<std::vector<double>>& columns,
                 const std::vector<double>& target);

/// The direction in which points about the origin spread most, as a unit vector.
SitePoint principal_axis(std::span<const SitePoint> centred);

}  // namespace navgauge
