#include "analyzer/analysis/repeated_rows.hpp"

#include <algorithm>

#include "common/following/quantile.hpp"

namespace navgauge {

namespace {

/// The last digit of the coordinates, going by the smallest change in either.
double resolution_m(TrackView track) {
  // That of degrees with six decimals. Steps that are all longer are those of a steady speed.
  constexpr double kCoarsestM = 0.12;
  // A grid of degrees lies slightly askew in the site frame.
  constexpr double kSkew = 0.01;
  double least_m = kCoarsestM;
  for (std::size_t i = 1; i < track.size(); ++i) {
    const SitePoint step = track[i].position - track[i - 1].position;
    const auto [minor_m, major_m] = std::minmax({std::abs(step.x_m), std::abs(step.y_m)});
    if (major_m > 0) least_m = std::min(least_m, minor_m > kSkew * major_m ? minor_m : major_m);
  }
  return least_m < kCoarsestM ? least_m : 0;
}

}  // namespace

std::size_t merge_repeated_rows(Track& track) {
  if (std::ranges::adjacent_find(track, {}, &TrackPoint::position) == track.end()) return 0;
  // No receiver is slower than 1 Hz: a position that lasts longer is a robot standing still.
  constexpr double kLongestHoldS = 1.5;
  // Rounding makes a slow robot's fixes repeat too, but then the next is only a digit or so away.
  const double rounding_m = 3.5 * resolution_m(track);
  std::vector<double> holds_s;
  std::size_t steps = 0;
  std::size_t repeated = 0;
  for (std::size_t first = 0, i = 1; i < track.size(); ++i) {
    if (track[i].position == track[first].position) continue;
    ++steps;
    if (const double hold_s = track[i].time_s - track[first].time_s;
        hold_s <= kLongestHoldS &&
        squared_norm(track[i].position - track[first].position) > rounding_m * rounding_m) {
      holds_s.push_back(hold_s);
      repeated += i - first > 1 ? 1 : 0;
    }
    first = i;
  }
  if (repeated < 5 || repeated * 10 < holds_s.size() || repeated * 100 < steps) return 0;

  const double longest_repeat_s = 1.25 * quantile(std::move(holds_s), 0.9);
  std::size_t kept = 1;
  for (std::size_t i = 1; i < track.size(); ++i) {
    const TrackPoint& last = track[kept - 1];
    if (track[i].position != last.position || track[i].time_s - last.time_s > longest_repeat_s)
      track[kept++] = track[i];
  }
  const std::size_t merged = track.size() - kept;
  track.resize(kept);
  return merged;
}

}  // namespace navgauge
