#pragma once

#include <bit>
#include <cassert>
#include <cstring>

#include "common/core/bytes.hpp"

namespace navgauge {

static_assert(std::endian::native == std::endian::little, "x86 and ARM boards are little-endian");

/// The value must lie inside `bytes`; it need not be aligned.
template <typename Value>
Value read_le(Bytes bytes, std::size_t offset) {
  assert(offset + sizeof(Value) <= bytes.size());
  Value value{};
  std::memcpy(&value, bytes.data() + offset, sizeof value);
  return value;
}

/// Appends the low `size` bytes of `value`.
inline void append_le(ByteBuffer& bytes, std::int64_t value, std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) bytes.push_back(static_cast<std::uint8_t>(value >> 8 * i));
}

}  // namespace navgauge
