#pragma once

#include "base_station/base.hpp"

namespace navgauge {

/// GET /api/status. `base` must outlive the routes.
std::vector<ApiRoute> base_routes(const Base& base);

}  // namespace navgauge
