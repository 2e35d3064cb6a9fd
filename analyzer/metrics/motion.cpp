#include "analyzer/metrics/motion.hpp"

#include <algorithm>

#include "analyzer/metrics/smooth_track.hpp"
#include "analyzer/metrics/smoothing_length.hpp"
#include "analyzer/metrics/speed_profile.hpp"
#include "common/core/in_parallel.hpp"

namespace navgauge {
namespace {

/// Bounds the work for each node, however long the window.
constexpr double kMostRadiiInWindow = 100;

/// A gap-free part of one of the tracks.
struct Stretch {
  std::size_t track = 0;
  IndexRange fixes;
  TrackView points;
  NoiseLevel noise;
};

std::vector<Stretch> split_all(std::span<const NoisyTrack> tracks) {
  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    const auto& [track, noise] = tracks[i];
    for (const IndexRange fixes : split_at_gaps(track, noise.period_s)) {
      stretches.push_back({i, fixes, slice(track, fixes), noise});
    }
  }
  return stretches;
}

/// Three digits, so that the printed length, given to --smooth, repeats the figures.
double rounded(double length_m) {
  const double scale = std::pow(10, 2 - std::floor(std::log10(length_m)));
  return std::round(length_m * scale) / scale;
}

/// Returns the time over which the speeds were averaged.
double add_speeds(const Stretch& stretch, const Skeleton& skeleton,
                  std::span<const double> progress_m, Motion& motion) {
  if (stretch.points.size() < 2) return 0;
  const SpeedProfile profile{stretch.points, progress_m, skeleton.stops};
  const std::size_t reach = profile.choose_reach(stretch.noise);
  for (std::size_t i = 0; i < stretch.points.size(); ++i) {
    const double speed_mps = profile.speed_mps(i, reach);
    motion.speed_mps[stretch.fixes.begin + i] = static_cast<float>(speed_mps);
    motion.totals.add_speed(speed_mps);
  }
  return 2 * static_cast<double>(reach) * stretch.noise.period_s;
}

/// Takes over a first part as it is: a day that is one run must not be held twice.
template <typename Value>
void append_part(std::vector<Value>& whole, std::vector<Value> part, std::size_t whole_size) {
  if (whole.empty()) {
    whole = std::move(part);
    return;
  }
  whole.reserve(whole_size);
  whole.insert(whole.end(), part.begin(), part.end());
}

/// Uses up the skeleton's nodes. Returns the time over which the speeds were averaged.
double add_stretch(const Stretch& stretch, std::size_t track_size, Skeleton& skeleton,
                   double smoothing_m, Motion& motion) {
  if (const double radius_m = smoothing_m / kMostRadiiInWindow;
      radius_m > stretch.noise.standing_radius_m()) {
    skeleton.nodes = make_skeleton(stretch.points, radius_m).nodes;
  }
  SmoothTrack smoothed = smooth(stretch.points, skeleton, smoothing_m, stretch.noise.tolerance_m());
  skeleton.nodes = std::vector<Node>{};
  motion.totals += smoothed.totals;
  append_part(motion.course, std::move(smoothed.course), track_size);
  append_part(motion.curvature_per_m, std::move(smoothed.curvature_per_m), track_size);
  motion.speed_mps.resize(track_size);
  return add_speeds(stretch, skeleton, smoothed.progress_m, motion);
}

}  // namespace

Motions measure_motions(std::span<const NoisyTrack> tracks, std::optional<double> smoothing_m) {
  const std::vector<Stretch> stretches = split_all(tracks);
  std::vector<Skeleton> skeletons(stretches.size());
  in_parallel(stretches.size(), [&](std::size_t i) {
    skeletons[i] = make_skeleton(stretches[i].points, stretches[i].noise.standing_radius_m());
  });
  NoiseLevel noisiest;
  for (const Stretch& stretch : stretches) {
    if (stretch.noise.jitter_m >= noisiest.jitter_m) noisiest = stretch.noise;
  }
  Motions motions;
  const SmoothingLength chosen =
      smoothing_m ? SmoothingLength{*smoothing_m} : choose_smoothing_length(skeletons, noisiest);
  motions.smoothing_m = smoothing_m.value_or(rounded(chosen.window_m));
  motions.straight_within_noise = chosen.only_noise;

  motions.each.resize(tracks.size());
  std::vector<double> windows_s(tracks.size());
  in_parallel(tracks.size(), [&](std::size_t index) {
    const TrackView track = tracks[index].track;
    Motion motion{.totals = {.duration_s = track.back().time_s - track.front().time_s}};
    for (const Stretch& stretch : std::ranges::equal_range(stretches, index, {}, &Stretch::track)) {
      Skeleton& skeleton = skeletons[static_cast<std::size_t>(&stretch - stretches.data())];
      windows_s[index] = std::max(windows_s[index], add_stretch(stretch, track.size(), skeleton,
                                                                motions.smoothing_m, motion));
      if (const std::size_t first = stretch.fixes.begin; first > 0)
        motion.totals.length_m += distance(track[first - 1].position, track[first].position);
    }
    motions.each[index] = std::move(motion);
  });
  for (const double window_s : windows_s)
    motions.speed_window_s = std::max(motions.speed_window_s, window_s);
  return motions;
}

}  // namespace navgauge
