#pragma once

#include <string>

#include "analyzer/report/report.hpp"

namespace navgauge {

/// Loads Qt, which nothing else in the program needs, and renders the PDF. Throws InputError.
std::string load_and_render_pdf(const Report& report);

}  // namespace navgauge
