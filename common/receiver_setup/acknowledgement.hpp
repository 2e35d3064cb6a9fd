#pragma once

#include <optional>
#include <string>

#include "common/receiver_setup/receiver_commands.hpp"

namespace navgauge {

struct Acknowledgement {
  bool accepted = false;
  /// The receiver's own words for a refusal.
  std::string reason;
};

/// Looks for the answer to `command` in all that the receiver has said since it was sent.
std::optional<Acknowledgement> find_acknowledgement(ReceiverMake make,
                                                    const ReceiverCommand& command, Bytes heard);

}  // namespace navgauge
