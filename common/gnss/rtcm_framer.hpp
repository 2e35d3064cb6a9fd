#pragma once

#include <cstdint>
#include <functional>

#include "common/core/bytes.hpp"

namespace navgauge {

std::uint32_t crc24q(Bytes bytes);

/// Wraps at most 1023 bytes in an RTCM 3 header and CRC.
ByteBuffer make_rtcm_frame(Bytes payload);

/// What lies between a whole frame's header and CRC.
Bytes rtcm_payload(Bytes frame);

struct RtcmCounts {
  std::uint64_t frames = 0;
  /// Starts of frames whose CRC was wrong. Another protocol's bytes can look like such a start.
  std::uint64_t bad_crc = 0;
  std::uint64_t skipped_bytes = 0;
};

/// Finds the RTCM 3 frames with a good CRC in a byte stream, however it is cut into pieces.
class RtcmFramer {
 public:
  /// Gets each whole frame, header and CRC included. The bytes last only for the call.
  using FrameHandler = std::function<void(Bytes)>;

  explicit RtcmFramer(FrameHandler on_frame) : on_frame_{std::move(on_frame)} {}

  void push(Bytes bytes);

  /// Says that the stream ended or broke, releasing frames held up behind a false start.
  void flush();

  const RtcmCounts& counts() const { return counts_; }

 private:
  void scan(bool more_may_come);

  FrameHandler on_frame_;
  ByteBuffer pending_;
  RtcmCounts counts_;
};

}  // namespace navgauge
