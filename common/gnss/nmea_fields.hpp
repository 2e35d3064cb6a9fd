#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <string_view>

#include "common/core/quick_text.hpp"
#include "common/geo/utc_time.hpp"

namespace navgauge {

constexpr double kMetresPerSecondPerKnot = 1852.0 / 3600;

struct NmeaPosition {
  double lat_deg = 0;
  double lon_deg = 0;
  double resolution_m = 0;
};

/// The fields of one sentence; field 0 is its address. An empty or missing field reads as nothing.
/// So does one that makes no sense, and that marks the sentence as malformed.
class NmeaFields {
 public:
  explicit NmeaFields(std::string_view body);

  std::string_view text(std::size_t index) const {
    if (index >= count_) return {};
    return {body_.data() + starts_[index], starts_[index + 1] - starts_[index] - 1};
  }

  std::optional<double> number(std::size_t index) {
    const double value = number_or_nan(index);
    return std::isnan(value) ? std::nullopt : std::optional{value};
  }

  /// Negative unless the field is one to nine digits, which does not make it malformed.
  int digits(std::size_t index) const { return value_of_digits(text(index)); }

  std::optional<int> integer(std::size_t index) {
    if (const int plain = digits(index); plain >= 0) return plain;
    const auto value = number(index);
    return value ? std::optional{static_cast<int>(*value)} : std::nullopt;
  }

  /// hhmmss.ss
  std::optional<Microseconds> time_of_day(std::size_t index) {
    const Microseconds plain = plain_time_of_day(text(index));
    return plain.count() >= 0 ? plain : as_time_of_day(number_or_nan(index));
  }

  /// ddmmyy, for the years 1980 to 2079. Receivers send zeros until they know the date, so an
  /// impossible one is absent and not malformed.
  std::optional<Day> date(std::size_t index) const;

  /// yyyymmddhhmmss.ss
  std::optional<CivilTime> date_and_time(std::size_t index);

  /// The four fields ddmm.mm,N,dddmm.mm,E.
  std::optional<NmeaPosition> position(std::size_t index);

  bool malformed() const { return malformed_; }

 private:
  static int value_of_digits(std::string_view text) {
    if (text.empty() || text.size() > 9) return -1;
    int value = 0;
    for (const char c : text) {
      if (digit_value(c) > 9) return -1;
      value = 10 * value + static_cast<int>(digit_value(c));
    }
    return value;
  }

  /// Negative unless it is written in the usual way, and is no leap second.
  static Microseconds plain_time_of_day(std::string_view text);

  // These use NaN for nothing: g++ passes an optional through memory, which stalls the processor.
  double number_or_nan(std::size_t index);
  std::optional<Microseconds> as_time_of_day(double value);
  double angle_deg(std::size_t index, std::string_view hemispheres, double most_deg);

  static constexpr std::size_t kMostFields = 16;
  std::string_view body_;
  /// With room for a last word that is all commas.
  std::array<std::size_t, kMostFields + kWordBytes> starts_;
  std::size_t count_ = 0;
  bool malformed_ = false;
};

}  // namespace navgauge
