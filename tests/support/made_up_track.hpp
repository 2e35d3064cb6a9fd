#pragma once

#include <cstdint>
#include <functional>

#include "common/sim/noise.hpp"
#include "common/track/track.hpp"

namespace navgauge {

struct Sampling {
  double rate_hz = 10;
  /// Per axis.
  double noise_m = 0;
  /// 0 for white noise.
  double correlation_s = 0;
  std::uint32_t seed = 1;
};

/// Where the robot truly is at a time in seconds.
using Trajectory = std::function<SitePoint(double)>;

inline Track made_up_track(const Trajectory& truth, double duration_s,
                           const Sampling& sampling = {}) {
  CorrelatedNoise east{sampling.correlation_s, sampling.seed, 1};
  CorrelatedNoise north{sampling.correlation_s, sampling.seed, 2};
  const double step_s = 1 / sampling.rate_hz;
  Track track;
  for (int i = 0; i <= std::lround(duration_s * sampling.rate_hz); ++i) {
    const SitePoint noise{east.advance(step_s), north.advance(step_s)};
    track.push_back({i * step_s, truth(i * step_s) + sampling.noise_m * noise});
  }
  return track;
}

/// Drives from point to point at 1 m/s. A repeated point is a wait of 10 s.
inline Track drive_through(const std::vector<SitePoint>& points, const Sampling& sampling = {}) {
  const auto leg_s = [&](std::size_t i) {
    return points[i] == points[i + 1] ? 10 : distance(points[i], points[i + 1]);
  };
  double duration_s = 0;
  for (std::size_t i = 0; i + 1 < points.size(); ++i) duration_s += leg_s(i);
  const auto truth = [&](double time_s) {
    for (std::size_t i = 0; i + 1 < points.size(); time_s -= leg_s(i++)) {
      if (time_s < leg_s(i)) return points[i] + time_s / leg_s(i) * (points[i + 1] - points[i]);
    }
    return points.back();
  };
  return made_up_track(truth, duration_s, sampling);
}

}  // namespace navgauge
