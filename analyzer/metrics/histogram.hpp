#pragma once

#include <array>
#include <span>

namespace navgauge {

constexpr std::size_t kHistogramBins = 11;

/// Bins centred on zero, the outer two open (the paper's Tables 2 and 4).
struct Histogram {
  double bin_width_m = 0;
  std::array<double, kHistogramBins> probability{};

  /// The edge between `bin` and the next. An error on an edge counts in the bin nearer zero.
  double upper_edge_m(std::size_t bin) const {
    return (static_cast<double>(bin) - (kHistogramBins - 2) / 2.0) * bin_width_m;
  }
};

/// The smallest of 1, 2 and 5 times a power of ten, and at least 0.02 m, whose nine inner bins hold
/// every error.
double default_bin_width_m(double max_abs_m);

/// Needs one error.
Histogram make_histogram(std::span<const double> errors_m, double bin_width_m);

}  // namespace navgauge
