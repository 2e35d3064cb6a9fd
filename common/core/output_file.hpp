#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "common/core/file_handle.hpp"

namespace navgauge {

/// A file that appears whole or not at all. Every failure throws InputError.
class OutputFile {
 public:
  /// Opens a scratch file beside `path`, so that a bad folder shows before any long work.
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);

  /// Puts the file in place, replacing any of that name.
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path scratch_;
  FileHandle file_;
};

/// Throws InputError if `output` is one of `inputs`, under whatever name.
void refuse_to_replace_input(const std::filesystem::path& output,
                             std::span<const std::string> inputs);

/// Throws InputError if `output` holds something, and its start lacks the `mark` that every file of
/// the kind to be written has. A slip of the hand must not cost a log.
void refuse_to_replace_other_kind(const std::filesystem::path& output, std::string_view mark);

/// Throws InputError if the pipe is closed or the disk is full.
void write_standard_output(std::string_view text);

}  // namespace navgauge
