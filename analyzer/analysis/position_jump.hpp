#pragma once

#include <optional>
#include <string>

#include "common/following/noise_level.hpp"

namespace navgauge {

/// A wrong RTK fix or a corrupt row steps aside at a speed that the fixes around it never reach.
/// Tells of the first such step, if there is one.
std::optional<std::string> jump_warning(TrackView points, const NoiseLevel& noise);

}  // namespace navgauge
