#include "rover/logger/recorder.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr auto kCommitPeriod = 500ms;
constexpr std::size_t kBehindBytes = 250'000;
/// Half an hour at 20 Hz, and a small part of a 256 MB board.
constexpr std::size_t kMostWaitingBytes = 32'000'000;
constexpr std::size_t kLargestChunkBytes = 1'000'000;

}  // namespace

Recorder::Recorder(const std::filesystem::path& path)
    : path_{path},
      shown_path_{printable(path.string())},
      writer_{path},
      thread_{[this](const std::stop_token& stop) { commit_until(stop); }} {}

RecordingBatch& Recorder::waiting() {
  if (!waiting_since_) waiting_since_ = Instant::clock::now();
  return waiting_;
}

bool Recorder::add_fix(const Fix& fix) {
  const std::scoped_lock lock{mutex_};
  latest_time_ = fix.time;
  if (!make_room(sizeof fix)) return false;
  waiting().fixes.push_back(fix);
  return true;
}

void Recorder::add_raw(RawSource source, Bytes bytes) {
  const std::scoped_lock lock{mutex_};
  if (!make_room(bytes.size())) return;
  std::vector<RawChunk>& raw = waiting().raw;
  auto chunk = std::ranges::find_if(raw, [source](const RawChunk& each) {
    return each.source == source && each.bytes.size() < kLargestChunkBytes;
  });
  if (chunk == raw.end()) chunk = raw.insert(chunk, {latest_time_, source});
  append(chunk->bytes, bytes);
}

void Recorder::add_event(std::string_view kind, std::string detail) {
  const std::scoped_lock lock{mutex_};
  if (!make_room(sizeof(Event) + detail.size())) return;
  waiting().events.push_back({latest_time_, std::string{kind}, std::move(detail)});
}

void Recorder::set_setup(std::string_view key, std::string value) {
  const std::scoped_lock lock{mutex_};
  setup_.setup.insert_or_assign(std::string{key}, value);
  waiting().setup.insert_or_assign(std::string{key}, std::move(value));
}

// What the operator enters is little and cannot be had again, so it is kept even with memory full.

void Recorder::put_run(const RecordedRun& run) {
  const std::scoped_lock lock{mutex_};
  waiting().runs.push_back(run);
}

void Recorder::put_point(const RecordedPoint& point) {
  const std::scoped_lock lock{mutex_};
  waiting().points.push_back(point);
}

void Recorder::add_mark(RecordedMark mark) {
  const std::scoped_lock lock{mutex_};
  waiting().marks.push_back(std::move(mark));
}

bool Recorder::is_behind() const {
  const std::scoped_lock lock{mutex_};
  return waiting_bytes_ >= kBehindBytes;
}

double Recorder::unsaved_s(Instant now) const {
  const std::scoped_lock lock{mutex_};
  return std::max(0.0, seconds_between(unsaved_since_.value_or(waiting_since_.value_or(now)), now));
}

void Recorder::diagnose(Instant now, Findings& findings) const {
  const double waited_s = unsaved_s(now);
  const std::scoped_lock lock{mutex_};
  if (failure_) {
    findings.push_back(
        {"disk_failed", tr("{}: cannot record: {}. The last {:.0f} s wait in memory: "
                           "keep the rover on, and free some disk space.",
                           shown_path_, *failure_, waited_s)});
  } else if (waited_s > 2) {
    findings.push_back(
        {"disk_slow", tr("{}: the disk is slow. The last {:.0f} s wait in memory, and "
                         "a power cut would lose them.",
                         shown_path_, waited_s)});
  }
  if (dropped_any_) {
    findings.push_back({"data_lost", tr("{}: the disk failed for so long that memory ran out, and "
                                        "the recording has a gap.",
                                        shown_path_)});
  }
  if (gone_) {
    findings.push_back({"recording_gone", tr("{}: the file was moved or deleted, or its disk "
                                             "unplugged. Put it back, or start a new recording.",
                                             shown_path_)});
  }
}

bool Recorder::make_room(std::size_t size) {
  if (waiting_bytes_ < kMostWaitingBytes) {
    waiting_bytes_ += size;
    if (waiting_bytes_ >= kBehindBytes) wake_.notify_one();
    return true;
  }
  if (!std::exchange(dropping_, true)) {
    dropped_any_ = true;
    waiting().events.push_back({latest_time_, std::string{event_kind::kDataLost},
                                "the disk failed for so long that memory ran out"});
  }
  return false;
}

void Recorder::commit_until(const std::stop_token& stop) {
  while (!stop.stop_requested()) {
    {
      std::unique_lock lock{mutex_};
      wake_.wait_for(lock, stop, kCommitPeriod,
                     [this] { return !failure_ && waiting_bytes_ >= kBehindBytes; });
    }
    const std::scoped_lock lock{disk_mutex_};
    if (!writer_) return;
    commit();
  }
}

std::shared_future<void> Recorder::next_commit() {
  const std::scoped_lock lock{mutex_};
  return watchers_.emplace_back().get_future();
}

std::optional<std::string> Recorder::commit() {
  std::vector<std::promise<void>> watchers;
  {
    const std::scoped_lock lock{mutex_};
    watchers.swap(watchers_);
  }
  std::optional<std::string> failure;
  try {
    if (!unsaved_.empty()) writer_->write(unsaved_);
    {
      const std::scoped_lock lock{mutex_};
      unsaved_ = std::exchange(waiting_, {});
      unsaved_since_ = std::exchange(waiting_since_, {});
      waiting_bytes_ = 0;
      dropping_ = false;
    }
    if (!unsaved_.empty()) writer_->write(unsaved_);
    unsaved_ = {};
  } catch (const DatabaseError& error) {
    failure = error.what();
  }
  // Writes to a deleted file succeed, and are lost when it is closed.
  std::error_code unknown;
  const bool gone = !exists(path_, unknown) || !exists(write_ahead_log_of(path_), unknown);
  std::unique_lock lock{mutex_};
  gone_ = gone;
  if (!failure) unsaved_since_.reset();
  const bool has_recovered = std::exchange(failure_, failure) && !failure;
  lock.unlock();
  for (std::promise<void>& watcher : watchers) watcher.set_value();
  if (has_recovered) log_info(fmt::format("{}: recording again", shown_path_));
  return failure;
}

void Recorder::close() {
  const std::scoped_lock lock{disk_mutex_};
  if (!writer_) return;
  if (const auto failure = commit()) {
    throw InputError{"{}: the end of the recording cannot be saved: {}. Free some disk space.",
                     shown_path_, *failure};
  }
  try {
    writer_->close();
  } catch (const DatabaseError& error) {
    log_warning(fmt::format(
        "{0}: all is saved, but part of it stays in {0}-wal: {1}. Keep the two together.",
        shown_path_, error.what()));
  }
  writer_.reset();
}

void Recorder::close_or_rescue() {
  thread_ = {};
  try {
    close();
  } catch (const InputError& error) {
    const auto spare = std::filesystem::temp_directory_path() /
                       fmt::format("navgauge-rescued-{:08x}.navg", std::random_device{}());
    std::string fate = tr("The end is in {} instead", spare.string());
    try {
      RecordingWriter rescue{spare};
      rescue.write(unsaved_);
      rescue.write(waiting_);
      rescue.write(setup_);
      rescue.close();
    } catch (const std::runtime_error&) {
      fate = tr("The last {:.0f} s are lost", unsaved_s(Instant::clock::now()));
    }
    throw InputError{"{} {}. Keep {}-wal with the recording.", error.what(), fate, shown_path_};
  }
  if (gone_)
    throw InputError{"{}: the file was moved or deleted while it was recorded.", shown_path_};
  if (dropped_any_) {
    throw InputError{"{}: part of the recording was lost while the disk failed. Check the disk.",
                     shown_path_};
  }
}

}  // namespace navgauge
