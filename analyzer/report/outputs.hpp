#pragma once

#include <string>

#include "analyzer/report/report.hpp"

namespace navgauge {

/// For a terminal 100 columns wide.
std::string render_text(const Report& report);

std::string render_json(const Report& report);

}  // namespace navgauge
