#pragma once

#include <string>

#include "common/core/input_error.hpp"

namespace navgauge {

/// The message of the InputError that `action` throws.
template <typename Action>
std::string input_error_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(nothing was thrown)";
}

}  // namespace navgauge
