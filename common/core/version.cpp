#include "common/core/version.hpp"

namespace navgauge {

std::string_view version() { return NAVGAUGE_VERSION; }

}  // namespace navgauge
