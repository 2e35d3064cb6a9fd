#include "common/gnss/novatel_reader.hpp"

#include <algorithm>
#include <array>

#include "common/core/text.hpp"
#include "common/geo/site_frame.hpp"
#include "common/gnss/little_endian.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

enum class Content { kPosition, kPositionAndVelocity, kHeading };

struct Log {
  std::string_view name;
  unsigned id;
  Content content;
};

constexpr auto kLogs = std::to_array<Log>({
    {"BESTPOSA", 42, Content::kPosition},
    {"BESTGNSSPOSA", 1429, Content::kPosition},
    {"BESTNAVA", 2118, Content::kPositionAndVelocity},
    {"HEADINGA", 971, Content::kHeading},
    {"UNIHEADINGA", 972, Content::kHeading},
    {"HEADING2A", 1335, Content::kHeading},
    {"DUALANTENNAHEADINGA", 2042, Content::kHeading},
});

struct SolutionType {
  std::string_view name;
  unsigned code;
  Quality quality;
};

/// Any other type, such as a base's FIXEDPOS, is Quality::kOther.
constexpr auto kTypes = std::to_array<SolutionType>({
    {"SINGLE", 16, Quality::kSingle},
    {"PSRDIFF", 17, Quality::kDgps},
    {"WAAS", 18, Quality::kDgps},
    {"SBAS", 18, Quality::kDgps},
    {"L1_FLOAT", 32, Quality::kFloat},
    {"IONOFREE_FLOAT", 33, Quality::kFloat},
    {"NARROW_FLOAT", 34, Quality::kFloat},
    {"L1_INT", 48, Quality::kFixed},
    {"WIDE_INT", 49, Quality::kFixed},
    {"NARROW_INT", 50, Quality::kFixed},
    {"INS_SBAS", 52, Quality::kDgps},
    {"INS_PSRSP", 53, Quality::kSingle},
    {"INS_PSRDIFF", 54, Quality::kDgps},
    {"INS_RTKFLOAT", 55, Quality::kFloat},
    {"INS_RTKFIXED", 56, Quality::kFixed},
    {"PPP_CONVERGING", 68, Quality::kDgps},
    {"PPP", 69, Quality::kDgps},
});

/// Where a field is in a log's body: its index as text, and its offset in binary.
struct Field {
  std::size_t index;
  std::size_t offset;
};

constexpr Field kStatus{0, 0};
constexpr Field kType{1, 4};
constexpr Field kLatitude{2, 8};
constexpr Field kLongitude{3, 16};
constexpr Field kGeoidHeight{4, 24};
constexpr Field kUndulation{5, 32};
constexpr Field kSigmaNorth{7, 40};
constexpr Field kSigmaEast{8, 44};
constexpr Field kSigmaUp{9, 48};
constexpr Field kStation{10, 52};
constexpr Field kCorrectionAge{11, 56};
constexpr Field kSatellitesUsed{14, 65};
constexpr Field kVelocityStatus{21, 72};
constexpr Field kSpeed{25, 88};
constexpr Field kCourse{26, 96};
constexpr Field kHeading{3, 12};

class TextFields {
 public:
  explicit TextFields(std::string_view text) {
    for (std::string_view& field : fields_) {
      field = text.substr(0, text.find(','));
      text.remove_prefix(std::min(field.size() + 1, text.size()));
    }
  }

  std::string_view text(std::size_t index) const { return fields_.at(index); }
  bool computed(Field field) const { return text(field.index) == "SOL_COMPUTED"; }
  bool has_type() const { return text(kType.index) != "NONE"; }
  const SolutionType* type() const {
    return std::ranges::find(kTypes, text(kType.index), &SolutionType::name);
  }
  std::string_view station() const { return text(kStation.index); }

  template <typename Stored>
  std::optional<double> number(Field field) const {
    return parse_number(text(field.index));
  }

 private:
  std::array<std::string_view, kCourse.index + 1> fields_;
};

class BinaryFields {
 public:
  explicit BinaryFields(Bytes body) : body_{body} {}

  bool computed(Field field) const { return number<std::uint32_t>(field) == 0; }
  bool has_type() const { return number<std::uint32_t>(kType) != 0; }
  const SolutionType* type() const {
    return std::ranges::find_if(
        kTypes, [code = number<std::uint32_t>(kType)](auto& type) { return code == type.code; });
  }
  std::string_view station() const {
    return as_text(body_).substr(std::min(kStation.offset, body_.size()), 4);
  }

  template <typename Stored>
  std::optional<double> number(Field field) const {
    if (field.offset + sizeof(Stored) > body_.size()) return std::nullopt;
    const auto value = static_cast<double>(read_le<Stored>(body_, field.offset));
    return std::isfinite(value) ? std::optional{value} : std::nullopt;
  }

 private:
  Bytes body_;
};

std::optional<int> station_id(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  const auto id = parse_integer(text.substr(0, text.find_first_not_of("0123456789")));
  return id && *id <= 9999 ? std::optional{static_cast<int>(*id)} : std::nullopt;
}

std::optional<CompassHeading> as_heading(std::optional<double> angle_deg) {
  if (!angle_deg || *angle_deg < 0 || *angle_deg > 360) return std::nullopt;
  return CompassHeading{*angle_deg};
}

template <typename Fields>
bool read_position(const Fields& fields, Content content, Quality quality, Account& account) {
  const auto lat_deg = fields.template number<double>(kLatitude);
  const auto lon_deg = fields.template number<double>(kLongitude);
  const auto height_m = fields.template number<double>(kGeoidHeight);
  const auto undulation_m = fields.template number<float>(kUndulation);
  if (!lat_deg || !lon_deg || !height_m || !undulation_m ||
      !is_on_earth({*lat_deg, *lon_deg, *height_m + *undulation_m})) {
    return false;
  }
  if (account.has_position && account.fix.quality >= quality) return true;
  account.solved = account.has_position = true;
  Fix& fix = account.fix;
  fix.quality = quality;
  fix.lat_deg = *lat_deg;
  fix.lon_deg = *lon_deg;
  fix.resolution_m = 1e-6;  // eleven decimals of a degree as text
  fix.height_m = *height_m + *undulation_m;
  fix.geoid_separation_m = undulation_m;
  fix.sigma_north_m = fields.template number<float>(kSigmaNorth);
  fix.sigma_east_m = fields.template number<float>(kSigmaEast);
  fix.sigma_up_m = fields.template number<float>(kSigmaUp);
  if (quality >= Quality::kDgps) {  // without corrections these read as zero
    fix.correction_age_s = fields.template number<float>(kCorrectionAge);
    fix.base_id = station_id(fields.station());
  }
  if (content == Content::kPositionAndVelocity && fields.computed(kVelocityStatus)) {
    fix.speed_mps = fields.template number<double>(kSpeed);
    fix.course = as_heading(fields.template number<double>(kCourse));
  }
  return true;
}

template <typename Fields>
bool read_log(const Fields& fields, Content content, std::optional<GpsTime> time,
              EpochAssembler& epochs) {
  const bool solved = fields.computed(kStatus) && fields.has_type();
  if (!time) return !solved;
  const SolutionType* const type = fields.type();
  const Quality quality = type == kTypes.end() ? Quality::kOther : type->quality;
  if (content == Content::kHeading) {
    // With float ambiguities a short baseline's heading is tens of degrees off.
    if (!solved || quality != Quality::kFixed) return true;
    const auto heading = as_heading(fields.template number<float>(kHeading));
    if (heading) epochs.native_at(*time).fix.heading = heading;
    return heading.has_value();
  }
  Account& account = epochs.native_at(*time);
  account.judged = true;
  const auto used = fields.template number<std::uint8_t>(kSatellitesUsed);
  if (used && *used >= 0 && *used <= 255) account.fix.satellites = static_cast<int>(*used);
  return !solved || read_position(fields, content, quality, account);
}

/// Until it has seen a satellite, a receiver counts from week 0 or 1.
std::optional<GpsTime> gps_time(std::optional<double> week, std::optional<double> seconds,
                                bool beidou_time) {
  if (!week || !seconds || *week < 2 || *week > 9999 || *seconds < 0 || *seconds > 604'800) {
    return std::nullopt;
  }
  const Microseconds start = beidou_time ? std::chrono::weeks{1356} + 14s : 0s;
  return GpsTime{start + std::chrono::weeks{static_cast<int>(*week)} + from_seconds(*seconds)};
}

bool read_binary(Bytes frame, std::size_t header_size, std::size_t week_offset, bool beidou_time,
                 EpochAssembler& epochs) {
  const auto* const log = std::ranges::find(kLogs, read_le<std::uint16_t>(frame, 4), &Log::id);
  if (log == kLogs.end()) return true;
  return read_log(BinaryFields{frame.subspan(header_size, frame.size() - header_size - 4)},
                  log->content,
                  gps_time(read_le<std::uint16_t>(frame, week_offset),
                           read_le<std::uint32_t>(frame, week_offset + 2) / 1e3, beidou_time),
                  epochs);
}

}  // namespace

bool read_novatel_text(std::string_view log, EpochAssembler& epochs) {
  const auto* const kind = std::ranges::find(kLogs, log.substr(0, log.find(',')), &Log::name);
  if (kind == kLogs.end()) return true;
  const auto end_of_header = log.find(';');
  if (end_of_header == std::string_view::npos) return false;
  const TextFields header{log.substr(0, end_of_header)};
  const auto number = [&](std::size_t index) { return parse_number(header.text(index)); };
  // NovAtel names a port first and counts seconds; Unicore gives a load and counts milliseconds.
  const auto time = number(1) ? gps_time(number(4), number(5).value_or(-1) / 1e3,
                                         header.text(2).starts_with("BD"))
                              : gps_time(number(5), number(6), false);
  return read_log(TextFields{log.substr(end_of_header + 1)}, kind->content, time, epochs);
}

bool read_novatel_binary(Bytes frame, EpochAssembler& epochs) {
  constexpr unsigned kResponseOrSecondAntenna = 0x81;
  return (frame[6] & kResponseOrSecondAntenna) != 0 ||
         read_binary(frame, frame[3], 14, false, epochs);
}

bool read_unicore_binary(Bytes frame, EpochAssembler& epochs) {
  return read_binary(frame, 24, 10, frame[8] == 1, epochs);
}

}  // namespace navgauge
