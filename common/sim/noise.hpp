#pragma once

#include <cmath>
#include <cstdint>
#include <random>

#include "common/geo/angle.hpp"

namespace navgauge {

/// Standard normal numbers. The standard library's distributions differ between its versions, and
/// a seed must give the same run everywhere.
class Gaussian {
 public:
  /// Different `stream` numbers give independent sequences from one seed.
  Gaussian(std::uint32_t seed, std::uint32_t stream)
      : engine_{std::uint64_t{seed} << 32U | stream} {}

  double operator()() {
    const double radius = std::sqrt(-2 * std::log(uniform()));  // Box and Muller (1958)
    return radius * std::cos(2 * kPi * uniform());
  }

 private:
  double uniform() { return (static_cast<double>(engine_() >> 11U) + 0.5) * 0x1p-53; }

  std::mt19937_64 engine_;
};

/// First-order Gauss-Markov noise of variance 1; white if the correlation time is 0.
class CorrelatedNoise {
 public:
  CorrelatedNoise(double correlation_s, std::uint32_t seed, std::uint32_t stream)
      : correlation_s_{correlation_s}, gaussian_{seed, stream}, value_{gaussian_()} {}

  double advance(double step_s) {
    const double kept = correlation_s_ > 0 ? std::exp(-step_s / correlation_s_) : 0;
    value_ = kept * value_ + std::sqrt(1 - kept * kept) * gaussian_();
    return value_;
  }

 private:
  double correlation_s_;
  Gaussian gaussian_;
  double value_;
};

}  // namespace navgauge
