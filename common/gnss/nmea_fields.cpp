#include "common/gnss/nmea_fields.hpp"

#include <algorithm>

#include "common/core/text.hpp"

namespace navgauge {
namespace {

double resolution_m(std::string_view minutes) {
  constexpr double kMetresPerMinute = 1852;
  const auto point = minutes.find('.');
  const std::size_t decimals = point == std::string_view::npos ? 0 : minutes.size() - point - 1;
  return kMetresPerMinute / kPowersOfTen[std::min(decimals, kPowersOfTen.size() - 1)];
}

/// Above 99 unless both are digits.
int value_of_two_digits(char tens, char ones) {
  return digit_value(tens) > 9 || digit_value(ones) > 9 ? 100 : (tens - '0') * 10 + (ones - '0');
}

}  // namespace

NmeaFields::NmeaFields(std::string_view body) : body_{body} {
  starts_[0] = 0;
  std::size_t count = 0;
  for (std::size_t at = 0; at < body.size() && count < kMostFields; at += kWordBytes) {
    for (auto commas = marks_of(',', body, at); commas != 0; commas &= commas - 1)
      starts_[++count] = at + first_marked(commas) + 1;
  }
  if (count < kMostFields) starts_[++count] = body.size() + 1;
  count_ = std::min(count, kMostFields);
}

double NmeaFields::number_or_nan(std::size_t index) {
  const auto field = text(index);
  if (field.empty()) return NAN;
  double value = parse_plain_decimal(field).value;
  if (std::isnan(value)) value = parse_number(trim(field)).value_or(NAN);
  if (std::abs(value) < 1e9) return value;
  malformed_ = true;
  return NAN;
}

Microseconds NmeaFields::plain_time_of_day(std::string_view text) {
  constexpr std::array kStepsUs{100'000, 10'000, 1000, 100, 10, 1};
  constexpr std::size_t kPoint = 6;
  constexpr Microseconds kUnusual{-1};
  if (text.size() < kPoint + 2 || text.size() > kPoint + 1 + kStepsUs.size() || text[kPoint] != '.')
    return kUnusual;
  const int hour = value_of_two_digits(text[0], text[1]);
  const int minute = value_of_two_digits(text[2], text[3]);
  const int second = value_of_two_digits(text[4], text[5]);
  const int steps = value_of_digits(text.substr(kPoint + 1));
  if (steps < 0 || hour > 23 || minute > 59 || second > 59) return kUnusual;
  return std::chrono::seconds{3600 * hour + 60 * minute + second} +
         Microseconds{steps * kStepsUs[text.size() - kPoint - 2]};
}

std::optional<CivilTime> NmeaFields::date_and_time(std::size_t index) {
  const std::string_view field = text(index);
  if (field.size() < 14 || std::min(field.find_first_not_of("0123456789"), field.size()) != 14 ||
      field.find_first_of("eE") != std::string_view::npos)
    return std::nullopt;
  const auto date = static_cast<int>(parse_integer(field.substr(0, 8)).value_or(0));
  const auto day = make_day(date / 10'000, date / 100 % 100, date % 100);
  const auto time = as_time_of_day(parse_number(field.substr(8)).value_or(NAN));
  return day && time ? std::optional{CivilTime{*day, *time}} : std::nullopt;
}

std::optional<Microseconds> NmeaFields::as_time_of_day(double value) {
  if (std::isnan(value)) return std::nullopt;
  const int hour = static_cast<int>(value) / 10'000;
  const int minute = static_cast<int>(value) / 100 % 100;
  const double second = value - hour * 10'000 - minute * 100;
  const bool may_leap = hour == 23 && minute == 59;
  if (value < 0 || hour > 23 || minute > 59 || second >= (may_leap ? 61 : 60)) {
    malformed_ = true;
    return std::nullopt;
  }
  return std::chrono::hours{hour} + std::chrono::minutes{minute} + from_seconds(second);
}

std::optional<Day> NmeaFields::date(std::size_t index) const {
  const int value = text(index).size() == 6 ? digits(index) : -1;
  if (value < 0) return std::nullopt;
  const int year = value % 100;
  return make_day(year + (year < 80 ? 2000 : 1900), value / 100 % 100, value / 10'000);
}

double NmeaFields::angle_deg(std::size_t index, std::string_view hemispheres, double most_deg) {
  const double value = number_or_nan(index);
  if (std::isnan(value)) return NAN;
  const int degrees = static_cast<int>(value) / 100;
  const double minutes = value - degrees * 100;
  const double angle = degrees + minutes / 60;
  const auto side = text(index + 1);
  // Rounding makes some receivers write 60.000 minutes.
  if (value < 0 || minutes > 60 || angle > most_deg || side.size() != 1 ||
      (side[0] != hemispheres[0] && side[0] != hemispheres[1])) {
    malformed_ = true;
    return NAN;
  }
  return side[0] == hemispheres[0] ? angle : -angle;
}

std::optional<NmeaPosition> NmeaFields::position(std::size_t index) {
  const double lat_deg = angle_deg(index, "NS", 90);
  const double lon_deg = angle_deg(index + 2, "EW", 180);
  if (std::isnan(lat_deg + lon_deg)) return std::nullopt;
  return NmeaPosition{lat_deg, lon_deg, resolution_m(text(index))};
}

}  // namespace navgauge
