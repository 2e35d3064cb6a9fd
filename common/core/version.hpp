#pragma once

#include <string_view>

namespace navgauge {

/// The software version, as "1.2.3".
std::string_view version();

}  // namespace navgauge
