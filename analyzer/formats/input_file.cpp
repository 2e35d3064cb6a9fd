#include "analyzer/formats/input_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "analyzer/formats/wide_text.hpp"
#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kPieceBytes = std::size_t{128} * 1024;
constexpr std::size_t kLongestLineBytes = 1'000'000;

std::string_view without_mark(std::string_view text) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  while (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  return text;
}

/// Hands on the whole lines of `text` and returns the rest. A CR at its very end stays in the rest,
/// since an LF may follow.
template <typename Handler>
std::string_view take_lines(std::string_view text, Handler on_line) {
  while (true) {
    const auto end = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin());
    if (end == text.size() || text.substr(end) == "\r") return text;
    on_line(without_mark(text.substr(0, end)));
    text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  }
}

}  // namespace

void read_in_pieces(const std::filesystem::path& path,
                    const std::function<bool(std::string_view)>& on_piece) {
  const std::string name = printable(path.string());
  std::error_code unknown;
  if (const auto kind = status(path, unknown); exists(kind) && !is_regular_file(kind)) {
    throw InputError{"{}: it is {}. Give the name of a log file.", name,
                     is_directory(kind) ? "a folder" : "a device or a pipe"};
  }
  const auto failure = [&] {
    return InputError{"{}: cannot read it: {}. Check the name and the permissions.", name,
                      std::strerror(errno)};
  };
  const FileHandle file{std::fopen(path.c_str(), "rbe")};
  if (!file) throw failure();
  std::string piece(kPieceBytes, '\0');
  for (std::size_t size = kPieceBytes; size == kPieceBytes;) {
    size = std::fread(piece.data(), 1, kPieceBytes, file.get());
    if (std::ferror(file.get()) != 0) throw failure();
    if (!on_piece({piece.data(), size})) break;
  }
}

InputFile::InputFile(std::filesystem::path path)
    : path_{std::move(path)}, name_{printable(path_.string())} {
  read_in_pieces(path_, [this](std::string_view piece) {
    wide_encoding_ = detect_wide_encoding(piece);
    head_ = without_mark(wide_encoding_ ? WideTextDecoder{*wide_encoding_}.decode(piece)
                                        : std::string{piece});
    return false;
  });
  if (head_.empty()) {
    throw InputError{
        "{}: it is empty. Check that the logger wrote it and that it was copied whole.", name_};
  }
}

std::vector<std::string_view> InputFile::head_lines() const {
  std::vector<std::string_view> lines;
  const auto rest = take_lines(head_, [&](std::string_view line) { lines.push_back(line); });
  lines.push_back(trim(rest));
  return lines;
}

void InputFile::for_each_piece(const std::function<void(std::string_view)>& on_piece) const {
  std::optional<WideTextDecoder> decoder;
  if (wide_encoding_) decoder.emplace(*wide_encoding_);
  read_in_pieces(path_, [&](std::string_view piece) {
    if (decoder) {
      on_piece(decoder->decode(piece));
    } else {
      on_piece(piece);
    }
    return true;
  });
}

void InputFile::for_each_line(
    const std::function<void(std::string_view, std::size_t)>& on_line) const {
  std::string pending;
  std::size_t number = 0;
  const auto take = [&](std::string_view piece) {
    pending += piece;
    const auto rest = take_lines(pending, [&](std::string_view line) { on_line(line, ++number); });
    pending.erase(0, pending.size() - rest.size());
    if (pending.size() > kLongestLineBytes) {
      throw InputError{"{}, line {}: it is longer than {} bytes. Check that this is a text file.",
                       name_, number + 1, kLongestLineBytes};
    }
  };
  for_each_piece(take);
  if (!pending.empty()) take("\n");
}

}  // namespace navgauge
