#pragma once

#include "analyzer/vslam/module_test.hpp"

namespace navgauge {

// Clause 7.3: how nearly, and how soon, the module's frame must lie along the walls.
constexpr double kWallAngleDeg = 3;
constexpr double kWallTimeS = 20;

/// A path's last part, as a report names the file.
std::string shown_file_name(const std::string& path);

/// Adds all that needs the request's --reference. Throws InputError.
void compare_with_reference(const ModuleRequest& request, ModuleTest& test);

}  // namespace navgauge
