#include "common/gnss/nmea_framer.hpp"

#include <algorithm>
#include <cstring>

namespace navgauge {
namespace {

/// The standard allows 82 characters; high-precision and proprietary sentences need more.
constexpr std::size_t kLongestBody = 512;
constexpr std::size_t kChecksumChars = 3;

int hex_value(char c) {
  if (c >= '0' && c <= '9') return c - '0';
  if (c >= 'A' && c <= 'F') return c - 'A' + 10;
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  return -1;
}

/// Tells a broken sentence from a `$` that happens to occur in binary data.
bool starts_like_a_sentence(std::string_view body) {
  constexpr std::size_t kAddressChars = 5;
  return body.size() >= kAddressChars &&
         std::ranges::all_of(body.substr(0, kAddressChars),
                             [](char c) { return c >= 'A' && c <= 'Z'; });
}

bool checksum_holds(std::string_view body, std::string_view digits) {
  const int high = hex_value(digits[0]);
  const int low = hex_value(digits[1]);
  return high >= 0 && low >= 0 && high * 16 + low == nmea_checksum(body);
}

/// A second `$` or a line end shows that two sentences ran together, whatever the checksum says.
bool is_one_sentence(std::string_view body) {
  return !body.empty() && body.find('$') == std::string_view::npos &&
         body.find('\n') == std::string_view::npos;
}

}  // namespace

std::uint8_t nmea_checksum(std::string_view body) {
  std::uint64_t sum = 0;
  for (; body.size() >= sizeof sum; body.remove_prefix(sizeof sum)) {
    std::uint64_t word = 0;
    std::memcpy(&word, &body.front(), sizeof word);
    sum ^= word;
  }
  for (const char c : body) sum ^= static_cast<std::uint8_t>(c);
  sum ^= sum >> 32U;
  sum ^= sum >> 16U;
  sum ^= sum >> 8U;
  return static_cast<std::uint8_t>(sum);
}

void NmeaFramer::push(Bytes bytes) {
  if (pending_.empty()) {
    pending_ = scan(as_text(bytes));
    return;
  }
  pending_ += as_text(bytes);
  pending_.erase(0, pending_.size() - scan(pending_).size());
}

void NmeaFramer::flush() {
  for (std::string_view rest = pending_; !rest.empty(); rest = scan(rest.substr(1))) {
    if (starts_like_a_sentence(rest.substr(1))) ++damaged_;
  }
  pending_.clear();
}

std::string_view NmeaFramer::scan(std::string_view text) {
  for (auto start = text.find('$'); start != std::string_view::npos; start = text.find('$')) {
    const std::string_view candidate = text.substr(start);
    text = candidate.substr(1);
    const auto star = text.substr(0, kLongestBody).find('*');
    if (star == std::string_view::npos) {
      if (text.size() < kLongestBody) return candidate;
    } else if (text.size() < star + kChecksumChars) {
      return candidate;
    } else if (const auto body = text.substr(0, star);
               checksum_holds(body, text.substr(star + 1)) && is_one_sentence(body)) {
      ++sentences_;
      on_sentence_(body);
      text.remove_prefix(star + kChecksumChars);
      continue;
    }
    if (starts_like_a_sentence(text.substr(0, star))) ++damaged_;
  }
  return {};
}

}  // namespace navgauge
