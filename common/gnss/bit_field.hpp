#pragma once

#include <cstddef>
#include <cstdint>

#include "common/core/bytes.hpp"

namespace navgauge {

/// Bits counted from the most significant one of the first byte, as RTCM 3 packs them.
struct BitField {
  std::size_t offset = 0;
  std::size_t width = 0;  ///< 1 to 64
};

/// The field must lie inside `bytes`.
std::uint64_t read_unsigned(Bytes bytes, BitField field);
std::int64_t read_signed(Bytes bytes, BitField field);

/// Stores the low bits of `value`, growing `bytes` with zeros as needed.
void write_bits(ByteBuffer& bytes, BitField field, std::uint64_t value);

}  // namespace navgauge
