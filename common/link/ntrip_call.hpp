#pragma once

#include "common/link/dialer.hpp"
#include "common/link/ntrip_protocol.hpp"

namespace navgauge {

/// Calls to one caster, one at a time: connects, asks, and reads the reply.
class NtripCall {
 public:
  struct Handlers {
    /// The caster answered as was hoped.
    std::function<void()> on_accepted = [] {};
    std::function<void(Bytes)> on_body = [](Bytes) {};
    /// The call is over. The cause says what to do; the answer is there if the caster gave one.
    std::function<void(const std::string& cause, std::optional<NtripAnswer>)> on_end;
  };

  /// Throws InputError.
  NtripCall(EventLoop& loop, const Url& url, const NtripTarget& target, Handlers handlers);

  void start(std::string request, NtripAnswer hoped_for);

  /// Ends an accepted call after this long, unless it is called again.
  void expect_within(Timer::Clock::duration patience, std::string cause);

  /// Nothing unless the caster has accepted the call.
  Channel* channel() const { return accepted_ ? channel_.get() : nullptr; }

 private:
  void ask(ChannelPtr channel);
  void read(Bytes bytes);
  void end(const std::string& cause);

  Handlers handlers_;
  Dialer dialer_;
  Timer timer_;
  std::string request_;
  NtripAnswer hoped_for_ = NtripAnswer::kGranted;
  ChannelPtr channel_;
  NtripReply reply_;
  bool accepted_ = false;
};

}  // namespace navgauge
