#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "common/geo/site_frame.hpp"

// A site's base position, kept in a small TOML file so that tests weeks apart share one frame.

namespace navgauge {

/// Nothing if there is no such file. Throws InputError.
std::optional<Ecef> load_site(const std::filesystem::path& file);

/// The file is there whole or not at all, and never replaces another. Throws InputError.
void save_site(const std::filesystem::path& file, const Ecef& antenna);

}  // namespace navgauge
