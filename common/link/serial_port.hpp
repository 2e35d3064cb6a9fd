#pragma once

#include <string>

#include "common/link/channel.hpp"
#include "common/link/event_loop.hpp"

namespace navgauge {

bool is_standard_baud(std::int64_t baud);

struct OpenedPort {
  ChannelPtr channel;
  /// Without a channel: the cause and what to do.
  std::string cause;
  /// Changes the speed for as long as the channel lives.
  std::function<void(unsigned baud)> set_baud;
};

/// Raw, 8 bits, no parity, one stop bit, no flow control, and locked against other programs.
OpenedPort open_serial_port(EventLoop& loop, const std::string& path, unsigned baud);

}  // namespace navgauge
