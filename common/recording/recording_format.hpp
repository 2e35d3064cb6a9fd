#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/core/bytes.hpp"
#include "common/geo/utc_time.hpp"

// What the writer and the reader of .navg files agree on. docs/recording.md describes it.

namespace navgauge {

constexpr int kRecordingApplicationId = 0x4E415647;  // "NAVG"
constexpr int kRecordingVersion = 1;

namespace setup_key {
constexpr std::string_view kSoftware = "software";
constexpr std::string_view kReceiver = "receiver";
constexpr std::string_view kCorrections = "corrections";
constexpr std::string_view kBaseId = "base_id";
constexpr std::string_view kBasePosition = "base_position";
constexpr std::string_view kSimulated = "simulated";
constexpr std::string_view kDamagedMessages = "damaged_messages";
constexpr std::string_view kClosed = "closed";
}  // namespace setup_key

namespace event_kind {
constexpr std::string_view kLinkUp = "link_up";
constexpr std::string_view kLinkLost = "link_lost";
constexpr std::string_view kBaseMoved = "base_moved";
constexpr std::string_view kDataLost = "data_lost";
}  // namespace event_kind

/// Only the receiver's clock is trusted, so an event has the time of the latest fix, if any.
struct Event {
  std::optional<UtcTime> time;
  std::string kind;
  std::string detail;
};

enum class RawSource { kReceiver, kCorrections };

/// Bytes as they arrived.
struct RawChunk {
  std::optional<UtcTime> time;
  RawSource source = RawSource::kReceiver;
  ByteBuffer bytes;
};

}  // namespace navgauge
