#pragma once

#include <netinet/tcp.h>
#include <sys/socket.h>

#include <array>
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/write.hpp>

#include "common/link/channel.hpp"

// Only the few files that open ports and sockets include this, and with it Asio.

namespace navgauge {

/// Sends each frame at once, keeps stale data from piling up in the system, and notices within
/// about 20 s a peer that vanished without a word, as one does when Wi-Fi drops. A socket that
/// refuses an option still works, so errors are ignored.
inline void tune_socket(int socket) {
  const auto set = [&](int level, int option, int value) {
    ::setsockopt(socket, level, option, &value, sizeof value);
  };
  set(IPPROTO_TCP, TCP_NODELAY, 1);
  set(IPPROTO_TCP, TCP_NOTSENT_LOWAT, 16'384);
  set(SOL_SOCKET, SO_KEEPALIVE, 1);
  set(IPPROTO_TCP, TCP_KEEPIDLE, 10);
  set(IPPROTO_TCP, TCP_KEEPINTVL, 5);
  set(IPPROTO_TCP, TCP_USER_TIMEOUT, 20'000);
}

template <typename Device>
class AsioChannel final : public Channel {
 public:
  /// `device` is shared so that an operation in flight keeps it alive.
  explicit AsioChannel(std::shared_ptr<Device> device)
      : state_{std::make_shared<State>(State{std::move(device)})} {}
  ~AsioChannel() override { close(*state_); }

  void set_handlers(ChannelHandlers handlers) override {
    const auto fresh = std::make_shared<const ChannelHandlers>(std::move(handlers));
    if (!std::exchange(state_->handlers, fresh)) read(state_);
  }

  void write(Bytes bytes) override {
    if (!state_->open || bytes.empty()) return;
    append(state_->waiting, bytes);
    if (state_->sending.empty()) send(state_);
  }

  void end_output() override {
    ::shutdown(state_->device->lowest_layer().native_handle(), SHUT_WR);
  }

  std::size_t backlog_bytes() const override {
    return state_->sending.size() + state_->waiting.size();
  }

 private:
  using Error = boost::system::error_code;

  struct State {
    std::shared_ptr<Device> device;
    /// Each call goes through a copy of this pointer, since a handler may replace itself.
    std::shared_ptr<const ChannelHandlers> handlers;
    std::array<std::uint8_t, 4096> received{};
    ByteBuffer sending;
    ByteBuffer waiting;
    bool open = true;
  };

  static void close(State& state) {
    state.open = false;
    Error ignored;
    state.device->lowest_layer().close(ignored);  // NOLINT(bugprone-unused-return-value)
  }

  static void read(const std::shared_ptr<State>& state) {
    state->device->async_read_some(boost::asio::buffer(state->received),
                                   [state](const Error& error, std::size_t size) {
                                     if (!survives(*state, error)) return;
                                     std::shared_ptr {
                                       state->handlers
                                     } -> on_bytes(Bytes{state->received}.first(size));
                                     if (state->open) read(state);
                                   });
  }

  static void send(const std::shared_ptr<State>& state) {
    state->sending.swap(state->waiting);
    boost::asio::async_write(*state->device, boost::asio::buffer(state->sending),
                             [state](const Error& error, std::size_t /*size*/) {
                               state->sending.clear();
                               if (!survives(*state, error)) return;
                               if (state->waiting.empty()) {
                                 std::shared_ptr { state->handlers } -> on_sent();
                               } else {
                                 send(state);
                               }
                             });
  }

  static bool survives(State& state, const Error& error) {
    if (state.open && error) {
      close(state);
      std::shared_ptr {
        state.handlers
      } -> on_loss(error == boost::asio::error::eof ? "closed at the other end" : error.message());
    }
    return state.open;
  }

  std::shared_ptr<State> state_;
};

}  // namespace navgauge
