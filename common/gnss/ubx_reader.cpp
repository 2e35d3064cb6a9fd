#include "common/gnss/ubx_reader.hpp"

#include <array>
#include <numbers>

#include "common/gnss/little_endian.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

constexpr double kMetresPerDegree = 60 * 1852;

double signed_at(Bytes payload, std::size_t offset) {
  return read_le<std::int32_t>(payload, offset);
}

double unsigned_at(Bytes payload, std::size_t offset) {
  return read_le<std::uint32_t>(payload, offset);
}

/// A value whose last digits are in a signed byte elsewhere, in the units of that byte.
double refined_at(Bytes payload, std::size_t offset, double factor, std::size_t addition) {
  return signed_at(payload, offset) * factor + read_le<std::int8_t>(payload, addition);
}

milliseconds time_of_week_at(Bytes payload, std::size_t offset) {
  return milliseconds{read_le<std::uint32_t>(payload, offset)};
}

Quality quality_of(unsigned carrier_solution, bool differential) {
  if (carrier_solution == 2) return Quality::kFixed;
  if (carrier_solution == 1) return Quality::kFloat;
  return differential ? Quality::kDgps : Quality::kSingle;
}

/// False if the position is impossible.
bool set_position(Account& account, Account::Detail detail, const Geodetic& position,
                  double geoid_height_m, double horizontal_m, double vertical_m) {
  if (!is_on_earth(position)) return false;
  if (account.detail > detail) return true;
  account.detail = detail;
  account.has_position = true;
  Fix& fix = account.fix;
  fix.lat_deg = position.lat_deg;
  fix.lon_deg = position.lon_deg;
  fix.height_m = position.ellipsoid_height_m;
  fix.geoid_separation_m = position.ellipsoid_height_m - geoid_height_m;
  fix.resolution_m = (detail == Account::Detail::kFull ? 1e-9 : 1e-7) * kMetresPerDegree;
  fix.sigma_east_m = fix.sigma_north_m = horizontal_m / std::numbers::sqrt2;
  fix.sigma_up_m = vertical_m;
  return true;
}

/// NAV-PVT gives only a range; this is its upper end.
std::optional<double> correction_age_s(unsigned range) {
  constexpr std::array<double, 12> kEndsS{1, 2, 5, 10, 15, 20, 30, 45, 60, 90, 120, 120};
  return range >= 1 && range <= kEndsS.size() ? std::optional{kEndsS[range - 1]} : std::nullopt;
}

}  // namespace

bool UbxReader::read(Bytes frame) {
  const Bytes payload = frame.subspan(6, frame.size() - 8);
  if (payload.empty()) return true;  // a poll
  switch (frame[2] << 8 | frame[3]) {
    case 0x0107:
      return payload.size() >= 84 && read_pvt(payload);  // 84 bytes on u-blox 7, then 92
    case 0x0114:
      return payload.size() >= 36 && read_high_precision(payload);
    case 0x013C:
      return payload.size() >= (payload[0] == 0 ? 40U : 64U) && read_baseline(payload);
    case 0x013B:
      if (payload.size() >= 40) read_survey(payload);
      return payload.size() >= 40;
    case 0x0232:
      if (payload.size() < 8) return false;
      // Bit 0: a bad CRC. Bits 1 and 2: 0 if the firmware does not tell, 1 not used, 2 used.
      ++((payload[1] & 1U) != 0 || (payload[1] >> 1U & 3U) == 1 ? status_.corrections_refused
                                                                : status_.corrections_taken);
      return true;
    default:
      return true;
  }
}

Account& UbxReader::account_at(milliseconds time_of_week) {
  if (time_of_week == known_time_of_week_) return epochs_.native_at(known_time_of_day_, {});
  const Microseconds shifted = known_time_of_day_ + (time_of_week - known_time_of_week_);
  return epochs_.native_at((shifted % 24h + 24h) % 24h, {});
}

bool UbxReader::read_pvt(Bytes payload) {
  const unsigned fix_type = payload[20];
  const unsigned flags = payload[21];
  const bool solved = (flags & 1U) != 0 && fix_type != 0 && (payload[78] & 1U) == 0;
  auto day = make_day(read_le<std::uint16_t>(payload, 4), payload[6], payload[7]);
  if ((payload[11] & 3U) == 3 && day) {
    if (payload[8] > 23 || payload[9] > 59 || payload[10] > 60) return false;
    // The fraction is signed, and holds the clock's error, which NMEA and iTOW round away.
    const std::chrono::nanoseconds fraction{read_le<std::int32_t>(payload, 16)};
    const CivilTime time = to_civil(to_utc(CivilTime{
        *day, std::chrono::hours{payload[8]} + std::chrono::minutes{payload[9]} +
                  std::chrono::seconds{payload[10]} + std::chrono::round<milliseconds>(fraction)}));
    known_time_of_week_ = time_of_week_at(payload, 0);
    known_time_of_day_ = time.time_of_day;
    if (solved) epochs_.native_at(time.time_of_day, time.day);
  }
  Account& account = account_at(time_of_week_at(payload, 0));
  Fix& fix = account.fix;
  account.judged = true;
  account.solved = solved;
  fix.satellites = payload[23];
  if (!solved) return true;

  const bool from_satellites = fix_type >= 2 && fix_type <= 4;
  fix.quality = from_satellites ? quality_of(flags >> 6U, (flags & 2U) != 0) : Quality::kOther;
  fix.speed_mps = signed_at(payload, 60) / 1e3;
  fix.course = CompassHeading{signed_at(payload, 64) / 1e5};
  fix.correction_age_s = correction_age_s(payload[78] >> 1U & 15U);
  return set_position(
      account, Account::Detail::kBrief,
      {signed_at(payload, 28) / 1e7, signed_at(payload, 24) / 1e7, signed_at(payload, 32) / 1e3},
      signed_at(payload, 36) / 1e3, unsigned_at(payload, 40) / 1e3, unsigned_at(payload, 44) / 1e3);
}

bool UbxReader::read_high_precision(Bytes payload) {
  // Older firmware has no flag for it, and shows the lack of a fix by an accuracy of many miles.
  const double horizontal_m = unsigned_at(payload, 28) / 1e4;
  if ((payload[3] & 1U) != 0 || horizontal_m > 1e4) return true;
  return set_position(
      account_at(time_of_week_at(payload, 4)), Account::Detail::kFull,
      {refined_at(payload, 12, 100, 25) / 1e9, refined_at(payload, 8, 100, 24) / 1e9,
       refined_at(payload, 16, 10, 26) / 1e4},
      refined_at(payload, 20, 10, 27) / 1e4, horizontal_m, unsigned_at(payload, 32) / 1e4);
}

bool UbxReader::read_baseline(Bytes payload) {
  const bool first_version = payload[0] == 0;
  const auto flags = read_le<std::uint32_t>(payload, first_version ? 36 : 60);
  constexpr std::uint32_t kFixAndVectorValid = 0b101;
  if ((flags & kFixAndVectorValid) != kFixAndVectorValid) return true;
  const std::size_t additions = first_version ? 20 : 32;
  const milliseconds time_of_week = time_of_week_at(payload, 4);
  const Baseline baseline{.gps_time_of_week = time_of_week,
                          .north_m = refined_at(payload, 8, 100, additions) / 1e4,
                          .east_m = refined_at(payload, 12, 100, additions + 1) / 1e4,
                          .down_m = refined_at(payload, 16, 100, additions + 2) / 1e4,
                          .quality = quality_of(flags >> 3U & 3U, (flags & 2U) != 0),
                          .moving_base = (flags >> 5U & 1U) != 0};
  if (on_baseline_) on_baseline_(baseline);

  Account& account = account_at(time_of_week);
  if (!baseline.moving_base) {
    // The message's "heading" is then the bearing from the base, and says nothing of the robot.
    account.fix.base_id = read_le<std::uint16_t>(payload, 2);
    if (!account.judged) account.fix.quality = baseline.quality;
    account.solved = account.solved || !account.judged;
    account.judged = true;
  } else if (baseline.quality == Quality::kFixed && first_version) {
    account.fix.heading = to_compass({std::atan2(baseline.north_m, baseline.east_m)});
  } else if (baseline.quality == Quality::kFixed && (flags >> 8U & 1U) != 0) {
    account.fix.heading = CompassHeading{signed_at(payload, 24) / 1e5};
  }
  return true;
}

void UbxReader::read_survey(Bytes payload) {
  ++status_.survey_reports;
  status_.survey = {
      .elapsed = std::chrono::seconds{read_le<std::uint32_t>(payload, 8)},
      .accuracy_m = unsigned_at(payload, 28) / 1e4,
      .mean = {refined_at(payload, 12, 100, 24) / 1e4, refined_at(payload, 16, 100, 25) / 1e4,
               refined_at(payload, 20, 100, 26) / 1e4},
      .valid = payload[36] != 0,
      .active = payload[37] != 0};
}

}  // namespace navgauge
