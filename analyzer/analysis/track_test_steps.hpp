#pragma once

#include "analyzer/analysis/track_test.hpp"

// The steps of run_track_test, in order. Each fills in part of the test.

namespace navgauge {

/// The path, the projections and the runs' fixes; lists what the runs leave out.
void select_runs(TrackTest& test);

/// The motion along each run, the figures of each and of all, and the gaps.
void measure_runs(TrackTest& test);

/// Warns of whatever suggests that the figures do not mean what the reader will think.
void warn_of_doubts(TrackTest& test);

}  // namespace navgauge
