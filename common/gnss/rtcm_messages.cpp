#include "common/gnss/rtcm_messages.hpp"

#include "common/gnss/bit_field.hpp"
#include "common/gnss/rtcm_framer.hpp"

namespace navgauge {
namespace {

constexpr BitField kType{0, 12};
constexpr BitField kStationId{12, 12};
constexpr BitField kEpoch{24, 30};

constexpr BitField kGpsFlag{30, 1};
constexpr BitField kAntennaX{34, 38};
constexpr BitField kAntennaY{74, 38};
constexpr BitField kAntennaZ{114, 38};
constexpr std::size_t kStationBytes = 19;
constexpr double kAntennaUnitM = 1e-4;

constexpr int kAntennaNameType = 1007;
constexpr std::string_view kSimulatorName = "NAVGAUGE SIMULATOR";

ByteBuffer start_payload(int type, int station_id) {
  ByteBuffer payload;
  write_bits(payload, kType, static_cast<std::uint64_t>(type));
  write_bits(payload, kStationId, static_cast<std::uint64_t>(station_id));
  return payload;
}

}  // namespace

int rtcm_type(Bytes frame) {
  const Bytes payload = rtcm_payload(frame);
  return payload.size() < 2 ? 0 : static_cast<int>(read_unsigned(payload, kType));
}

bool is_msm(int type) { return type >= 1071 && type <= 1137 && type % 10 >= 1 && type % 10 <= 7; }

std::optional<BaseStation> read_base_station(Bytes frame) {
  const int type = rtcm_type(frame);
  const Bytes payload = rtcm_payload(frame);
  if ((type != 1005 && type != 1006) || payload.size() < kStationBytes) return std::nullopt;
  const auto metres = [&](BitField field) {
    return static_cast<double>(read_signed(payload, field)) * kAntennaUnitM;
  };
  return BaseStation{static_cast<int>(read_unsigned(payload, kStationId)),
                     {metres(kAntennaX), metres(kAntennaY), metres(kAntennaZ)}};
}

ByteBuffer make_station_frame(const BaseStation& station) {
  ByteBuffer payload = start_payload(1005, station.id);
  const auto put = [&](BitField field, double value_m) {
    write_bits(payload, field, static_cast<std::uint64_t>(std::llround(value_m / kAntennaUnitM)));
  };
  write_bits(payload, kGpsFlag, 1);
  put(kAntennaX, station.antenna.x_m);
  put(kAntennaY, station.antenna.y_m);
  put(kAntennaZ, station.antenna.z_m);
  return make_rtcm_frame(payload);
}

std::optional<std::chrono::milliseconds> read_time_of_week(Bytes frame) {
  using namespace std::chrono_literals;
  const int type = rtcm_type(frame);
  const Bytes payload = rtcm_payload(frame);
  const bool legacy_gps = type >= 1001 && type <= 1004;
  const bool glonass = type / 10 == 108;
  if (!(legacy_gps || is_msm(type)) || glonass || payload.size() < 7) return std::nullopt;
  const std::chrono::milliseconds epoch{read_unsigned(payload, kEpoch)};
  const bool beidou = type / 10 == 112;  // its clock runs 14 s behind GPS
  return (beidou ? epoch + 14s : epoch) % std::chrono::weeks{1};
}

ByteBuffer make_simulator_frame(int station_id) {
  ByteBuffer payload = start_payload(kAntennaNameType, station_id);
  write_bits(payload, {24, 8}, kSimulatorName.size());
  append(payload, as_bytes(kSimulatorName));
  write_bits(payload, {payload.size() * 8, 8}, 0);  // the antenna's set-up number
  return make_rtcm_frame(payload);
}

bool is_simulator_frame(Bytes frame) {
  return rtcm_type(frame) == kAntennaNameType &&
         as_text(frame).find(kSimulatorName) != std::string_view::npos;
}

}  // namespace navgauge
