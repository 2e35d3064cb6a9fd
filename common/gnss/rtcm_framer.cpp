#include "common/gnss/rtcm_framer.hpp"

#include <array>
#include <cassert>

#include "common/gnss/bit_field.hpp"

namespace navgauge {
namespace {

constexpr std::uint8_t kPreamble = 0xD3;
constexpr std::size_t kHeaderBytes = 3;
constexpr std::size_t kCrcBytes = 3;

constexpr auto kCrcTable = [] {
  std::array<std::uint32_t, 256> table{};
  for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
    std::uint32_t crc = byte << 16U;
    for (int bit = 0; bit < 8; ++bit)
      crc = (crc << 1U) ^ ((crc & 0x800000U) != 0 ? 0x1864CFBU : 0U);
    table[byte] = crc;
  }
  return table;
}();

/// The size of the frame that `bytes` start, as far as is known; 0 if they start none.
std::size_t claimed_size(Bytes bytes) {
  if (bytes[0] != kPreamble) return 0;
  if (bytes.size() < kHeaderBytes) return kHeaderBytes + kCrcBytes;
  if ((bytes[1] & 0xFCU) != 0) return 0;  // the reserved bits
  return kHeaderBytes + (std::size_t{bytes[1]} << 8U | bytes[2]) + kCrcBytes;
}

}  // namespace

std::uint32_t crc24q(Bytes bytes) {
  std::uint32_t crc = 0;
  for (const std::uint8_t byte : bytes)
    crc = ((crc << 8U) & 0xFFFFFFU) ^ kCrcTable[(crc >> 16U) ^ byte];
  return crc;
}

ByteBuffer make_rtcm_frame(Bytes payload) {
  assert(payload.size() <= 1023);
  ByteBuffer frame;
  write_bits(frame, {0, 8}, kPreamble);
  write_bits(frame, {14, 10}, payload.size());
  append(frame, payload);
  write_bits(frame, {frame.size() * 8, 24}, crc24q(frame));
  return frame;
}

Bytes rtcm_payload(Bytes frame) {
  return frame.subspan(kHeaderBytes, frame.size() - kHeaderBytes - kCrcBytes);
}

void RtcmFramer::push(Bytes bytes) {
  append(pending_, bytes);
  scan(true);
}

void RtcmFramer::flush() { scan(false); }

void RtcmFramer::scan(bool more_may_come) {
  Bytes rest{pending_};
  while (!rest.empty()) {
    const std::size_t size = claimed_size(rest);
    if (size > rest.size() && more_may_come) break;
    if (size != 0 && size <= rest.size()) {
      if (crc24q(rest.first(size)) == 0) {
        ++counts_.frames;
        on_frame_(rest.first(size));
        rest = rest.subspan(size);
        continue;
      }
      ++counts_.bad_crc;
    }
    // Nothing is escaped, so a true frame may start anywhere inside a false one.
    ++counts_.skipped_bytes;
    rest = rest.subspan(1);
  }
  pending_.erase(pending_.begin(), pending_.end() - std::ssize(rest));
}

}  // namespace navgauge
