#pragma once

#include "common/core/bytes.hpp"
#include "common/gnss/epoch_assembler.hpp"

namespace navgauge {

/// Reads a whole Septentrio block into its epoch: PVTGeodetic, PVTCartesian or PosCovGeodetic.
/// False if the fields of such a block make no sense.
bool read_sbf(Bytes block, EpochAssembler& epochs);

}  // namespace navgauge
