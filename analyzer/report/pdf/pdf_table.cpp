#include "analyzer/report/pdf/pdf_table.hpp"

#include <algorithm>
#include <numeric>

namespace navgauge {
namespace {

using Row = std::vector<std::string>;

constexpr double kSidePaddingPx = 5;
constexpr double kRowPaddingPx = 2.2;
/// More would leave the eye too far to travel from a name to its figure.
constexpr double kMostSparePx = 130;
constexpr std::size_t kShortTableRows = 14;

class TableLayout {
 public:
  TableLayout(const PageFlow& flow, const Table& table)
      : flow_{flow}, table_{table}, widths_px_(table.alignment.size()) {
    for (std::size_t column = 0; column < widths_px_.size(); ++column)
      widths_px_[column] = natural_width_px(column);
    // Text takes up any shortage by wrapping, and any room is shared.
    const double spare_px =
        kPageWidthPx - std::accumulate(widths_px_.begin(), widths_px_.end(), 0.0);
    if (spare_px < 0 || table.header.empty()) {
      (table.header.empty() ? widths_px_.back() : *std::ranges::max_element(widths_px_)) +=
          spare_px;
    } else {
      for (double& width_px : widths_px_)
        width_px += std::min(spare_px / static_cast<double>(widths_px_.size()), kMostSparePx);
    }
  }

  double height_px(const Row& row, bool is_header) const {
    double tallest_px = 0;
    for (std::size_t column = 0; column < row.size(); ++column) {
      tallest_px = std::max(
          tallest_px, flow_.text_height_px(shown(row[column], is_header), style(column, is_header),
                                           widths_px_[column] - 2 * kSidePaddingPx));
    }
    return row.empty() ? 0 : tallest_px + 2 * kRowPaddingPx;
  }

  void add_row(PageFlow& flow, const Row& row, bool is_header) const {
    if (row.empty()) return;
    const double row_px = height_px(row, is_header);
    const double width_px = std::accumulate(widths_px_.begin(), widths_px_.end(), 0.0);
    if (is_header) flow.fill({kPageLeftPx, flow.y_px(), width_px, row_px}, kShade);
    double left_px = kPageLeftPx;
    for (std::size_t column = 0; column < row.size(); ++column) {
      flow.text({left_px + kSidePaddingPx, flow.y_px() + kRowPaddingPx,
                 widths_px_[column] - 2 * kSidePaddingPx, row_px},
                shown(row[column], is_header), style(column, is_header));
      left_px += widths_px_[column];
    }
    flow.advance(row_px);
    flow.rule(kPageLeftPx, flow.y_px(), width_px, is_header ? kRule : 0xE4E7EB);
  }

 private:
  /// In a wide table a unit goes under its title.
  std::string shown(std::string text, bool is_header) const {
    if (const auto unit = text.find(" (");
        is_header && widths_px_.size() > 8 && unit != std::string::npos)
      text[unit] = '\n';
    return text;
  }

  TextStyle style(std::size_t column, bool is_header) const {
    const bool is_name = table_.header.empty() && column == 0;
    return {11, is_header, is_name ? kFaintInk : kInk,
            table_.alignment[column] == 'r' ? Qt::AlignRight : Qt::AlignLeft};
  }

  double natural_width_px(std::size_t column) const {
    double widest_px = 0;
    if (!table_.header.empty()) {
      const std::string title = shown(table_.header[column], true);
      const auto lines = std::min(title.find('\n'), title.size());
      for (const std::string& line : {title.substr(0, lines), title.substr(lines)}) {
        widest_px = std::max(widest_px, flow_.text_width_px(line, style(column, true)));
      }
    }
    for (const Row& row : table_.rows)
      widest_px = std::max(widest_px, flow_.text_width_px(row[column], style(column, false)));
    // A long name wraps, and leaves the values their room.
    const bool is_name = table_.header.empty() && column == 0;
    return std::min(widest_px, is_name ? 0.4 * kPageWidthPx : widest_px) + 2 * kSidePaddingPx;
  }

  const PageFlow& flow_;
  const Table& table_;
  std::vector<double> widths_px_;
};

}  // namespace

double table_start_height_px(const PageFlow& flow, const Table& table) {
  const TableLayout layout{flow, table};
  const std::size_t rows = table.rows.size() <= kShortTableRows ? table.rows.size() : 4;
  double height_px = layout.height_px(table.header, true);
  for (std::size_t i = 0; i < rows; ++i) height_px += layout.height_px(table.rows[i], false);
  return height_px;
}

void add_table(PageFlow& flow, const Table& table) {
  const TableLayout layout{flow, table};
  flow.need(table_start_height_px(flow, table));
  layout.add_row(flow, table.header, true);
  for (const Row& row : table.rows) {
    if (flow.need(layout.height_px(row, false))) layout.add_row(flow, table.header, true);
    layout.add_row(flow, row, false);
  }
  flow.advance(7);
}

}  // namespace navgauge
