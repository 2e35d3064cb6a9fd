#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace boost::asio {
class io_context;  // NOLINT(readability-identifier-naming)
}

namespace navgauge {

/// The one thread on which all streams and timers run. It is made before them, and is not run again
/// once any of them is gone.
class EventLoop {
 public:
  /// From here on SIGINT, SIGTERM and SIGHUP stop the loop instead of the process.
  EventLoop();
  ~EventLoop();
  EventLoop(const EventLoop&) = delete;
  EventLoop& operator=(const EventLoop&) = delete;

  /// Returns after stop() or one of those signals.
  void run();
  void stop();

  /// Has the loop call `action` soon. Any thread may do this.
  void post(std::function<void()> action);

  boost::asio::io_context& context();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

class Timer {
 public:
  using Clock = std::chrono::steady_clock;

  explicit Timer(EventLoop& loop);

  /// Each call replaces the action that was waiting.
  void at(Clock::time_point time, std::function<void()> action);
  void after(Clock::duration delay, std::function<void()> action);
  void cancel();

 private:
  struct Parts;
  std::shared_ptr<Parts> parts_;
};

}  // namespace navgauge
