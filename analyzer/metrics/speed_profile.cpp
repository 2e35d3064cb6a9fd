#include "analyzer/metrics/speed_profile.hpp"

#include <algorithm>
#include <numbers>

#include "analyzer/metrics/quantile.hpp"

namespace navgauge {
namespace {

constexpr double kNoiseShare = 0.015;
constexpr double kLeastNoiseMps = 0.002;
constexpr double kLongestReachS = 5;
constexpr std::size_t kMostProbes = 2000;

/// The most noise that a speed can have, whether the jitter comes from white or correlated noise.
double noise_bound_mps(const NoiseLevel& noise, std::size_t reach) {
  const double span_s = static_cast<double>(reach + 1) * noise.period_s;
  return std::min(noise.jitter_m * std::sqrt(2 / (noise.period_s * span_s)),
                  noise.wander_m * std::numbers::sqrt2 / span_s);
}

}  // namespace

SpeedProfile::SpeedProfile(TrackView track, std::span<const double> progress_m) {
  time_sums_s_.reserve(track.size() + 1);
  progress_sums_m_.reserve(track.size() + 1);
  for (std::size_t i = 0; i < track.size(); ++i) {
    time_sums_s_.push_back(time_sums_s_.back() + (track[i].time_s - track[0].time_s));
    progress_sums_m_.push_back(progress_sums_m_.back() + progress_m[i]);
  }
}

double SpeedProfile::speed_mps(std::size_t fix, std::size_t reach) const {
  reach = std::min(reach, size() / 2);
  const std::size_t width = std::min(2 * reach + 1, size());
  const std::size_t begin = std::min(fix - std::min(fix, reach), size() - width);
  const auto change = [&](const std::vector<double>& sums) {
    return (sums[begin + width] - sums[begin + width - reach]) -
           (sums[begin + reach] - sums[begin]);
  };
  return std::abs(change(progress_sums_m_)) / std::max(change(time_sums_s_), 1e-6);
}

std::size_t SpeedProfile::choose_reach(const NoiseLevel& noise) const {
  const std::size_t stride = size() / kMostProbes + 1;
  std::size_t reach = 1;
  for (; static_cast<double>(reach) * noise.period_s < kLongestReachS && 4 * reach < size();
       reach += reach / 3 + 1) {
    std::vector<double> speeds_mps;
    std::vector<double> changes_mps;
    for (std::size_t fix = 0; fix < size(); fix += stride) {
      speeds_mps.push_back(speed_mps(fix, 2 * reach));
      changes_mps.push_back(std::abs(speed_mps(fix, reach) - speeds_mps.back()));
    }
    // Doubling the window changes a speed by a half to four fifths of its noise.
    const double noise_mps =
        std::min(1.5 * robust_sigma(std::move(changes_mps)), noise_bound_mps(noise, reach));
    if (noise_mps <= std::max(kNoiseShare * quantile(std::move(speeds_mps), 0.9), kLeastNoiseMps))
      break;
  }
  return reach;
}

}  // namespace navgauge
