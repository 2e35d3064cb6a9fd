#pragma once

#include "base_station/base_position.hpp"
#include "base_station/output.hpp"
#include "common/api/api_server.hpp"

namespace navgauge {

struct BaseOptions {
  Url receiver;
  std::vector<OutputOptions> outputs;
  PositionOptions position;
  ApiOptions api;
};

/// From the flags and the configuration file. Nothing if the user only wanted something printed.
/// Throws InputError.
std::optional<BaseOptions> read_base_options(int argc, const char* const* argv);

}  // namespace navgauge
