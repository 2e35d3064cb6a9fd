#pragma once

#include <functional>
#include <memory>
#include <string>

#include "common/core/bytes.hpp"

namespace navgauge {

/// What may wait for one peer.
constexpr std::size_t kMostBacklogBytes = std::size_t{64} * 1024;

/// Each of these may destroy the channel or replace the handlers.
struct ChannelHandlers {
  std::function<void(Bytes)> on_bytes = [](Bytes) {};
  std::function<void(const std::string& cause)> on_loss = [](const std::string&) {};
  /// All that was written has been handed to the system.
  std::function<void()> on_sent = [] {};
};

/// One open port or socket. Destroying it closes it, and no handler is called after that.
class Channel {
 public:
  Channel() = default;
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  virtual ~Channel() = default;

  /// The first call starts reading.
  virtual void set_handlers(ChannelHandlers handlers) = 0;

  /// Never waits, and takes any amount.
  virtual void write(Bytes bytes) = 0;

  /// Tells a socket's peer that nothing follows. Call it when all has been sent.
  virtual void end_output() = 0;

  virtual std::size_t backlog_bytes() const = 0;

  /// Writes the whole message, or nothing if the peer is too far behind.
  bool offer(Bytes message) {
    if (backlog_bytes() + message.size() > kMostBacklogBytes) return false;
    write(message);
    return true;
  }
};

using ChannelPtr = std::unique_ptr<Channel>;

}  // namespace navgauge
