#include "common/core/small_text_file.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kMostBytes = 1'000'000;

std::string from_utf16(std::string text, const char* encoding, std::string_view shown) {
  std::string converted(text.size() * 2, '\0');
  char* in = text.data();
  char* out = converted.data();
  std::size_t in_left = text.size();
  std::size_t out_left = converted.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) != -1) {
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
  }
  if (in_left != 0) throw InputError{"{}: it is not valid UTF-16. Save it as UTF-8.", shown};
  converted.resize(converted.size() - out_left);
  return converted;
}

}  // namespace

std::string read_small_text_file(const std::filesystem::path& path) {
  const std::string shown = printable(path.string());
  const FileHandle file{std::fopen(path.c_str(), "rbe")};
  std::string text;
  std::array<char, 4096> piece{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    text.append(piece.data(), std::fread(piece.data(), 1, piece.size(), file.get()));
    if (text.size() > kMostBytes) {
      throw InputError{"{}: it is larger than 1 MB. Check that it is the right file.", shown};
    }
  }
  if (!file || std::ferror(file.get()) != 0) {
    throw InputError{"{}: cannot read it: {}. Check the path and its permissions.", shown,
                     std::strerror(errno)};
  }
  if (text.size() >= 2 && (text.starts_with("\xFF\xFE") || text[1] == '\0')) {
    text = from_utf16(std::move(text), "UTF-16LE", shown);
  } else if (text.starts_with("\xFE\xFF") || text.starts_with('\0')) {
    text = from_utf16(std::move(text), "UTF-16BE", shown);
  }
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  return text;
}

}  // namespace navgauge
