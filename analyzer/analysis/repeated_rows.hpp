#pragma once

#include "common/track/track.hpp"

namespace navgauge {

/// Where a logger wrote rows faster than the receiver gave fixes, keeps only the first row of each
/// fix. Returns how many rows went.
std::size_t merge_repeated_rows(Track& track);

}  // namespace navgauge
