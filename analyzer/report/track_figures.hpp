#pragma once

#include "analyzer/analysis/track_test.hpp"
#include "analyzer/report/figures.hpp"

namespace navgauge {

/// Sets the path, the settings, /overall, /runs and /gaps.
void set_track_figures(Figures& figures, const TrackTest& test);

}  // namespace navgauge
