#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

// What reading a log does for each of its bytes, and so must be inline.

namespace navgauge {

constexpr std::size_t kWordBytes = 16;

/// A bit for each of the sixteen bytes from `at` on, set where the text has one of the `letters`.
template <std::same_as<char>... Letters>
[[gnu::always_inline]] inline unsigned marks_of_any(std::string_view text, std::size_t at,
                                                    Letters... letters) {
#ifdef __SSE2__
  const auto marks_from = [&](std::size_t start) {
    const __m128i word = _mm_loadu_si128(reinterpret_cast<const __m128i*>(&text[start]));
    return static_cast<unsigned>(
        _mm_movemask_epi8((_mm_cmpeq_epi8(word, _mm_set1_epi8(letters)) | ...)));
  };
  if (at + kWordBytes <= text.size()) [[likely]]
    return marks_from(at);
  // The last word overlaps the one before.
  if (text.size() >= kWordBytes)
    return marks_from(text.size() - kWordBytes) >> (at + kWordBytes - text.size());
#endif
  unsigned marks = 0;
  for (std::size_t i = std::min(text.size(), at + kWordBytes); i-- > at;)
    marks = marks << 1U | (((text[i] == letters) || ...) ? 1U : 0U);
  return marks;
}

inline unsigned marks_of(char letter, std::string_view text, std::size_t at) {
  return marks_of_any(text, at, letter);
}

inline std::size_t first_marked(unsigned marks) {
  return static_cast<std::size_t>(std::countr_zero(marks));
}

/// The text's size if it has neither from `at` on.
inline std::size_t find_either(char one, char other, std::string_view text, std::size_t at = 0) {
  for (; at < text.size(); at += kWordBytes) {
    if (const auto marks = marks_of_any(text, at, one, other); marks != 0)
      return at + first_marked(marks);
  }
  return text.size();
}

/// Folds all bytes into one, eight at a time. `combine` works bit by bit and leaves a value as it
/// is with zero, as OR and XOR do.
template <typename Combine>
std::uint8_t fold_bytes(std::string_view text, Combine combine) {
  std::uint64_t all = 0;
  for (; text.size() >= sizeof all; text.remove_prefix(sizeof all)) {
    std::uint64_t word = 0;
    std::memcpy(&word, &text.front(), sizeof word);
    all = combine(all, word);
  }
  for (const char c : text) all = combine(all, std::uint64_t{static_cast<std::uint8_t>(c)});
  all = combine(all, all >> 32U);
  all = combine(all, all >> 16U);
  return static_cast<std::uint8_t>(combine(all, all >> 8U));
}

constexpr std::array<double, 19> kPowersOfTen{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,
                                              1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13,
                                              1e14, 1e15, 1e16, 1e17, 1e18};

struct PlainDecimal {
  /// NaN if the text needs the general parser.
  double value = std::numeric_limits<double>::quiet_NaN();
  bool has_point = false;
};

/// Above 9 unless it is a digit.
inline std::uint64_t digit_value(char c) {
  return std::uint64_t{static_cast<std::uint8_t>(c)} - '0';
}

/// The number that the text's first eight bytes spell; negative unless all are digits.
inline std::int64_t value_of_eight_digits(const char* text) {
  constexpr std::uint64_t kEach = 0x0101'0101'0101'0101;
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  std::memcpy(&word, text, sizeof word);
  word ^= '0' * kEach;
  if (((word | (word + 6 * kEach)) & 0xF0 * kEach) != 0) return -1;
  // Neighbours join into numbers of two digits, those into four, and those into eight.
  word = (word * 10 + (word >> 8U)) & 0x00FF'00FF'00FF'00FF;
  word = (word * 100 + (word >> 16U)) & 0x0000'FFFF'0000'FFFF;
  return static_cast<std::uint32_t>(word * 10'000 + (word >> 32U));
}

/// Digits with perhaps a minus and a point. Below 2⁵³ they and a power of ten are exact as doubles,
/// so their quotient rounds just as the general parser does.
[[gnu::always_inline]] inline PlainDecimal parse_plain_decimal(std::string_view text) {
  if (text.size() > kPowersOfTen.size()) return {};
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  std::size_t at = start;
  std::uint64_t digits = 0;
  const auto take_digits = [&] {
    for (; at < text.size() && digit_value(text[at]) <= 9; ++at)
      digits = digits * 10 + digit_value(text[at]);
  };
  take_digits();
  if (at == start) return {};
  const bool has_point = at < text.size() && text[at] == '.';
  const std::size_t fraction = at += has_point ? 1 : 0;
  if (text.size() - at >= 8) {
    const std::int64_t eight = value_of_eight_digits(&text[at]);
    if (eight < 0) return {};
    digits = digits * 100'000'000 + static_cast<std::uint64_t>(eight);
    at += 8;
  }
  take_digits();
  if (at < text.size() || digits >> 53U != 0) return {};
  auto value = static_cast<double>(static_cast<std::int64_t>(digits));
  if (has_point) value /= kPowersOfTen[at - fraction];
  return {start > 0 ? -value : value, has_point};
}

}  // namespace navgauge
