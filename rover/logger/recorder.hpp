#pragma once

#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>

#include "common/diagnosis/finding.hpp"
#include "common/recording/recording_writer.hpp"

namespace navgauge {

/// Commits to a recording twice a second on a thread of its own, so that the disk never holds up
/// the corrections. While the disk fails it keeps the data in memory and tries again.
class Recorder {
 public:
  /// Throws InputError if the file exists or cannot be made.
  explicit Recorder(const std::filesystem::path& path);

  // None of these waits for the disk.
  /// False if the fix was dropped, since memory is full.
  bool add_fix(const Fix& fix);
  void add_raw(RawSource source, Bytes bytes);
  void add_event(std::string_view kind, std::string detail);
  void set_setup(std::string_view key, std::string value);
  void put_run(const RecordedRun& run);
  void put_point(const RecordedPoint& point);
  void add_mark(RecordedMark mark);

  /// Ready once the disk has taken, or refused, all that was added so far. It may outlive this.
  std::shared_future<void> next_commit();

  /// Whether a source that can wait for the disk should do so.
  bool is_behind() const;

  /// How long the oldest data that is not yet on the disk has waited.
  double unsaved_s(Instant now) const;

  /// "disk_failed", "disk_slow", "data_lost" and "recording_gone".
  void diagnose(Instant now, Findings& findings) const;

  /// Commits the rest and closes the file; later data is ignored. If the disk fails it throws
  /// InputError and goes on as before.
  void close();

  /// For the end of the program: like close(), but what the disk refuses goes into a new recording
  /// in the temporary folder. Throws InputError unless the recording itself is whole.
  void close_or_rescue();

  const std::filesystem::path& path() const { return path_; }

 private:
  /// Accounts for `size` more bytes, unless memory is full. `mutex_` must be held.
  bool make_room(std::size_t size);
  /// The batch to add to. `mutex_` must be held.
  RecordingBatch& waiting();
  void commit_until(const std::stop_token& stop);
  /// Returns the failure, if any. `disk_mutex_` must be held.
  std::optional<std::string> commit();

  const std::filesystem::path path_;
  const std::string shown_path_;

  std::mutex disk_mutex_;
  std::optional<RecordingWriter> writer_;
  RecordingBatch unsaved_;

  mutable std::mutex mutex_;
  std::condition_variable_any wake_;
  RecordingBatch waiting_;
  std::vector<std::promise<void>> watchers_;
  /// All of the set-up so far, which a rescued part needs too.
  RecordingBatch setup_;
  std::size_t waiting_bytes_ = 0;
  std::optional<Instant> waiting_since_;
  std::optional<Instant> unsaved_since_;
  std::optional<UtcTime> latest_time_;
  std::optional<std::string> failure_;
  bool dropping_ = false;
  bool dropped_any_ = false;
  bool gone_ = false;

  std::jthread thread_;
};

}  // namespace navgauge
