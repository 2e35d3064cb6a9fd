#include "analyzer/formats/wide_text.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdint>

#include "common/core/input_error.hpp"

namespace navgauge {
namespace {

using namespace std::string_view_literals;

/// Whether nearly all two-byte units hold an ASCII character, with its zero at `zero_at`.
bool is_mostly_ascii_units(std::string_view start, std::size_t zero_at) {
  const std::size_t units = std::min<std::size_t>(start.size(), 400) / 2;
  std::size_t ascii = 0;
  for (std::size_t i = 0; i < units; ++i) {
    const auto letter = static_cast<unsigned char>(start[2 * i + 1 - zero_at]);
    if (start[2 * i + zero_at] == '\0' && letter >= '\t' && letter < 0x7F) ++ascii;
  }
  return units >= 4 && ascii * 10 >= units * 8;
}

iconv_t open_converter(const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError{"This system cannot convert {}. Save the file as UTF-8.", encoding};
  }
  return converter;
}

}  // namespace

std::optional<std::string> detect_wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE") || is_mostly_ascii_units(start, 1)) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF") || is_mostly_ascii_units(start, 0)) return "UTF-16BE";
  return std::nullopt;
}

WideTextDecoder::WideTextDecoder(const std::string& encoding)
    : converter_{open_converter(encoding), iconv_close} {}

std::string WideTextDecoder::decode(std::string_view piece) {
  pending_ += piece;
  std::string text(pending_.size() * 2, '\0');
  char* in = pending_.data();
  char* out = text.data();
  std::size_t in_left = pending_.size();
  std::size_t out_left = text.size();
  while (iconv(converter_.get(), &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1) &&
         errno == EILSEQ) {
    in += 2;
    in_left -= 2;
    *out++ = '?';
    --out_left;
  }
  pending_.erase(0, pending_.size() - in_left);
  text.resize(text.size() - out_left);
  return text;
}

}  // namespace navgauge
