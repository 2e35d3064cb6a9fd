#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace navgauge {

inline std::filesystem::path shared_folder() {
  const char* const folder = std::getenv("NAVGAUGE_SHARED");
  return folder == nullptr ? "/nonexistent" : folder;
}

/// Tests on real logs skip themselves when this is false.
inline bool has_shared_data() { return is_directory(shared_folder() / "data"); }

inline std::string shared_file(const std::filesystem::path& name) {
  std::ostringstream content;
  content << std::ifstream{shared_folder() / name, std::ios::binary}.rdbuf();
  return content.str();
}

}  // namespace navgauge
