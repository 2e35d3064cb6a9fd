#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include <boost/asio/write.hpp>

#include "common/core/bytes.hpp"

namespace navgauge {

/// What may wait for one peer. A peer that falls further behind loses whole messages.
constexpr std::size_t kMostBacklogBytes = std::size_t{64} * 1024;

/// Reads and writes one open Asio port or socket until it fails or is closed.
template <typename Device>
class Connection : public std::enable_shared_from_this<Connection<Device>> {
 public:
  using BytesHandler = std::function<void(Bytes)>;
  using LossHandler = std::function<void(const std::string& cause)>;

  static std::shared_ptr<Connection> start(Device device, BytesHandler on_bytes,
                                           LossHandler on_loss) {
    auto connection =
        std::make_shared<Connection>(std::move(device), std::move(on_bytes), std::move(on_loss));
    connection->read();
    return connection;
  }

  Connection(Device device, BytesHandler on_bytes, LossHandler on_loss)
      : device_{std::move(device)}, on_bytes_{std::move(on_bytes)}, on_loss_{std::move(on_loss)} {}

  void write(Bytes message) {
    if (!open_ || backlog_bytes() + message.size() > kMostBacklogBytes) return;
    append(waiting_, message);
    if (sending_.empty()) send();
  }

  std::size_t backlog_bytes() const { return sending_.size() + waiting_.size(); }
  bool is_open() const { return open_; }

  /// No handler is called after this.
  void close() {
    open_ = false;
    boost::system::error_code ignored;
    device_.lowest_layer().close(ignored);
  }

 private:
  void read() {
    device_.async_read_some(boost::asio::buffer(received_),
                            [self = this->shared_from_this()](
                                const boost::system::error_code& error, std::size_t size) {
                              if (!self->survives(error)) return;
                              self->on_bytes_(Bytes{self->received_}.first(size));
                              if (self->open_) self->read();
                            });
  }

  void send() {
    sending_.swap(waiting_);
    boost::asio::async_write(
        device_, boost::asio::buffer(sending_),
        [self = this->shared_from_this()](const boost::system::error_code& error, std::size_t) {
          self->sending_.clear();
          if (self->survives(error) && !self->waiting_.empty()) self->send();
        });
  }

  bool survives(const boost::system::error_code& error) {
    if (open_ && error) {
      close();
      on_loss_(error == boost::asio::error::eof ? "closed at the other end" : error.message());
    }
    return open_;
  }

  Device device_;
  BytesHandler on_bytes_;
  LossHandler on_loss_;
  std::array<std::uint8_t, 4096> received_{};
  ByteBuffer sending_;
  ByteBuffer waiting_;
  bool open_ = true;
};

}  // namespace navgauge
