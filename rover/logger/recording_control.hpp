#pragma once

#include "common/link/worker.hpp"
#include "rover/logger/logbook.hpp"

namespace navgauge {

struct RecordingOptions {
  std::filesystem::path folder;
  /// To record from the start.
  std::optional<std::filesystem::path> file;
  /// To record from the start, under the next free name.
  bool at_once = false;
};

/// Opens and closes recordings in one folder without ever making the event loop wait.
class RecordingControl {
 public:
  /// `on_opened` is called for each new recording. Throws InputError.
  RecordingControl(EventLoop& loop, const RecordingOptions& options,
                   std::function<void(Logbook&)> on_opened);

  /// Nothing while no recording is open.
  Logbook* logbook() const { return logbook_.get(); }

  // These throw OutOfTurn. An empty name means the next free one.
  void open(const std::string& name, Worker::Done done);
  void close(Worker::Done done);

  /// Call after the loop has stopped. Throws InputError if anything could not be saved.
  void finish();

  /// Those of the Recorder, and "disk_low".
  void diagnose(Instant now, Findings& findings) const;

  const std::filesystem::path& folder() const { return folder_; }
  std::optional<std::uintmax_t> free_bytes() const { return free_bytes_; }
  bool is_changing() const { return changing_; }

 private:
  void adopt(std::unique_ptr<Logbook> logbook);
  void keep_trying_to_open();
  void measure_space();

  std::filesystem::path folder_;
  std::function<void(Logbook&)> on_opened_;
  std::unique_ptr<Logbook> logbook_;
  /// The worker's while `changing_`.
  std::unique_ptr<Logbook> opened_;
  bool changing_ = false;
  std::optional<std::string> open_failure_;
  std::optional<std::uintmax_t> free_bytes_;
  Timer space_timer_;
  Timer retry_timer_;
  Worker worker_;
};

}  // namespace navgauge
