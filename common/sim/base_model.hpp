#pragma once

#include "common/core/bytes.hpp"
#include "common/sim/scenario.hpp"

namespace navgauge {

constexpr int kSimulatedBaseId = 1;

/// One second's RTCM 3 from a base at the site's origin: its position, the simulator's mark and a
/// GPS MSM4. The frames are well formed, but every range is marked invalid, so that a real receiver
/// can compute nothing from them.
ByteBuffer simulate_base_epoch(const Scenario& scenario, std::chrono::seconds elapsed);

}  // namespace navgauge
