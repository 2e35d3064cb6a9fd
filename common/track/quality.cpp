#include "common/track/quality.hpp"

namespace navgauge {

std::string_view quality_key(Quality quality) {
  constexpr std::array<std::string_view, 5> kKeys{"other", "single", "dgps", "float", "fixed"};
  return kKeys.at(static_cast<std::size_t>(quality));
}

std::optional<Quality> parse_quality(std::string_view key) {
  for (const Quality quality : kQualitiesBestFirst) {
    if (quality_key(quality) == key) return quality;
  }
  return std::nullopt;
}

std::string_view quality_label(Quality quality) {
  constexpr std::array<std::string_view, 5> kLabels{"other", "single-point", "DGPS", "RTK float",
                                                    "RTK fixed"};
  return kLabels.at(static_cast<std::size_t>(quality));
}

}  // namespace navgauge
