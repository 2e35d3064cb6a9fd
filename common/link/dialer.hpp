#pragma once

#include "common/link/channel.hpp"
#include "common/link/event_loop.hpp"
#include "common/link/url.hpp"

namespace navgauge {

struct TlsSettings {
  /// The authorities to trust, in place of the system's.
  std::optional<std::string> ca_file;
};

/// Makes connections to one server, one at a time.
class Dialer {
 public:
  /// Gets the channel, or nothing and the cause.
  using Handler = std::function<void(ChannelPtr, const std::string& cause)>;

  /// With `tls` the server must show a trusted certificate for its name. Throws InputError if the
  /// authorities cannot be read.
  Dialer(EventLoop& loop, HostPort server, const std::optional<TlsSettings>& tls, Handler handler);
  ~Dialer();
  Dialer(const Dialer&) = delete;
  Dialer& operator=(const Dialer&) = delete;

  /// The name is looked up every time, since its address may have changed.
  void dial();

 private:
  class Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace navgauge
