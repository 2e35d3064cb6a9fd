#pragma once

#include "common/link/channel.hpp"
#include "common/link/event_loop.hpp"
#include "common/link/url.hpp"

namespace navgauge {

/// Accepts TCP connections.
class Listener {
 public:
  /// Throws an InputError that starts with `what` if it cannot listen there.
  Listener(EventLoop& loop, const HostPort& address, std::string_view what,
           std::function<void(ChannelPtr)> on_channel);
  ~Listener();
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;

  std::uint16_t port() const;

 private:
  struct Parts;

  void accept();

  std::unique_ptr<Parts> parts_;
};

}  // namespace navgauge
