#include "common/table/input_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "common/core/file_handle.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/table/line_reader.hpp"
#include "common/table/temporary_file.hpp"
#include "common/table/text_decoder.hpp"

namespace navgauge {
namespace {

[[noreturn]] void refuse_unreadable(std::string_view name) {
  throw InputError{"{}: cannot read it: {}. Check the name and the permissions.", name,
                   std::strerror(errno)};
}

Pieces pieces_from(std::FILE* opened, std::string name) {
  if (opened == nullptr) refuse_unreadable(name);
  return [file = std::shared_ptr<std::FILE>{opened, FileCloser{}}, shown = std::move(name),
          piece = std::string(kPieceBytes, '\0')]() mutable {
    const std::size_t size = std::fread(piece.data(), 1, piece.size(), file.get());
    if (std::ferror(file.get()) != 0) refuse_unreadable(shown);
    return std::string_view{piece.data(), size};
  };
}

/// Nothing for a file that can be read twice.
std::unique_ptr<TemporaryFile> copy_if_stream(const std::filesystem::path& path,
                                              const std::string& name) {
  std::error_code unknown;
  if (path != "-" && !is_fifo(path, unknown)) return nullptr;
  if (path == "-" && ::isatty(STDIN_FILENO) != 0)
    throw InputError{"\"-\" means standard input, which is a terminal here. Pipe a file into it."};
  // Opened in the usual way, a pipe that nobody writes to would be waited on for ever.
  const int descriptor =
      path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (descriptor < 0) refuse_unreadable(name);
  if (path != "-") ::fcntl(descriptor, F_SETFL, 0);
  return std::make_unique<TemporaryFile>(pieces_from(::fdopen(descriptor, "rb"), name));
}

std::string start_of(const Pieces& pieces) {
  std::string start;
  while (start.size() < kPieceBytes) {
    const std::string_view piece = pieces();
    if (piece.empty()) break;
    start += piece;
  }
  return start;
}

}  // namespace

Pieces read_stored_bytes(const std::filesystem::path& path) { return read_stored_bytes(path, 0); }

Pieces read_stored_bytes(const std::filesystem::path& path, std::uint64_t from_byte) {
  std::string name = printable(path.string());
  std::error_code unknown;
  const auto kind = status(path, unknown);
  if (is_directory(kind)) throw InputError{"{}: it is a folder. Give the name of a file.", name};
  if (exists(kind) && !is_regular_file(kind))
    throw InputError{"{}: it is a device or a pipe. Give the name of a file.", name};
  std::FILE* const file = std::fopen(path.c_str(), "rbe");
  Pieces pieces = pieces_from(file, name);
  if (from_byte > 0 && ::fseeko(file, static_cast<off_t>(from_byte), SEEK_SET) != 0)
    refuse_unreadable(name);
  return pieces;
}

std::string cut_off_warning() { return tr("The file is cut off. It was read as far as it goes."); }

InputFile::InputFile(std::filesystem::path path, ProgressHandler on_progress)
    : path_{std::move(path)},
      name_{path_ == "-" ? tr("standard input") : printable(path_.string())},
      on_progress_{std::move(on_progress)},
      copy_{copy_if_stream(path_, name_)},
      head_{start_of(read_stored_bytes(stored_path()))} {
  std::error_code unknown;
  stored_bytes_ = file_size(stored_path(), unknown);
  packing_ = detect_packing(head_);
  if (packing_) head_ = start_of(unpacked(false));
  wide_encoding_ = detect_wide_encoding(head_);
  if (wide_encoding_) head_ = start_of(decode(pieces_of(head_), *wide_encoding_));
  head_.erase(0, head_.size() - without_byte_order_mark(head_).size());
  if (head_.empty()) {
    throw InputError{
        "{}: it is empty. Check that the logger wrote it and that it was copied whole.", name_};
  }
}

InputFile::~InputFile() = default;

const std::filesystem::path& InputFile::stored_path() const {
  return copy_ ? copy_->path() : path_;
}

const std::filesystem::path& InputFile::unpacked_path() const {
  if (!packing_) return stored_path();
  if (!unpacked_copy_) unpacked_copy_ = std::make_unique<TemporaryFile>(unpacked(true));
  return unpacked_copy_->path();
}

std::vector<std::string_view> InputFile::head_lines() const {
  std::vector<std::string_view> lines;
  for (std::string_view rest = head_; !rest.empty();) {
    const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
    if (end > 0) lines.push_back(rest.substr(0, end));
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return lines;
}

bool InputFile::is_text() const {
  // Zeros do not count: a power failure leaves them in text files.
  const std::string_view start = head().substr(0, 4096);
  const auto controls = std::ranges::count_if(start, [](unsigned char c) {
    return c > 0 && c < ' ' && (c < '\t' || c > '\r') && c != '\x1B';
  });
  // A pale image has hardly a byte of ASCII.
  const auto ascii = std::ranges::count_if(start, [](unsigned char c) { return c < 0x80; });
  return controls <= 1 + std::ssize(start) / 100 && ascii >= std::ssize(start) / 20;
}

Pieces InputFile::unpacked(bool with_progress) const {
  Pieces pieces = read_stored_bytes(stored_path());
  if (with_progress && on_progress_) {
    pieces = [this, stored = std::move(pieces), done = 0.0]() mutable {
      report_progress(done / static_cast<double>(stored_bytes_));
      const std::string_view piece = stored();
      done += static_cast<double>(piece.size());
      return piece;
    };
  }
  if (!packing_) return pieces;
  return unpack(
      *packing_, std::move(pieces), name_, [this] { breaks_off_ = true; }, kFreeFileBytes);
}

Pieces InputFile::bytes() const {
  return wide_encoding_ ? decode(unpacked(true), *wide_encoding_) : unpacked(true);
}

Pieces InputFile::text() const {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): std::function frees its target.
  return decode_any(bytes(), [this](const std::string& code_page) { code_page_ = code_page; });
}

void InputFile::report_progress(double share) const {
  // A reader may start again once it has seen the head.
  share_read_ = std::clamp(share, share_read_, 1.0);
  if (on_progress_) on_progress_(share_read_);
}

std::vector<std::string> InputFile::notes() const {
  if (code_page_.empty()) return {};
  return {tr("The text is not UTF-8 and was read as {}.", code_page_)};
}

std::vector<std::string> InputFile::warnings() const {
  if (!breaks_off_) return {};
  return {tr("The packed file is cut short or damaged. It was read as far as it unpacks.")};
}

}  // namespace navgauge
