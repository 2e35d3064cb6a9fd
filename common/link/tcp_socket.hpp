#pragma once

#include <netinet/tcp.h>

#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>

namespace navgauge {

using Tcp = boost::asio::ip::tcp;

/// Sends each frame at once, and notices within about 20 s a peer that vanished without a word, as
/// one does when Wi-Fi drops. A socket that refuses an option still works, so errors are ignored.
inline void tune_for_corrections(Tcp::socket& socket) {
  const auto set = [&](int level, int option, int value) {
    ::setsockopt(socket.native_handle(), level, option, &value, sizeof value);
  };
  set(IPPROTO_TCP, TCP_NODELAY, 1);
  set(SOL_SOCKET, SO_KEEPALIVE, 1);
  set(IPPROTO_TCP, TCP_KEEPIDLE, 10);
  set(IPPROTO_TCP, TCP_KEEPINTVL, 5);
  set(IPPROTO_TCP, TCP_USER_TIMEOUT, 20'000);
}

}  // namespace navgauge
