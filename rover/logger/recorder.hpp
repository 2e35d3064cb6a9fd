#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "common/recording/recording_writer.hpp"

namespace navgauge {

/// Commits to a recording twice a second on a thread of its own, so that the disk never holds up
/// the corrections. While the disk fails it keeps the data in memory and tries again.
class Recorder {
 public:
  /// Throws InputError if the file exists or cannot be made.
  explicit Recorder(const std::filesystem::path& path);

  void add_fix(const Fix& fix);
  void add_raw(RawSource source, Bytes bytes);
  void add_event(std::string_view kind, std::string detail);
  void set_setup(std::string_view key, std::string value);

  /// Whether a source that can wait for the disk should do so.
  bool is_behind() const;

  /// Commits the rest and closes the file. Throws InputError if anything could not be saved.
  void close();

 private:
  /// Accounts for `size` more bytes, unless memory is full. The mutex must be held.
  bool make_room(std::size_t size);
  void commit_until(const std::stop_token& stop);
  void commit();

  std::string shown_path_;
  RecordingWriter writer_;

  mutable std::mutex mutex_;
  std::condition_variable_any wake_;
  RecordingBatch waiting_;
  std::size_t waiting_bytes_ = 0;
  std::optional<UtcTime> latest_time_;
  bool dropping_ = false;
  bool dropped_any_ = false;

  // The commit thread's own.
  RecordingBatch unsaved_;
  std::optional<std::string> failure_;

  std::jthread thread_;
};

}  // namespace navgauge
