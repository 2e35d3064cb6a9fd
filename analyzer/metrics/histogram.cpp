#include "analyzer/metrics/histogram.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace navgauge {
namespace {

constexpr int kOuterBin = kHistogramBins / 2;

int bins_from_zero(double error_m, double bin_width_m) {
  // The margin keeps a typed 0.09 on its edge, though 0.09 / 0.02 rounds to just above 4.5.
  const double bins = std::ceil(std::abs(error_m) / bin_width_m - 0.5 - 1e-9);
  return static_cast<int>(std::min<double>(bins, kOuterBin));
}

}  // namespace

double default_bin_width_m(double max_abs_m) {
  assert(std::isfinite(max_abs_m));
  for (int exponent = 0;; ++exponent) {
    for (const double step_cm : {2, 5, 10}) {
      const double width_m = step_cm * std::pow(10, exponent) / 100;
      if (bins_from_zero(max_abs_m, width_m) < kOuterBin) return width_m;
    }
  }
}

Histogram make_histogram(std::span<const double> errors_m, double bin_width_m) {
  assert(!errors_m.empty() && bin_width_m > 0);
  Histogram histogram{bin_width_m};
  for (const double error_m : errors_m) {
    const int steps = bins_from_zero(error_m, bin_width_m);
    const int bin = kOuterBin + (error_m < 0 ? -steps : steps);
    histogram.probability[static_cast<std::size_t>(bin)] += 1;
  }
  for (double& share : histogram.probability) share /= static_cast<double>(errors_m.size());
  return histogram;
}

}  // namespace navgauge
