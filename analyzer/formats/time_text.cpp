#include "analyzer/formats/time_text.hpp"

#include <algorithm>
#include <array>

#include "common/core/text.hpp"

namespace navgauge {
namespace {

using std::chrono::hours;
using std::chrono::minutes;

std::optional<int> small_integer(std::string_view text) {
  const auto value = text.size() <= 4 ? parse_integer(text) : std::nullopt;
  return value && *value >= 0 ? std::optional{static_cast<int>(*value)} : std::nullopt;
}

std::optional<std::array<std::string_view, 3>> three_parts(std::string_view text,
                                                           std::string_view separators) {
  const auto first = text.find_first_of(separators);
  const auto last = text.find_last_of(separators);
  if (first == last) return std::nullopt;
  return std::array{text.substr(0, first), text.substr(first + 1, last - first - 1),
                    text.substr(last + 1)};
}

/// "Z", "+02", "+0200" or "+02:00"
std::optional<minutes> parse_zone(std::string_view text) {
  if (text == "Z") return minutes{0};
  if (text.size() != 3 && text.size() != 5 && text.size() != 6) return std::nullopt;
  const auto hour = small_integer(text.substr(1, 2));
  const auto minute = text.size() == 3 ? 0 : small_integer(text.substr(text.size() - 2));
  if (!hour || !minute || text[0] == 'Z') return std::nullopt;
  return (text[0] == '-' ? -1 : 1) * (hours{*hour} + minutes{*minute});
}

}  // namespace

std::optional<Day> parse_date(std::string_view text) {
  const auto parts = three_parts(text, "-/");
  if (!parts) return std::nullopt;
  const auto& [year, month, day] = *parts;
  return make_day(small_integer(year).value_or(0), small_integer(month).value_or(0),
                  small_integer(day).value_or(0));
}

std::optional<Microseconds> parse_time_of_day(std::string_view text) {
  const auto parts = three_parts(text, ":");
  if (!parts) return std::nullopt;
  std::string seconds{(*parts)[2]};
  std::ranges::replace(seconds, ',', '.');
  const auto hour = small_integer((*parts)[0]);
  const auto minute = small_integer((*parts)[1]);
  const auto second = parse_number(seconds);
  if (!hour || !minute || !second || *hour > 23 || *minute > 59 || *second < 0 || *second >= 61)
    return std::nullopt;
  return hours{*hour} + minutes{*minute} + from_seconds(*second);
}

std::optional<Timestamp> parse_timestamp(std::string_view text) {
  const auto date_end = text.find_first_of("T ");
  if (date_end == std::string_view::npos) return std::nullopt;
  const std::string_view rest = text.substr(date_end + 1);
  const auto zone_start = rest.find_first_of("Z+-");
  const bool has_zone = zone_start != std::string_view::npos;
  const auto day = parse_date(text.substr(0, date_end));
  const auto time_of_day = parse_time_of_day(trim(rest.substr(0, zone_start)));
  const auto zone = has_zone ? parse_zone(rest.substr(zone_start)) : minutes{0};
  if (!day || !time_of_day || !zone) return std::nullopt;
  return Timestamp{to_utc(CivilTime{*day, *time_of_day - *zone}), has_zone};
}

}  // namespace navgauge
