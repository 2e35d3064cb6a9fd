#include "common/gnss/checksums.hpp"

#include <boost/crc.hpp>
#include <functional>

#include "common/core/quick_text.hpp"

namespace navgauge {

std::uint8_t nmea_checksum(std::string_view body) { return fold_bytes(body, std::bit_xor{}); }

std::uint16_t ubx_checksum(Bytes bytes) {
  unsigned first = 0;
  unsigned second = 0;
  for (const std::uint8_t byte : bytes) {
    first += byte;
    second += first;
  }
  return static_cast<std::uint16_t>(second << 8U | (first & 0xFFU));
}

std::uint32_t novatel_crc(Bytes bytes) {
  return static_cast<std::uint32_t>(
      boost::crc<32, 0x04C11DB7, 0, 0, true, true>(bytes.data(), bytes.size()));
}

std::uint16_t sbf_crc(Bytes bytes) {
  return static_cast<std::uint16_t>(
      boost::crc<16, 0x1021, 0, 0, false, false>(bytes.data(), bytes.size()));
}

}  // namespace navgauge
