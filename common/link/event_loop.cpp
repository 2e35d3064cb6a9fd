#include "common/link/event_loop.hpp"

#include <csignal>
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>

namespace navgauge {

namespace asio = boost::asio;

struct EventLoop::Parts {
  asio::io_context context{1};
  asio::signal_set signals{context, SIGINT, SIGTERM};
};

EventLoop::EventLoop() : parts_{std::make_unique<Parts>()} {
  // Under nohup a closed terminal must not end the day's work.
  if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) parts_->signals.add(SIGHUP);
  parts_->signals.async_wait([this](const boost::system::error_code& error, int /*signal*/) {
    if (!error) stop();
  });
}

EventLoop::~EventLoop() = default;

void EventLoop::run() { parts_->context.run(); }

void EventLoop::stop() { parts_->context.stop(); }

void EventLoop::post(std::function<void()> action) {
  asio::post(parts_->context, std::move(action));
}

asio::io_context& EventLoop::context() { return parts_->context; }

struct Timer::Parts {
  explicit Parts(asio::io_context& context) : timer{context} {}

  asio::steady_timer timer;
  /// Asio cannot cancel a wait that has just expired, so each wait checks that it is the latest.
  std::uint64_t latest = 0;
};

Timer::Timer(EventLoop& loop) : parts_{std::make_shared<Parts>(loop.context())} {}

void Timer::at(Clock::time_point time, std::function<void()> action) {
  parts_->timer.expires_at(time);
  parts_->timer.async_wait([weak = std::weak_ptr{parts_}, mine = ++parts_->latest,
                            action = std::move(action)](const boost::system::error_code&) {
    if (const auto parts = weak.lock(); parts && parts->latest == mine) action();
  });
}

void Timer::after(Clock::duration delay, std::function<void()> action) {
  at(Clock::now() + delay, std::move(action));
}

void Timer::cancel() {
  ++parts_->latest;
  parts_->timer.cancel();
}

}  // namespace navgauge
