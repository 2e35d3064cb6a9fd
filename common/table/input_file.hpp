#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "common/table/pieces.hpp"
#include "common/table/unpack.hpp"

namespace navgauge {

class TemporaryFile;

/// Is given the share of a file that has been read. It may throw to give up.
using ProgressHandler = std::function<void(double share)>;

/// A regular file's bytes as they are stored. Throws InputError.
Pieces read_stored_bytes(const std::filesystem::path& path);
Pieces read_stored_bytes(const std::filesystem::path& path, std::uint64_t from_byte);

/// For a file that ends where its format does not.
std::string cut_off_warning();

/// The one place where users' files are read. "-" is standard input. What gzip, zstd, bzip2 or lz4
/// packed comes out unpacked, and UTF-16 and UTF-32 as UTF-8. Nothing holds a whole file in memory,
/// and each stream starts at the beginning.
class InputFile {
 public:
  /// Throws InputError if the file is missing, unreadable or empty.
  explicit InputFile(std::filesystem::path path, ProgressHandler on_progress = {});
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// As the user gave it.
  const std::filesystem::path& path() const { return path_; }

  /// The path, for messages.
  const std::string& name() const { return name_; }

  /// Where the bytes lie: for standard input or a pipe, in a copy.
  const std::filesystem::path& stored_path() const;
  std::uint64_t stored_bytes() const { return stored_bytes_; }

  /// Whether bytes() gives just those.
  bool is_stored_plain() const { return !packing_ && !wide_encoding_; }

  /// A file with the unpacked content, for libraries that seek.
  const std::filesystem::path& unpacked_path() const;

  /// The start of the content, with no byte-order mark, from which the format is recognised.
  std::string_view head() const { return head_; }
  std::vector<std::string_view> head_lines() const;

  /// Whether the head is free of the control characters that binary data has.
  bool is_text() const;

  /// The content. The stream must not outlive this file.
  Pieces bytes() const;

  /// Likewise, with any code page converted: valid UTF-8.
  Pieces text() const;

  /// For a reader that does not use the streams.
  void report_progress(double share) const;

  // What reading has shown so far.
  std::vector<std::string> notes() const;
  std::vector<std::string> warnings() const;

 private:
  Pieces unpacked(bool with_progress) const;

  std::filesystem::path path_;
  std::string name_;
  ProgressHandler on_progress_;
  std::unique_ptr<TemporaryFile> copy_;
  std::uint64_t stored_bytes_ = 0;
  std::optional<Packing> packing_;
  std::optional<std::string> wide_encoding_;
  std::string head_;
  mutable std::unique_ptr<TemporaryFile> unpacked_copy_;
  mutable std::string code_page_;
  mutable bool breaks_off_ = false;
  mutable double share_read_ = 0;
};

}  // namespace navgauge
