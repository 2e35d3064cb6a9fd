#pragma once

#include <algorithm>
#include <array>
#include <bit>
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

/// A bit for each of the sixteen bytes from `at` on, set where the text has `letter`.
inline unsigned marks_of(char letter, std::string_view text, std::size_t at) {
#ifdef __SSE2__
  if (text.size() >= kWordBytes) {
    // The last word overlaps the one before.
    const std::size_t start = std::min(at, text.size() - kWordBytes);
    const __m128i word = _mm_loadu_si128(reinterpret_cast<const __m128i*>(&text[start]));
    const int marks = _mm_movemask_epi8(_mm_cmpeq_epi8(word, _mm_set1_epi8(letter)));
    return static_cast<unsigned>(marks) >> (at - start);
  }
#endif
  unsigned marks = 0;
  for (std::size_t i = std::min(text.size(), at + kWordBytes); i-- > at;)
    marks = marks << 1U | (text[i] == letter ? 1U : 0U);
  return marks;
}

inline std::size_t first_marked(unsigned marks) {
  return static_cast<std::size_t>(std::countr_zero(marks));
}

/// The text's size if it has neither from `at` on.
inline std::size_t find_either(char one, char other, std::string_view text, std::size_t at = 0) {
  for (; at < text.size(); at += kWordBytes) {
    if (const auto marks = marks_of(one, text, at) | marks_of(other, text, at); marks != 0)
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

/// Digits with perhaps a minus and a point. Below 2⁵³ they and a power of ten are exact as doubles,
/// so their quotient rounds just as the general parser does.
inline PlainDecimal parse_plain_decimal(std::string_view text) {
  if (text.size() > kPowersOfTen.size()) return {};
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  std::size_t at = start;
  std::uint64_t digits = 0;
  const auto take_digits = [&] {
    for (; at < text.size() && text[at] >= '0' && text[at] <= '9'; ++at)
      digits = digits * 10 + static_cast<std::uint64_t>(text[at] - '0');
  };
  take_digits();
  if (at == start) return {};
  const bool has_point = at < text.size() && text[at] == '.';
  const std::size_t fraction = at += has_point ? 1 : 0;
  take_digits();
  if (at < text.size() || digits >> 53U != 0) return {};
  auto value = static_cast<double>(static_cast<std::int64_t>(digits));
  if (has_point) value /= kPowersOfTen[at - fraction];
  return {start > 0 ? -value : value, has_point};
}

}  // namespace navgauge
