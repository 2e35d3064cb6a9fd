#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace navgauge {

/// The cells of one row, without their quotes and padding. A space as the separator stands for any
/// run of blanks. False if a quoted cell goes on in the next line.
bool split_row(std::string_view row, char separator, std::vector<std::string_view>& cells);

/// With typographic minus signs and spaces, and full-width characters, as their ASCII forms.
std::string without_typography(std::string_view text);

/// Reads the numbers of one table, which may use a decimal point or a decimal comma.
class CellNumbers {
 public:
  /// Nothing if the cell is no number.
  std::optional<double> read(std::string_view cell);

  /// Whether both marks were seen, so that one of them may have been grouping thousands.
  bool mixes_marks() const { return seen_point_ && seen_comma_; }

 private:
  std::string plain_;
  bool seen_point_ = false;
  bool seen_comma_ = false;
};

}  // namespace navgauge
