#include "common/track/track.hpp"

#include <algorithm>

namespace navgauge {

double usual_period_s(TrackView track) {
  if (track.size() < 2) return 0;
  std::vector<double> steps_s(track.size() - 1);
  for (std::size_t i = 0; i < steps_s.size(); ++i) {
    steps_s[i] = track[i + 1].time_s - track[i].time_s;
  }
  const auto middle = steps_s.begin() + (std::ssize(steps_s) - 1) / 2;
  std::ranges::nth_element(steps_s, middle);
  return *middle;
}

bool is_gap(double step_s, double period_s) {
  // The margin keeps a step of exactly five periods from becoming a gap through round-off.
  return step_s > kGapPeriods * period_s * (1 + 1e-6);
}

std::vector<IndexRange> split_at_gaps(TrackView track, double period_s) {
  std::vector<IndexRange> stretches;
  std::size_t begin = 0;
  for (std::size_t i = 1; i <= track.size(); ++i) {
    if (i == track.size() || is_gap(track[i].time_s - track[i - 1].time_s, period_s)) {
      stretches.push_back({begin, i});
      begin = i;
    }
  }
  return stretches;
}

}  // namespace navgauge
