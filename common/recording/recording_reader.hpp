#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <vector>

#include "common/recording/database.hpp"
#include "common/recording/recording_format.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

/// Reads one consistent state of a .navg file, even one that is being written, and never changes
/// it. Damage throws DatabaseError.
class RecordingReader {
 public:
  /// Throws InputError if the file is no recording, or comes from a newer version.
  explicit RecordingReader(const std::filesystem::path& path);

  std::map<std::string, std::string, std::less<>> setup();
  std::vector<Event> events();

  /// In the order recorded. Returns the number of rows that held no fix.
  std::size_t for_each_fix(const std::function<void(const Fix&)>& on_fix);

 private:
  Database database_;
};

}  // namespace navgauge
