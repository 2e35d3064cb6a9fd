#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "common/core/bytes.hpp"

// RTCM 3 observation messages, legacy and MSM. Frames are whole, header and CRC included.

namespace navgauge {

/// In the order of the MSM numbers.
enum class Constellation : std::uint8_t { kGps, kGlonass, kGalileo, kSbas, kQzss, kBeidou, kNavic };
constexpr std::size_t kConstellations = 7;

std::string_view constellation_name(Constellation constellation);

struct ObservationHeader {
  Constellation constellation = Constellation::kGps;
  /// 1 to 7; 0 for a legacy message.
  int msm_level = 0;
  /// As sent: comparable only within one constellation and family of messages.
  std::uint32_t time_tag = 0;
  /// The multiple-message bit. A rover releases an epoch only when it is clear.
  bool more_follow = false;
  /// A bit for each satellite. A legacy message gives only their number, as that many bits.
  std::uint64_t satellites = 0;
};

/// Nothing for any other message, or one too short for its header.
std::optional<ObservationHeader> read_observation_header(Bytes frame);

/// The observation message with its multiple-message bit set or cleared, and a new CRC.
ByteBuffer with_more_follow(Bytes frame, bool more_follow);

/// An MSM5, MSM6 or MSM7 as MSM4: without Doppler, with ranges to 18 mm and phases to 0.6 mm.
/// Nothing for any other message, or one shorter than its masks say.
std::optional<ByteBuffer> to_msm4(Bytes frame);

/// An MSM4 with only the signals of the two bands that dual-band rovers track. Nothing for any
/// other message, or if there is nothing to leave out.
std::optional<ByteBuffer> to_two_bands(Bytes frame);

}  // namespace navgauge
