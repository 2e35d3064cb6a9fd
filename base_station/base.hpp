#pragma once

#include <list>

#include "base_station/base_options.hpp"
#include "common/gnss/receiver_decoder.hpp"
#include "common/gnss/rtcm_framer.hpp"

namespace navgauge {

/// Forwards each good RTCM 3 frame from the receiver to every output. It stops the loop when a
/// replayed receiver has ended and the outputs have drained.
class Base {
 public:
  /// Throws InputError for a bad URL or site.
  Base(EventLoop& loop, const BaseOptions& options);
  Base(const Base&) = delete;
  Base& operator=(const Base&) = delete;

  Findings diagnose(Instant now) const;

  const RtcmCounts& counts() const { return framer_.counts(); }
  const LinkWatch& receiver() const { return link_; }
  const std::list<Output>& outputs() const { return outputs_; }
  const CorrectionWatch& corrections() const { return corrections_; }
  const BasePosition& position() const { return position_; }

 private:
  void on_bytes(Bytes bytes);
  void on_state(const LinkState& state);
  void forward(Bytes frame);
  void supervise();
  void stop_when_drained();

  EventLoop& loop_;
  LinkWatch link_;
  RtcmFramer framer_;
  /// For what the receiver says besides RTCM.
  ReceiverDecoder decoder_;
  CorrectionWatch corrections_;
  FindingLog log_;
  Instant started_;
  Timer supervisor_;
  Timer drain_timer_;
  std::unique_ptr<Stream> receiver_;
  std::list<Output> outputs_;
  BasePosition position_;
};

}  // namespace navgauge
