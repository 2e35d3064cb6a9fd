#pragma once

#include <string>
#include <string_view>

#include "common/track/fix.hpp"

namespace navgauge {

/// The address of the sentence by which the simulator marks its output.
constexpr std::string_view kSimulatorAddress = "PNVGSIM";

/// `body` with its `$`, checksum and line end.
std::string make_sentence(std::string_view body);

/// Positions have eight decimals of minutes (0.02 mm).
std::string make_gga(const Fix& fix);

/// GGA and RMC, then GST and HDT if the fix has sigmas and a heading.
std::string make_nmea_epoch(const Fix& fix);

}  // namespace navgauge
