#pragma once

#include <string>

#include "common/link/url.hpp"

namespace navgauge {

/// Fetches a caster's source table and lays it out in columns. Throws InputError.
std::string list_mounts(const Url& url);

}  // namespace navgauge
