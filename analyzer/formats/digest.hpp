#pragma once

#include <filesystem>

#include "analyzer/formats/log.hpp"

namespace navgauge {

/// A file's size and SHA-256. Throws InputError.
InputRecord digest_file(const std::filesystem::path& path);

}  // namespace navgauge
