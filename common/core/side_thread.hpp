#pragma once

#include <pthread.h>

#include <exception>
#include <functional>
#include <optional>

namespace navgauge {

/// Work on a thread that starts on another core. Left to itself, Linux may queue a new thread on
/// its maker's core for over 10 ms, which is as long as most work here takes.
class SideThread {
 public:
  /// If no thread can be had, join() does the work.
  explicit SideThread(std::function<void()> work);
  SideThread(const SideThread&) = delete;
  SideThread& operator=(const SideThread&) = delete;
  ~SideThread();

  /// Waits for the work, once, and throws what it threw.
  void join();

 private:
  static void* run(void* self) noexcept;

  std::function<void()> work_;
  /// Those that the process may use; nothing unless the thread starts on fewer.
  std::optional<cpu_set_t> cores_;
  std::optional<pthread_t> thread_;
  std::exception_ptr thrown_;
};

}  // namespace navgauge
