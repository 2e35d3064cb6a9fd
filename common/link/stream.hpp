#pragma once

#include <functional>
#include <memory>
#include <string>

#include "common/core/bytes.hpp"
#include "common/link/event_loop.hpp"
#include "common/link/url.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

/// What a stream is for, which decides whether file:// replays or writes and what sim:// plays.
enum class StreamRole {
  kCorrectionsIn,
  kCorrectionsOut,
  kRoverReceiver,  ///< corrections out, positions in
};

struct LinkState {
  bool up = false;
  /// In words; when down, the cause and what to do.
  std::string detail;

  friend bool operator==(const LinkState&, const LinkState&) = default;
};

/// A stream calls these from the event loop, never before it runs.
struct StreamHandlers {
  std::function<void(Bytes)> on_bytes = [](Bytes) {};
  /// Called only when the state changes.
  std::function<void(const LinkState&)> on_state = [](const LinkState&) {};
  /// A replay or a simulation is over. Live streams never end.
  std::function<void()> on_end = [] {};
  /// A replay or a simulation waits while this is false. Live streams cannot.
  std::function<bool()> can_take_more = [] { return true; };
  /// Where the rover is, for a caster that asks.
  std::function<std::optional<Fix>()> position = [] { return std::optional<Fix>{}; };
};

/// A byte stream that reconnects by itself.
class Stream {
 public:
  Stream() = default;
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  virtual ~Stream() = default;

  /// Never waits. While the link is down or clogged the message is dropped, whole.
  virtual void write(Bytes message) = 0;

  /// Bytes accepted and not yet handed to the system.
  virtual std::size_t backlog_bytes() const { return 0; }
};

/// The speed of a serial port; nothing for baud=auto. Throws InputError.
std::optional<unsigned> baud_of(const Url& url);

/// Throws InputError for an unknown kind of stream or baud rate. It opens nothing.
void check_kind_and_baud(const Url& url);

/// Throws InputError for a fault that waiting cannot mend. An absent device or server is none.
std::unique_ptr<Stream> open_stream(EventLoop& loop, const Url& url, StreamRole role,
                                    StreamHandlers handlers);

}  // namespace navgauge
