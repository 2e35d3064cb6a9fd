#pragma once

#include <functional>
#include <string_view>

namespace navgauge {

constexpr int kExitDone = 0;
constexpr int kExitBadInput = 2;

/// Runs a program's body, and turns an exception into a message and exit status 2.
int program_main(std::string_view program, const std::function<int()>& body) noexcept;

}  // namespace navgauge
