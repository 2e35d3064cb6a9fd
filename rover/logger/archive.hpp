#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <vector>

#include "common/recording/recording_reader.hpp"

// The folder of recordings. Every function here waits for the disk.

namespace navgauge {

struct ArchiveEntry {
  std::string name;
  std::uint64_t size_bytes = 0;
  /// Nothing if the file cannot be read as a recording.
  std::optional<RecordingSummary> summary;
};

/// Whether the text names a .navg file directly in the folder, and not a hidden one.
bool is_recording_name(std::string_view name);

/// By name. Links are left out, since they may lead anywhere.
std::vector<ArchiveEntry> list_recordings(const std::filesystem::path& folder);

/// "recording-0008.navg" after "recording-0007.navg". The board's clock is no use for names.
std::filesystem::path next_recording_path(const std::filesystem::path& folder);

/// Makes single files of the recordings that a crash left with a -wal file.
void recover_recordings(const std::filesystem::path& folder, const std::filesystem::path& except);

struct Snapshot {
  std::shared_ptr<std::FILE> file;
  std::uint64_t size_bytes = 0;
};

/// One consistent state of a recording, as a single file. Nothing if there is no such recording.
/// Throws std::runtime_error.
std::optional<Snapshot> take_snapshot(const std::filesystem::path& recording);

}  // namespace navgauge
