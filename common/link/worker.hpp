#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "common/link/event_loop.hpp"

namespace navgauge {

/// A thread for work that may wait for a disk, so that the event loop never does.
class Worker {
 public:
  /// Gets the message of the exception that the job threw, if any.
  using Done = std::function<void(const std::optional<std::string>& failure)>;

  explicit Worker(EventLoop& loop) : loop_{loop} {}
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() { finish(); }

  /// Jobs run in order. `done` is then called from the event loop, if that still runs.
  void run(std::function<void()> job, Done done);

  /// Waits for all the jobs.
  void finish();

 private:
  struct Task {
    std::function<void()> job;
    Done done;
  };

  void work(const std::stop_token& stop);

  EventLoop& loop_;
  std::mutex mutex_;
  std::condition_variable_any wake_;
  std::deque<Task> tasks_;
  std::jthread thread_;
};

}  // namespace navgauge
