#pragma once

#include "analyzer/report/report.hpp"

namespace navgauge {

struct Log;
struct PointTest;
struct TrackTest;

Report make_info_report(const Log& log);
Report make_track_report(const TrackTest& test, WithPlots with_plots);
Report make_point_report(const PointTest& test, WithPlots with_plots);

}  // namespace navgauge
