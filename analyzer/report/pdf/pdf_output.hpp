#pragma once

#include <string>

#include "analyzer/report/report.hpp"

namespace navgauge {

/// The bytes of an A4 PDF with vector plots; empty if Qt cannot make one. It needs a QApplication.
std::string render_pdf(const Report& report);

}  // namespace navgauge
