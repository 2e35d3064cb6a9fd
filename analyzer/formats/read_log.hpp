#pragma once

#include <filesystem>

#include "analyzer/formats/log.hpp"

namespace navgauge {

/// Recognises the format by content. Throws InputError, also if the file holds no position.
Log read_log(const std::filesystem::path& path);

}  // namespace navgauge
