#include "rover/logger/archive.hpp"

#include <algorithm>
#include <cerrno>
#include <random>

#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kPrefix = "recording-";

bool is_plain_file(const fs::path& path) {
  std::error_code unknown;
  return is_regular_file(symlink_status(path, unknown));
}

std::vector<fs::path> recordings_in(const fs::path& folder) {
  std::vector<fs::path> paths;
  for (const fs::path& path : fs::directory_iterator{folder}) {
    if (is_recording_name(path.filename().string()) && is_plain_file(path)) paths.push_back(path);
  }
  std::ranges::sort(paths);
  return paths;
}

Snapshot open_whole(const fs::path& path) {
  FileHandle file{std::fopen(path.c_str(), "rbe")};
  if (!file) throw std::system_error{errno, std::generic_category(), path.filename()};
  return {std::move(file), file_size(path)};
}

/// The copy has no name by the time it is sent, so nothing is left behind.
Snapshot copy_through(const fs::path& recording, const fs::path& folder) {
  const fs::path copy = folder / fmt::format(".navgauge-copy-{:08x}", std::random_device{}());
  if (!FileHandle{std::fopen(copy.c_str(), "wxe")}) {
    throw std::system_error{errno, std::generic_category(), folder};
  }
  const auto remove_copy = [](const fs::path* path) {
    std::error_code ignored;
    remove(*path, ignored);
  };
  const std::unique_ptr<const fs::path, decltype(remove_copy)> remover{&copy};
  RecordingReader{recording}.copy_to(copy);
  return open_whole(copy);
}

}  // namespace

bool is_recording_name(std::string_view name) {
  return name.ends_with(".navg") && name.size() <= 240 && !name.starts_with('.') &&
         name.find('/') == std::string_view::npos && printable(name) == name;
}

std::vector<ArchiveEntry> list_recordings(const fs::path& folder) {
  std::vector<ArchiveEntry> entries;
  for (const fs::path& path : recordings_in(folder)) {
    ArchiveEntry& entry = entries.emplace_back(ArchiveEntry{path.filename()});
    for (const fs::path& part : {path, write_ahead_log_of(path)}) {
      std::error_code absent;
      const auto size = file_size(part, absent);
      entry.size_bytes += absent ? 0 : size;
    }
    try {
      entry.summary = RecordingReader{path}.summary();
    } catch (const std::runtime_error&) {
      entry.summary.reset();  // it can still be fetched, and mended elsewhere
    }
  }
  return entries;
}

fs::path next_recording_path(const fs::path& folder) {
  std::int64_t highest = 0;
  for (const fs::path& path : fs::directory_iterator{folder}) {
    const std::string name = path.filename();
    if (!name.starts_with(kPrefix)) continue;
    const auto number = parse_integer(name.substr(kPrefix.size(), name.find('.') - kPrefix.size()));
    if (number && *number < INT32_MAX) highest = std::max(highest, *number);
  }
  return folder / fmt::format("{}{:04}.navg", kPrefix, highest + 1);
}

void recover_recordings(const fs::path& folder, const fs::path& except) {
  for (const fs::path& path : recordings_in(folder)) {
    if (path == except || !is_plain_file(write_ahead_log_of(path))) continue;
    try {
      recover_recording(path);
      log_info(fmt::format("{}: it was cut short, and is now a single file again", path.string()));
    } catch (const std::runtime_error& error) {
      log_info(fmt::format("{0}: left as it is ({1}); keep {0}-wal with it", path.string(),
                           error.what()));
    }
  }
}

std::optional<Snapshot> take_snapshot(const fs::path& recording) {
  if (!is_plain_file(recording)) return std::nullopt;
  if (!exists(write_ahead_log_of(recording))) return open_whole(recording);
  // The copy must not take the room that the recording needs.
  constexpr std::uintmax_t kReserveBytes = 50'000'000;
  const std::uintmax_t needed = file_size(recording) + file_size(write_ahead_log_of(recording));
  const fs::path folder = absolute(recording).parent_path();
  for (const fs::path& place : {folder, fs::temp_directory_path()}) {
    if (space(place).available > needed + kReserveBytes) return copy_through(recording, place);
  }
  throw InputError{"There is no room for a copy. Stop the recording; then it needs none."};
}

}  // namespace navgauge
