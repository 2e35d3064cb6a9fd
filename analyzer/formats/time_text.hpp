#pragma once

#include <optional>
#include <string_view>

#include "common/geo/utc_time.hpp"

namespace navgauge {

/// "2026-05-04" or "2026/5/4". The year comes first: other orders are ambiguous.
std::optional<Day> parse_date(std::string_view text);

/// "14:05:00" with any decimals, after a point or a comma.
std::optional<Microseconds> parse_time_of_day(std::string_view text);

struct Timestamp {
  UtcTime time;
  /// If not, `time` is in an unknown zone.
  bool has_zone = false;
};

/// A date, "T" or a space, a time of day, and "Z" or "+02:00" if the zone is known.
std::optional<Timestamp> parse_timestamp(std::string_view text);

}  // namespace navgauge
