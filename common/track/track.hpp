#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "common/geo/angle.hpp"
#include "common/geo/site_point.hpp"

namespace navgauge {

/// Where the robot was at one instant, in the site frame.
struct TrackPoint {
  double time_s = 0;
  SitePoint position;
  /// From a heading source, never from the motion.
  std::optional<Yaw> yaw;
};

/// Strictly increasing in time.
using Track = std::vector<TrackPoint>;
using TrackView = std::span<const TrackPoint>;

/// Indices from `begin` up to, but not including, `end`.
struct IndexRange {
  std::size_t begin = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - begin; }
  friend bool operator==(IndexRange, IndexRange) = default;
};

inline TrackView slice(TrackView track, IndexRange range) {
  return track.subspan(range.begin, range.size());
}

/// A step longer than this many usual periods is a gap.
constexpr double kGapPeriods = 5;

/// The median time step; 0 with fewer than two points.
double usual_period_s(TrackView track);

bool is_gap(double step_s, double period_s);

/// The stretches between gaps, in order. They cover the track.
std::vector<IndexRange> split_at_gaps(TrackView track, double period_s);

}  // namespace navgauge
