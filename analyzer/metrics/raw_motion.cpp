#include "analyzer/metrics/raw_motion.hpp"

namespace navgauge {

MotionTotals measure_raw_motion(TrackView track, double period_s) {
  MotionTotals totals;
  SitePoint last_step;
  double last_chord_m = 0;
  for (std::size_t i = 1; i < track.size(); ++i) {
    const SitePoint step = track[i].position - track[i - 1].position;
    const double chord_m = norm(step);
    const double step_s = track[i].time_s - track[i - 1].time_s;
    totals.length_m += chord_m;
    if (is_gap(step_s, period_s)) {
      last_chord_m = 0;
      continue;
    }
    totals.add_speed(chord_m / step_s);
    // No circle passes through three fixes of which two coincide.
    const double sides_m3 = last_chord_m * chord_m * norm(last_step + step);
    if (sides_m3 > 1e-24) totals.add_curvature(2 * cross(last_step, step) / sides_m3, 1);
    last_step = step;
    last_chord_m = chord_m;
  }
  if (!track.empty()) totals.duration_s = track.back().time_s - track.front().time_s;
  return totals;
}

}  // namespace navgauge
