#pragma once

#include <string_view>

#include "common/core/bytes.hpp"
#include "common/gnss/epoch_assembler.hpp"

// Reads the position and heading logs of NovAtel and Unicore receivers into their epochs: BESTPOS,
// BESTGNSSPOS, BESTNAV, HEADING, HEADING2, DUALANTENNAHEADING and UNIHEADING.
// Each function returns false if the fields of such a log make no sense.

namespace navgauge {

/// Takes the text between `#` and `*`.
bool read_novatel_text(std::string_view log, EpochAssembler& epochs);

// These take a whole frame.
bool read_novatel_binary(Bytes frame, EpochAssembler& epochs);
bool read_unicore_binary(Bytes frame, EpochAssembler& epochs);

}  // namespace navgauge
