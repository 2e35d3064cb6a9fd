#pragma once

#include <vector>

#include "common/gnss/bit_field.hpp"
#include "common/gnss/rtcm_framer.hpp"

namespace navgauge {

/// One field of an MSM, with the same value for every satellite or cell.
struct MsmColumn {
  std::size_t width;
  std::int64_t value;
};

/// An MSM of satellites with one signal each, whose data are the columns, one after the other.
inline ByteBuffer build_msm(int type, std::uint32_t time_ms, bool more_follow,
                            std::size_t satellites, const std::vector<MsmColumn>& columns) {
  ByteBuffer payload;
  write_bits(payload, {0, 12}, static_cast<std::uint64_t>(type));
  write_bits(payload, {24, 30}, time_ms);
  write_bits(payload, {54, 1}, more_follow ? 1 : 0);
  write_bits(payload, {73, satellites}, UINT64_MAX);
  write_bits(payload, {138, 1}, 1);
  write_bits(payload, {169, satellites}, UINT64_MAX);
  std::size_t offset = 169 + satellites;
  for (const MsmColumn& column : columns) {
    for (std::size_t i = 0; i < satellites; ++i, offset += column.width) {
      write_bits(payload, {offset, column.width}, static_cast<std::uint64_t>(column.value));
    }
  }
  return make_rtcm_frame(payload);
}

}  // namespace navgauge
