#pragma once

#include <optional>

#include "common/gnss/receiver_decoder.hpp"
#include "common/gnss/rtcm_framer.hpp"

namespace navgauge {

/// Tells how much time a logged stream spans so far, from its fixes or its RTCM observations.
class StreamClock {
 public:
  StreamClock();

  void push(Bytes bytes);
  double elapsed_s() const { return elapsed_s_; }

 private:
  enum class Source { kFixes, kObservations };

  void see(Source source, double time_s);

  ReceiverDecoder decoder_;
  RtcmFramer framer_;
  /// The kind that spoke first; the two count from different starts.
  std::optional<Source> source_;
  double latest_s_ = 0;
  double elapsed_s_ = 0;
};

}  // namespace navgauge
