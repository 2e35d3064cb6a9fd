#pragma once

#include <optional>
#include <span>

namespace navgauge {

/// All in the unit of the errors. Those that divide by n - 1 need two errors.
struct ErrorStatistics {
  double max_abs = 0;
  double mean_abs = 0;
  double rms = 0;
  double p95_abs = 0;
  std::optional<double> std;
  /// The normal cloud: expectation, entropy and hyper-entropy (the paper's eqs. 4 to 7).
  double ex = 0;
  std::optional<double> en;
  std::optional<double> he;
  /// Eq. 7 is the root of S² - En², which is negative for about half of all normal samples.
  /// `he` is then the root of its size.
  bool he_imaginary = false;
};

/// Nothing if there are no errors.
std::optional<ErrorStatistics> summarize(std::span<const double> errors);

/// For angles in degrees: they are first brought within a half turn of their circular mean, so that
/// 179° and -179° average to 180° and not to 0°.
std::optional<ErrorStatistics> summarize_angles(std::span<const double> errors_deg);

}  // namespace navgauge
