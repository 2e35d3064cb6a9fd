#pragma once

#include <string_view>

namespace navgauge {

// The running log of the base and the rover, on standard error. Any thread may write to it.

void log_info(std::string_view message);
void log_warning(std::string_view message);

}  // namespace navgauge
