#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "common/core/bytes.hpp"
#include "common/geo/site_frame.hpp"

// The commands that make a receiver a base or a rover. None of them writes to its flash memory.

namespace navgauge {

enum class ReceiverMake { kF9p, kNovatel, kUnicore };

/// Reads "f9p", "novatel" or "unicore". Throws an InputError that starts with `what`.
ReceiverMake parse_receiver_make(std::string_view text, std::string_view what);

struct ReceiverCommand {
  /// For the log. For NovAtel and Unicore it is the command itself.
  std::string label;
  ByteBuffer bytes;
  /// Not every model or firmware knows it, and the receiver works without.
  bool optional = false;
};

using ReceiverCommands = std::vector<ReceiverCommand>;

struct SurveyGoal {
  std::chrono::seconds duration{120};
  /// Only an F9P takes this into account.
  double accuracy_m = 2;
};

ReceiverCommands survey_commands(ReceiverMake make, const SurveyGoal& goal);
ReceiverCommands fixed_base_commands(ReceiverMake make, const Ecef& antenna);

/// `rate_hz` must divide 1000.
ReceiverCommands rover_commands(ReceiverMake make, int rate_hz);

}  // namespace navgauge
