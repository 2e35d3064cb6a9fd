#pragma once

#include <memory>
#include <vector>

#include "common/gnss/rtcm_framer.hpp"
#include "common/link/stream.hpp"

namespace navgauge {

/// Forwards each good RTCM 3 frame from the receiver, unchanged, to every output. It stops the loop
/// when a replayed receiver has ended and the outputs have drained.
class Relay {
 public:
  /// Throws InputError for a bad URL.
  Relay(EventLoop& loop, const Url& receiver, const std::vector<Url>& outputs);
  Relay(const Relay&) = delete;
  Relay& operator=(const Relay&) = delete;

  const RtcmCounts& counts() const { return framer_.counts(); }

 private:
  void forward(Bytes frame);
  void stop_when_drained();
  std::size_t largest_backlog_bytes() const;

  EventLoop& loop_;
  RtcmFramer framer_;
  Timer drain_timer_;
  std::unique_ptr<Stream> receiver_;
  std::vector<std::unique_ptr<Stream>> outputs_;
};

}  // namespace navgauge
