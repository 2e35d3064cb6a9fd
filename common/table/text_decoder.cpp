#include "common/table/text_decoder.hpp"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <functional>
#include <memory>

#include "common/core/input_error.hpp"
#include "common/core/quick_text.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using namespace std::string_view_literals;

constexpr const char* kWestern = "WINDOWS-1252";

unsigned char byte_at(std::string_view text, std::size_t at) {
  return at < text.size() ? static_cast<unsigned char>(text[at]) : 0;
}

/// Whether most two-byte units hold an ASCII character, with its zero at `zero_at`.
bool is_mostly_ascii_units(std::string_view start, std::size_t zero_at) {
  const std::size_t units = std::min<std::size_t>(start.size(), 400) / 2;
  std::size_t ascii = 0;
  for (std::size_t i = 0; i < units; ++i) {
    const auto letter = byte_at(start, 2 * i + 1 - zero_at);
    if (start[2 * i + zero_at] == '\0' && letter >= '\t' && letter < 0x7F) ++ascii;
  }
  return units >= 4 && ascii * 10 >= units * 8;
}

class Converter {
 public:
  explicit Converter(const std::string& encoding)
      : unit_bytes_{encoding.starts_with("UTF-32")   ? 4U
                    : encoding.starts_with("UTF-16") ? 2U
                                                     : 1U} {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
      throw InputError{"This system cannot convert {}. Save the file as UTF-8.", encoding};
    converter_.reset(opened, iconv_close);
  }

  /// Takes pieces cut anywhere.
  std::string_view convert(std::string_view piece) {
    pending_ += piece;
    text_.resize(pending_.size() * 4);
    char* in = pending_.data();
    char* out = text_.data();
    std::size_t in_left = pending_.size();
    std::size_t out_left = text_.size();
    while (iconv(converter_.get(), &in, &in_left, &out, &out_left) == SIZE_MAX && errno == EILSEQ) {
      in += unit_bytes_;
      in_left -= unit_bytes_;
      *out++ = '?';
      --out_left;
    }
    pending_.erase(0, pending_.size() - in_left);
    return {text_.data(), text_.size() - out_left};
  }

 private:
  std::size_t unit_bytes_;
  std::shared_ptr<void> converter_;
  std::string pending_;
  std::string text_;
};

bool is_ascii(std::string_view text) { return fold_bytes(text, std::bit_or{}) < 0x80; }

/// The length that the first byte claims for its UTF-8 character.
std::size_t claimed_length(std::string_view text) {
  return static_cast<std::size_t>(std::max(1, std::countl_one(byte_at(text, 0))));
}

bool is_mostly_utf8(std::string_view text) {
  std::size_t good = 0;
  std::size_t bad = 0;
  while (text.size() >= claimed_length(text)) {
    const std::string_view letter = text.substr(0, claimed_length(text));
    const bool valid = is_utf8(letter);
    good += valid && letter.size() > 1 ? 1U : 0U;
    bad += valid ? 0U : 1U;
    text.remove_prefix(valid ? letter.size() : 1);
  }
  return good >= 3 * bad;
}

std::string ask_uchardet(std::string_view text) {
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector{uchardet_new(),
                                                                       uchardet_delete};
  uchardet_handle_data(detector.get(), text.data(), text.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

/// A table's header is too little text for statistics, so the two usual cases go by structure.
std::string guess_code_page(std::string_view text) {
  constexpr unsigned char kLastHangulLead = 0xC8;
  std::size_t pairs = 0;
  std::size_t singles = 0;
  bool may_be_korean = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (byte_at(text, at) < 0x80) continue;
    if (byte_at(text, at) > 0xA0 && byte_at(text, at + 1) > 0xA0) {
      may_be_korean = may_be_korean && byte_at(text, at) <= kLastHangulLead;
      ++pairs;
      ++at;
    } else {
      ++singles;
    }
  }
  std::string guess = ask_uchardet(text);
  if (pairs > 10 * singles) {
    const bool korean = may_be_korean && pairs > 20 && (guess == "EUC-KR" || guess == "UHC");
    return korean ? "CP949" : "GB18030";
  }
  if (guess == "SHIFT_JIS") return "CP932";
  if (guess == "MAC-CYRILLIC") return "WINDOWS-1251";
  const bool is_named = guess.starts_with("WINDOWS") || guess == "BIG5" || guess == "GB18030";
  return is_named && pairs > 0 ? guess : kWestern;
}

class AnyDecoder {
 public:
  AnyDecoder(Pieces bytes, std::function<void(const std::string&)> on_code_page)
      : bytes_{std::move(bytes)}, on_code_page_{std::move(on_code_page)} {}

  std::string_view operator()() {
    for (auto piece = bytes_(); !piece.empty(); piece = bytes_()) {
      if (piece.find('\0') != std::string_view::npos) {
        std::erase(without_zeros_ = piece, '\0');
        piece = without_zeros_;
      }
      if (const auto text = convert(piece); !text.empty()) return text;
    }
    return {};
  }

 private:
  std::string_view convert(std::string_view piece) {
    if (!code_page_ && open_letter_.empty() && is_ascii(piece)) return piece;
    if (!std::exchange(judged_, true) && !is_mostly_utf8(piece)) {
      const std::string name = guess_code_page(piece);
      code_page_.emplace(name);
      on_code_page_(name);
    }
    return code_page_ ? code_page_->convert(piece) : mend_utf8(piece);
  }

  /// A stray byte is a letter that an editor saved in the Western code page.
  std::string_view mend_utf8(std::string_view piece) {
    open_letter_ += piece;
    std::string_view rest = open_letter_;
    mended_.clear();
    while (rest.size() >= std::min<std::size_t>(claimed_length(rest), 4)) {
      const std::string_view letter = rest.substr(0, claimed_length(rest));
      const bool valid = is_utf8(letter);
      if (!valid && !western_) western_.emplace(kWestern);
      mended_ += valid ? letter : western_->convert(letter.substr(0, 1));
      rest.remove_prefix(valid ? letter.size() : 1);
    }
    open_letter_.erase(0, open_letter_.size() - rest.size());
    return mended_;
  }

  Pieces bytes_;
  std::function<void(const std::string&)> on_code_page_;
  bool judged_ = false;
  std::optional<Converter> code_page_;
  std::optional<Converter> western_;
  std::string without_zeros_;
  std::string open_letter_;
  std::string mended_;
};

}  // namespace

std::optional<std::string> detect_wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE") || is_mostly_ascii_units(start, 1)) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF") || is_mostly_ascii_units(start, 0)) return "UTF-16BE";
  return std::nullopt;
}

Pieces decode(Pieces bytes, const std::string& encoding) {
  return [source = std::move(bytes), converter = Converter{encoding}]() mutable {
    for (auto piece = source(); !piece.empty(); piece = source()) {
      if (const auto text = converter.convert(piece); !text.empty()) return text;
    }
    return std::string_view{};
  };
}

Pieces decode_any(Pieces bytes, std::function<void(const std::string&)> on_code_page) {
  return AnyDecoder{std::move(bytes), std::move(on_code_page)};
}

}  // namespace navgauge
