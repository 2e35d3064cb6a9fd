#pragma once

#include <string>

#include "analyzer/report/report.hpp"

/// The entry point of the module that holds all of navgauge's Qt code. It starts Qt without a
/// display, and leaves `pdf` empty if that could not be made.
extern "C" [[gnu::visibility("default")]] void navgauge_render_pdf(const navgauge::Report& report,
                                                                   std::string& pdf);
