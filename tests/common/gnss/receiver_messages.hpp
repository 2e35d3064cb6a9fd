#pragma once

#include <fmt/core.h>

#include <cstring>
#include <string>
#include <vector>

#include "common/gnss/receiver_decoder.hpp"

// Receivers' messages, built from their layouts with checksums that share no code with the product.

namespace navgauge {

struct Decoded {
  explicit Decoded(std::string_view text) {
    ReceiverDecoder decoder{[this](const Fix& fix) { fixes.push_back(fix); }};
    decoder.on_baseline([this](const Baseline& baseline) { baselines.push_back(baseline); });
    decoder.push(as_bytes(text));
    decoder.flush();
    messages = decoder.messages();
    damaged = decoder.damaged();
    simulated = decoder.simulated();
    satellites = decoder.satellites();
    ubx = decoder.ubx_status();
  }

  std::vector<Fix> fixes;
  std::vector<Baseline> baselines;
  std::uint64_t messages = 0;
  std::uint64_t damaged = 0;
  bool simulated = false;
  std::optional<int> satellites;
  UbxStatus ubx;
};

struct Payload {
  explicit Payload(std::size_t size) : bytes(size, '\0') {}

  template <typename Value>
  Payload& put(std::size_t offset, Value value) {
    std::memcpy(&bytes.at(offset), &value, sizeof value);
    return *this;
  }
  Payload& byte(std::size_t offset, int value) { return put(offset, static_cast<char>(value)); }
  Payload& word(std::size_t offset, std::size_t value) {
    return put(offset, static_cast<std::uint16_t>(value));
  }

  std::string bytes;
};

inline std::string sentence(std::string_view body) {
  unsigned sum = 0;
  for (const char c : body) sum ^= static_cast<unsigned char>(c);
  return fmt::format("${}*{:02X}\r\n", body, sum);
}

inline std::string ubx(int group, int id, const Payload& payload) {
  const std::string covered =
      Payload{4}.byte(0, group).byte(1, id).word(2, payload.bytes.size()).bytes + payload.bytes;
  int first = 0;
  int second = 0;
  for (const char c : covered) {
    first = (first + static_cast<unsigned char>(c)) % 256;
    second = (second + first) % 256;
  }
  return "\xB5\x62" + covered + Payload{2}.byte(0, first).byte(1, second).bytes;
}

inline std::uint32_t bitwise_crc32(std::string_view bytes) {
  std::uint32_t crc = 0;
  for (const char c : bytes) {
    crc ^= static_cast<unsigned char>(c);
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1U ^ ((crc & 1U) != 0 ? 0xEDB88320U : 0U);
  }
  return crc;
}

inline std::string text_log(std::string_view log) {
  return fmt::format("#{}*{:08x}\r\n", log, bitwise_crc32(log));
}

inline std::string with_crc32(const std::string& frame) {
  return frame + Payload{4}.put(0, bitwise_crc32(frame)).bytes;
}

// Both are stamped in GPS week 2400, which began on 4 January 2026.

inline std::string novatel(std::size_t id, int time_of_week_ms, const Payload& body) {
  Payload header{28};
  header.put(0, 0x1C1244AA).word(4, id).word(8, body.bytes.size());
  return with_crc32(header.word(14, 2400).put(16, time_of_week_ms).bytes + body.bytes);
}

inline std::string unicore(std::size_t id, int time_of_week_ms, const Payload& body) {
  Payload header{24};
  header.put(0, 0xB544AA).word(4, id).word(6, body.bytes.size());
  return with_crc32(header.word(10, 2400).put(12, time_of_week_ms).bytes + body.bytes);
}

/// Fills in the first eight bytes of a whole block.
inline std::string sbf(std::size_t id, Payload block) {
  block.byte(0, '$').byte(1, '@').word(4, id).word(6, block.bytes.size());
  unsigned crc = 0;
  for (const char c : block.bytes.substr(4)) {
    crc ^= unsigned{static_cast<unsigned char>(c)} << 8U;
    for (int bit = 0; bit < 8; ++bit) crc = crc << 1U ^ ((crc & 0x8000U) != 0 ? 0x1021U : 0U);
  }
  return block.word(2, crc).bytes;
}

}  // namespace navgauge
