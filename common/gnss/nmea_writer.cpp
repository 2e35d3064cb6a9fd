#include "common/gnss/nmea_writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/gnss/checksums.hpp"
#include "common/gnss/nmea_fields.hpp"

namespace navgauge {
namespace {

std::string field(std::optional<double> value, int decimals) {
  return value ? fmt::format("{:.{}f}", *value, decimals) : std::string{};
}

std::string time_field(const Fix& fix) {
  const auto clock = read_clock(to_civil(fix.time).time_of_day);
  return fmt::format("{:02}{:02}{:02}.{:03}", clock.hour, clock.minute, clock.second,
                     clock.millisecond);
}

std::string date_field(const Fix& fix) {
  if (!fix.dated) return {};
  const std::chrono::year_month_day date{to_civil(fix.time).day};
  return fmt::format("{:02}{:02}{:02}", unsigned{date.day()}, unsigned{date.month()},
                     int{date.year()} % 100);
}

std::string angle_fields(double angle_deg, int degree_digits, std::string_view hemispheres) {
  // Rounding in whole units first keeps 59.999999999 minutes from printing as 60.
  constexpr long long kUnitsPerMinute = 100'000'000;
  const long long units = std::llround(std::abs(angle_deg) * 60 * kUnitsPerMinute);
  const long long minutes = units / kUnitsPerMinute;
  return fmt::format("{:0{}}{:02}.{:08},{}", minutes / 60, degree_digits, minutes % 60,
                     units % kUnitsPerMinute, hemispheres[angle_deg < 0 ? 1 : 0]);
}

std::string position_fields(const Fix& fix) {
  return angle_fields(fix.lat_deg, 2, "NS") + ',' + angle_fields(fix.lon_deg, 3, "EW");
}

std::string make_rmc(const Fix& fix) {
  constexpr std::string_view kModeByQuality = "EADFR";
  return make_sentence(
      fmt::format("GNRMC,{},A,{},{},{},{},,,{}", time_field(fix), position_fields(fix),
                  fix.speed_mps ? field(*fix.speed_mps / kMetresPerSecondPerKnot, 3) : "",
                  fix.course ? field(fix.course->deg, 2) : "", date_field(fix),
                  kModeByQuality.at(static_cast<std::size_t>(fix.quality))));
}

std::string make_gst(const Fix& fix) {
  const double north_m = *fix.sigma_north_m;
  const double east_m = *fix.sigma_east_m;
  return make_sentence(fmt::format("GNGST,{},,{:.3f},{:.3f},{},{:.3f},{:.3f},{}", time_field(fix),
                                   std::max(north_m, east_m), std::min(north_m, east_m),
                                   north_m >= east_m ? "0.0" : "90.0", north_m, east_m,
                                   field(fix.sigma_up_m, 3)));
}

}  // namespace

std::string make_sentence(std::string_view body) {
  return fmt::format("${}*{:02X}\r\n", body, nmea_checksum(body));
}

std::string make_gga(const Fix& fix) {
  constexpr std::string_view kCodeByQuality = "61254";
  return make_sentence(
      fmt::format("GNGGA,{},{},{},{},{},{},M,{},M,{},{}", time_field(fix), position_fields(fix),
                  kCodeByQuality.at(static_cast<std::size_t>(fix.quality)),
                  fix.satellites ? fmt::format("{:02}", *fix.satellites) : "", field(fix.hdop, 1),
                  fix.height_m ? field(*fix.height_m - fix.geoid_separation_m.value_or(0), 3) : "",
                  field(fix.geoid_separation_m, 3), field(fix.correction_age_s, 1),
                  fix.base_id ? fmt::format("{:04}", *fix.base_id) : ""));
}

std::string make_nmea_epoch(const Fix& fix) {
  std::string text = make_gga(fix) + make_rmc(fix);
  if (fix.sigma_north_m && fix.sigma_east_m) text += make_gst(fix);
  if (fix.heading) text += make_sentence(fmt::format("GNHDT,{:.3f},T", fix.heading->deg));
  return text;
}

}  // namespace navgauge
