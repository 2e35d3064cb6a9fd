#pragma once

#include "analyzer/metrics/motion_totals.hpp"
#include "common/track/track.hpp"

namespace navgauge {

/// The paper's arithmetic on bare fixes: chords, chord over time step, and the circle through each
/// three neighbours. A gap's chord counts for length and duration only.
MotionTotals measure_raw_motion(TrackView track, double period_s);

}  // namespace navgauge
