#pragma once

#include "analyzer/analysis/track_test.hpp"

namespace navgauge {

/// Starts a track test: selects the logs' fixes in the frame that the options or the plan give, and
/// puts the path in it, unless that is to be fitted. Throws InputError.
TrackTest lay_out_site(std::span<const Log> logs, const TrackTestOptions& options);

/// The origin of the plan that the operator's runs were made on, if they share one that is near.
std::optional<LatLon> recorded_origin(const Log& log, const Interval& time_s);

}  // namespace navgauge
