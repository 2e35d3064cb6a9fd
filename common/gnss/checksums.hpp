#pragma once

#include <cstdint>
#include <string_view>

#include "common/core/bytes.hpp"

namespace navgauge {

/// The XOR of the text between `$` and `*`.
std::uint8_t nmea_checksum(std::string_view body);

/// UBX's two running sums over class, id, length and payload; the first is the low byte.
std::uint16_t ubx_checksum(Bytes bytes);

/// The CRC-32 of NovAtel and Unicore: that of zlib, but from 0 and with no final inversion.
std::uint32_t novatel_crc(Bytes bytes);

/// CRC-16/XMODEM, as in SBF.
std::uint16_t sbf_crc(Bytes bytes);

}  // namespace navgauge
