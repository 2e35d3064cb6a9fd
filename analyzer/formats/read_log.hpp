#pragma once

#include <filesystem>

#include "analyzer/formats/log.hpp"
#include "analyzer/formats/read_options.hpp"

namespace navgauge {

/// Recognises the format by content; "-" is standard input, and a folder a ROS 2 bag. Throws
/// InputError, also if the file holds no position. Two kinds of it ask the user to choose:
/// AmbiguousTable (common/table/table_preview.hpp) and AmbiguousTopic (ambiguous_topic.hpp).
Log read_log(const std::filesystem::path& path, const ReadOptions& options = {});

/// The same for a test that looks from above. A pose log keeps only the first of its `poses`.
Log read_flat_log(const std::filesystem::path& path, const ReadOptions& options = {});

/// As read_log, with the wild positions left in. In a robot's own estimate they are what is tested.
Log read_estimate_log(const std::filesystem::path& path, const ReadOptions& options = {});

}  // namespace navgauge
