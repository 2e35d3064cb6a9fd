#include "analyzer/formats/table_row.hpp"

#include <algorithm>
#include <array>

#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr auto kNone = std::string_view::npos;

/// The position of the quote that closes the cell which `text` opens (RFC 4180).
std::size_t closing_quote(std::string_view text) {
  auto quote = text.find('"', 1);
  while (quote != kNone && text.substr(quote).starts_with("\"\""))
    quote = text.find('"', quote + 2);
  return quote;
}

constexpr auto kTypography = std::to_array<std::pair<std::string_view, char>>({
    {"\u2212", '-'},
    {"\u2013", '-'},
    {"\u00A0", ' '},
    {"\u202F", ' '},
    {"\u3000", ' '},
});

}  // namespace

std::string without_typography(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    // U+FF01 to U+FF5E are ASCII's "!" to "~" at full width, as Chinese input methods type them.
    if (const auto letter = text.substr(0, 3);
        letter.size() == 3 && letter >= "\uFF01" && letter <= "\uFF5E") {
      plain += static_cast<char>(' ' + (letter[1] & 1) * 64 + (letter[2] & 63));
      text.remove_prefix(3);
      continue;
    }
    const auto* const found = std::ranges::find_if(
        kTypography, [&](const auto& each) { return text.starts_with(each.first); });
    plain += found == kTypography.end() ? text.front() : found->second;
    text.remove_prefix(found == kTypography.end() ? 1 : found->first.size());
  }
  return plain;
}

bool split_row(std::string_view row, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  const bool blanks = separator == ' ';
  if (blanks) row = trim(row);
  while (true) {
    while (row.starts_with(' ') || (blanks && row.starts_with('\t'))) row.remove_prefix(1);
    const bool quoted = row.starts_with('"');
    const std::size_t quote = quoted ? closing_quote(row) : 0;
    if (quote == kNone) return false;
    const std::size_t end = blanks ? row.find_first_of(" \t", quote) : row.find(separator, quote);
    cells.push_back(trim(quoted ? row.substr(1, quote - 1) : row.substr(0, end)));
    if (end == kNone) return true;
    row.remove_prefix(end + 1);
  }
}

std::optional<double> CellNumbers::read(std::string_view cell) {
  if (const auto value = parse_number(cell)) {
    seen_point_ = seen_point_ || cell.find('.') != kNone;
    return value;
  }
  plain_ = trim(without_typography(cell));
  // Where a number has both marks the last is the decimal one, and the other groups thousands.
  const auto mark = plain_.find_last_of(".,");
  const bool comma = mark != kNone && plain_[mark] == ',';
  const char grouping = comma ? '.' : ',';
  for (auto at = plain_.find(grouping); at != kNone; at = plain_.find(grouping, at)) {
    if (plain_.find_first_of(".,", at + 1) != at + 4) return std::nullopt;
    plain_.erase(at, 1);
  }
  std::ranges::replace(plain_, ',', '.');
  const auto value = parse_number(plain_);
  if (value && mark != kNone) (comma ? seen_comma_ : seen_point_) = true;
  return value;
}

}  // namespace navgauge
