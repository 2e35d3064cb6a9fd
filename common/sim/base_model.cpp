#include "common/sim/base_model.hpp"

#include "common/gnss/bit_field.hpp"
#include "common/gnss/rtcm_framer.hpp"
#include "common/gnss/rtcm_messages.hpp"

namespace navgauge {
namespace {

ByteBuffer make_observation_frame(UtcTime time) {
  constexpr std::size_t kSatellites = 10;
  constexpr std::size_t kHeaderBits = 169;
  const auto time_of_week = to_gps(time).elapsed % std::chrono::weeks{1};
  ByteBuffer payload;
  write_bits(payload, {0, 12}, 1074);
  write_bits(payload, {12, 12}, kSimulatedBaseId);
  write_bits(payload, {24, 30},
             static_cast<std::uint64_t>(time_of_week / std::chrono::milliseconds{1}));
  write_bits(payload, {73, kSatellites}, UINT64_MAX);
  write_bits(payload, {138, 1}, 1);  // one signal, L1 C/A
  write_bits(payload, {kHeaderBits, kSatellites}, UINT64_MAX);
  for (std::size_t i = 0; i < kSatellites; ++i) {
    write_bits(payload, {kHeaderBits + kSatellites + 8 * i, 8}, 0xFF);  // no valid rough range
  }
  payload.resize((kHeaderBits + kSatellites * (1 + 18 + 48) + 7) / 8);
  return make_rtcm_frame(payload);
}

}  // namespace

ByteBuffer simulate_base_epoch(const Scenario& scenario, std::chrono::seconds elapsed) {
  ByteBuffer bytes = make_station_frame({kSimulatedBaseId, to_ecef(scenario.origin)});
  append(bytes, make_simulator_frame(kSimulatedBaseId));
  append(bytes, make_observation_frame(scenario.start + elapsed));
  return bytes;
}

}  // namespace navgauge
