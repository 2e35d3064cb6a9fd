#include "common/gnss/bit_field.hpp"

#include <algorithm>
#include <cassert>

namespace navgauge {

std::uint64_t read_unsigned(Bytes bytes, BitField field) {
  assert(field.offset + field.width <= bytes.size() * 8);
  std::uint64_t value = 0;
  for (std::size_t bit = field.offset; bit < field.offset + field.width; ++bit) {
    value = value << 1U | ((unsigned{bytes[bit / 8]} >> (7 - bit % 8)) & 1U);
  }
  return value;
}

std::int64_t read_signed(Bytes bytes, BitField field) {
  const std::size_t unused = 64 - field.width;
  return static_cast<std::int64_t>(read_unsigned(bytes, field) << unused) >> unused;
}

void write_bits(ByteBuffer& bytes, BitField field, std::uint64_t value) {
  bytes.resize(std::max(bytes.size(), (field.offset + field.width + 7) / 8));
  for (std::size_t i = 0; i < field.width; ++i) {
    const std::size_t bit = field.offset + i;
    const unsigned mask = 0x80U >> (bit % 8);
    const bool set = ((value >> (field.width - 1 - i)) & 1U) != 0;
    bytes[bit / 8] =
        static_cast<std::uint8_t>(set ? bytes[bit / 8] | mask : bytes[bit / 8] & ~mask);
  }
}

}  // namespace navgauge
