#include "common/gnss/sbf_reader.hpp"

#include <numbers>

#include "common/geo/site_frame.hpp"
#include "common/gnss/little_endian.hpp"

namespace navgauge {
namespace {

constexpr unsigned kPvtCartesian = 4006;
constexpr unsigned kPvtGeodetic = 4007;
constexpr unsigned kPosCovGeodetic = 5906;

// SBF marks an unknown value with -2e10, or with all bits set.

std::optional<double> real_at(Bytes block, std::size_t offset) {
  const double value = read_le<float>(block, offset);
  return std::abs(value) < 1e10 ? std::optional{value} : std::nullopt;
}

std::optional<int> count_at(Bytes block, std::size_t offset) {
  const int value = read_le<std::uint16_t>(block, offset);
  return value == UINT16_MAX ? std::nullopt : std::optional{value};
}

Quality quality_of(unsigned mode) {
  switch (mode) {
    case 1:
      return Quality::kSingle;
    case 2:
    case 6:   // SBAS
    case 10:  // PPP
      return Quality::kDgps;
    case 4:
    case 7:
      return Quality::kFixed;
    case 5:
    case 8:
      return Quality::kFloat;
    default:
      return Quality::kOther;
  }
}

std::optional<double> ground_speed_mps(Bytes block, bool cartesian, const Geodetic& position) {
  const auto first = real_at(block, 44);
  const auto second = real_at(block, 48);
  const auto third = real_at(block, 52);
  if (!first || !second || !third) return std::nullopt;
  if (!cartesian) return std::hypot(*first, *second);
  const double lat = to_radians(position.lat_deg);
  const double lon = to_radians(position.lon_deg);
  const double outward = *first * std::cos(lon) + *second * std::sin(lon);
  return std::hypot(*second * std::cos(lon) - *first * std::sin(lon),
                    *third * std::cos(lat) - outward * std::sin(lat));
}

/// From revision 2 on, in centimetres: twice the horizontal RMS, and twice the vertical sigma.
void read_accuracy(Bytes block, Fix& fix) {
  if (block[5] >> 5U < 2 || block.size() < 94 || fix.sigma_east_m) return;
  if (const auto horizontal = count_at(block, 90)) {
    fix.sigma_east_m = fix.sigma_north_m = *horizontal / 200.0 / std::numbers::sqrt2;
  }
  if (const auto vertical = count_at(block, 92)) fix.sigma_up_m = *vertical / 200.0;
}

bool read_pvt(Bytes block, bool cartesian, Account& account) {
  Fix& fix = account.fix;
  account.judged = true;
  if (block[74] != UINT8_MAX) fix.satellites = block[74];
  const unsigned mode = block[14] & 15U;
  if (mode == 0 || block[15] != 0) return true;

  const auto first = read_le<double>(block, 16);
  const auto second = read_le<double>(block, 24);
  const auto third = read_le<double>(block, 32);
  const Geodetic position = cartesian ? to_geodetic(Ecef{first, second, third})
                                      : Geodetic{to_degrees(first), to_degrees(second), third};
  if (!is_on_earth(position)) return false;
  account.solved = account.has_position = true;
  fix.quality = quality_of(mode);
  fix.lat_deg = position.lat_deg;
  fix.lon_deg = position.lon_deg;
  fix.height_m = position.ellipsoid_height_m;
  fix.resolution_m = 1e-9;  // that of a double
  fix.geoid_separation_m = real_at(block, 40);
  fix.speed_mps = ground_speed_mps(block, cartesian, position);
  if (const auto course_deg = real_at(block, 56)) fix.course = CompassHeading{*course_deg};
  fix.base_id = count_at(block, 76);
  if (const auto age = count_at(block, 78)) fix.correction_age_s = *age / 100.0;
  read_accuracy(block, fix);
  return true;
}

void read_covariance(Bytes block, Fix& fix) {
  const auto take = [&](std::size_t offset, std::optional<double>& sigma_m) {
    if (const auto variance = real_at(block, offset); variance >= 0) sigma_m = std::sqrt(*variance);
  };
  take(16, fix.sigma_north_m);
  take(20, fix.sigma_east_m);
  take(24, fix.sigma_up_m);
}

}  // namespace

bool read_sbf(Bytes block, EpochAssembler& epochs) {
  const unsigned number = read_le<std::uint16_t>(block, 4) & 0x1FFFU;
  if (number != kPvtCartesian && number != kPvtGeodetic && number != kPosCovGeodetic) return true;
  if (block.size() < (number == kPosCovGeodetic ? 28U : 80U)) return false;
  const std::chrono::milliseconds time_of_week{read_le<std::uint32_t>(block, 8)};
  const std::chrono::weeks week{read_le<std::uint16_t>(block, 12)};
  if (week.count() > 9999 || time_of_week > std::chrono::weeks{1}) return true;  // no time yet
  Account& account = epochs.native_at(GpsTime{week + time_of_week});
  if (number != kPosCovGeodetic) return read_pvt(block, number == kPvtCartesian, account);
  read_covariance(block, account.fix);
  return true;
}

}  // namespace navgauge
