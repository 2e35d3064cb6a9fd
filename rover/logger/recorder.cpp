#include "rover/logger/recorder.hpp"

#include <algorithm>
#include <utility>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr auto kCommitPeriod = 500ms;
constexpr std::size_t kBehindBytes = 500'000;
/// Half an hour at 20 Hz, and a small part of a 256 MB board.
constexpr std::size_t kMostWaitingBytes = 32'000'000;

}  // namespace

Recorder::Recorder(const std::filesystem::path& path)
    : shown_path_{printable(path.string())},
      writer_{path},
      thread_{[this](const std::stop_token& stop) { commit_until(stop); }} {}

void Recorder::add_fix(const Fix& fix) {
  const std::scoped_lock lock{mutex_};
  latest_time_ = fix.time;
  if (make_room(sizeof fix)) waiting_.fixes.push_back(fix);
}

void Recorder::add_raw(RawSource source, Bytes bytes) {
  const std::scoped_lock lock{mutex_};
  if (!make_room(bytes.size())) return;
  auto chunk = std::ranges::find(waiting_.raw, source, &RawChunk::source);
  if (chunk == waiting_.raw.end()) chunk = waiting_.raw.insert(chunk, {latest_time_, source});
  append(chunk->bytes, bytes);
}

void Recorder::add_event(std::string_view kind, std::string detail) {
  const std::scoped_lock lock{mutex_};
  if (!make_room(sizeof(Event) + detail.size())) return;
  waiting_.events.push_back({latest_time_, std::string{kind}, std::move(detail)});
}

void Recorder::set_setup(std::string_view key, std::string value) {
  const std::scoped_lock lock{mutex_};
  waiting_.setup.insert_or_assign(std::string{key}, std::move(value));
}

bool Recorder::is_behind() const {
  const std::scoped_lock lock{mutex_};
  return waiting_bytes_ >= kBehindBytes;
}

bool Recorder::make_room(std::size_t size) {
  if (waiting_bytes_ < kMostWaitingBytes) {
    waiting_bytes_ += size;
    if (waiting_bytes_ >= kBehindBytes) wake_.notify_one();
    return true;
  }
  if (!std::exchange(dropping_, true)) {
    dropped_any_ = true;
    waiting_.events.push_back({latest_time_, std::string{event_kind::kDataLost},
                               "the disk failed for so long that memory ran out"});
    log_warning(
        fmt::format("{}: memory is full; data is being lost until the disk works", shown_path_));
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
    commit();
  }
}

void Recorder::commit() {
  try {
    if (failure_) {
      writer_.write(unsaved_);
      failure_.reset();
      log_info(fmt::format("{}: recording again", shown_path_));
    }
    {
      const std::scoped_lock lock{mutex_};
      unsaved_ = std::exchange(waiting_, {});
      waiting_bytes_ = 0;
      dropping_ = false;
    }
    if (!unsaved_.empty()) writer_.write(unsaved_);
  } catch (const DatabaseError& error) {
    if (!failure_) {
      log_warning(
          fmt::format("{}: cannot record: {}. Keeping the data in memory; free some disk space.",
                      shown_path_, error.what()));
    }
    failure_ = error.what();
  }
}

void Recorder::close() {
  thread_.request_stop();
  thread_.join();
  commit();
  try {
    if (!failure_) writer_.close();
  } catch (const DatabaseError& error) {
    failure_ = error.what();
  }
  if (failure_) {
    throw InputError{
        "{0}: the end of the recording could not be saved: {1}. Keep {0}-wal with it, and check "
        "the disk.",
        shown_path_, *failure_};
  }
  if (dropped_any_) {
    throw InputError{"{}: part of the recording was lost while the disk failed. Check the disk.",
                     shown_path_};
  }
}

}  // namespace navgauge
