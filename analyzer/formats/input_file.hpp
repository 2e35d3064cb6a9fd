#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace navgauge {

/// Hands a file's bytes to `on_piece` until it returns false. Throws InputError.
void read_in_pieces(const std::filesystem::path& path,
                    const std::function<bool(std::string_view)>& on_piece);

/// The one place where files are read. UTF-16 and UTF-32 come out as UTF-8, with no byte-order
/// mark; any other bytes come out as they are. Nothing holds a whole file in memory.
class InputFile {
 public:
  /// Throws InputError if the file is missing, unreadable or empty.
  explicit InputFile(std::filesystem::path path);

  const std::filesystem::path& path() const { return path_; }

  /// The path, for messages.
  const std::string& name() const { return name_; }

  /// The start of the content, from which the format is recognised.
  std::string_view head() const { return head_; }
  std::vector<std::string_view> head_lines() const;

  void for_each_piece(const std::function<void(std::string_view)>& on_piece) const;

  /// Lines end in LF, CRLF or CR, and count from 1. One of over a megabyte is refused.
  void for_each_line(
      const std::function<void(std::string_view line, std::size_t number)>& on_line) const;

 private:
  std::filesystem::path path_;
  std::string name_;
  std::optional<std::string> wide_encoding_;
  std::string head_;
};

}  // namespace navgauge
