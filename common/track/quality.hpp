#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace navgauge {

/// How a position was solved, from worst to best.
enum class Quality : std::uint8_t {
  kOther,  ///< dead reckoning, entered by hand, or not stated
  kSingle,
  kDgps,
  kFloat,
  kFixed,
};

inline constexpr std::array<Quality, 5> kQualitiesBestFirst{
    Quality::kFixed, Quality::kFloat, Quality::kDgps, Quality::kSingle, Quality::kOther};

/// The word used in flags, JSON and recordings: "fixed", "float", "dgps", "single" or "other".
std::string_view quality_key(Quality quality);
std::optional<Quality> parse_quality(std::string_view key);

/// The words used in prose, such as "RTK fixed".
std::string_view quality_label(Quality quality);

}  // namespace navgauge
