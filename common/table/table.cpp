#include "common/table/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/core/text.hpp"
#include "common/table/column_names.hpp"
#include "common/table/time_text.hpp"

namespace navgauge {
namespace {

bool is_numeric(Quantity quantity) {
  return quantity != Quantity::kText && quantity != Quantity::kYesNo &&
         quantity != Quantity::kQuality;
}

/// Where the rows are not numbered, Max may be who drove.
bool is_summary(std::span<const std::string_view> cells, bool rows_are_numbered) {
  const std::string_view first = *std::ranges::find_if_not(cells, &std::string_view::empty);
  if (has_digit(first)) return false;
  const std::string word = plain_word(first);
  return is_one_of(word, "total|totals|sum|mean|average|合计|总计|平均|平均值|均值") ||
         (rows_are_numbered &&
          is_one_of(word,
                    "avg|max|maximum|min|minimum|median|range|rms|sd|std|stdev|stddev|"
                    "最大|最大值|最小|最小值|中位数|极差|标准差"));
}

/// NMEA's 5206.0022 is 52 degrees and 6.0022 minutes.
std::optional<double> from_degrees_and_minutes(double value) {
  const double minutes = std::fmod(value, 100);
  if (std::abs(minutes) >= 60) return std::nullopt;
  return std::trunc(value / 100) + minutes / 60;
}

}  // namespace

std::optional<TableReader> TableReader::find(const InputFile& file, ColumnRoles roles,
                                             std::string_view columns) {
  const ColumnChoices choices{columns, roles};
  auto layout = find_layout(file, roles, choices);
  if (!layout) return std::nullopt;
  TableReader table{file, roles, std::move(*layout)};
  table.lay_over(choices);
  table.read_second_headers();
  return table;
}

TableReader::TableReader(const InputFile& file, ColumnRoles roles, TableLayout layout)
    : file_{&file},
      roles_{roles},
      layout_{std::move(layout)},
      columns_{name_columns(layout_.titles, roles)} {}

void TableReader::choose(std::string_view columns) { lay_over({columns, roles_}); }

void TableReader::lay_over(const ColumnChoices& choices) {
  if (const std::string missing = choices.apply(layout_.titles, columns_); !missing.empty()) {
    ask(tr("it has no column {}. In --columns, give a title or a number from 1 to {}.",
           excerpt(missing), layout_.titles.size()));
  }
}

bool TableReader::is_second_header(std::span<const std::string> cells) const {
  std::size_t signs = 0;
  for (const TableColumn& column : columns_) {
    const Quantity quantity = column.role->quantity;
    if (column.index >= cells.size() || is_blank(cells[column.index])) continue;
    const std::string word = plain_word(cells[column.index]);
    if (quantity == Quantity::kYesNo && parse_yes_no(word)) return false;
    if (!is_numeric(quantity)) continue;
    const bool is_unit = find_unit(quantity, word) != nullptr;
    if (!is_unit && (word.empty() || has_digit(word.substr(0, 2)) || parse_degrees(word)))
      return false;
    signs += is_unit ? 2 : 1;
  }
  return signs >= 2;
}

void TableReader::read_second_headers() {
  auto& rows = layout_.rows;
  while (layout_.has_header && !rows.empty() && is_second_header(rows.front().cells)) {
    const auto& cells = rows.front().cells;
    for (TableColumn& column : columns_) {
      if (column.unit == nullptr && column.index < cells.size())
        column.unit = find_unit(column.role->quantity, plain_word(cells[column.index]));
    }
    layout_.header_line = rows.front().line;
    second_headers_.push_back(std::move(rows.front()));
    rows.erase(rows.begin());
  }
}

const TableColumn* TableReader::find_column(std::string_view key) const {
  const auto column = std::ranges::find_if(
      columns_, [&](const TableColumn& each) { return each.role->key == key; });
  return column == columns_.end() ? nullptr : &*column;
}

const TableColumn* TableReader::use(std::string_view key) {
  const TableColumn* const column = find_column(key);
  if (column == nullptr) return nullptr;
  if (!column->rival.empty()) {
    ask(tr("the columns {} and {} could both be {}. Rename one, or choose like --columns {}={}.",
           excerpt(column->title), excerpt(column->rival), translate(column->role->label), key,
           column->index + 1));
  }
  const ColumnUnit* const unit =
      column->unit != nullptr ? column->unit : usual_unit(column->role->quantity);
  used_.emplace_back(column, unit != nullptr ? unit->name : "");
  return column;
}

void TableReader::explain(const TableColumn& column, std::string how) {
  std::ranges::find(used_, &column, &decltype(used_)::value_type::first)->second = std::move(how);
}

bool TableReader::next_row() {
  if (!source_) source_ = layout_.open();
  while (source_->next(row_)) {
    if (!is_body_row()) continue;
    doubt_last_number();
    ++body_rows_;
    return true;
  }
  if (layout_.separator == ',' && numbers_.commas_may_group()) {
    throw InputError{
        "{}: in numbers like \"1,234\" the comma may mark decimals or thousands. Save them without "
        "grouping, and with a decimal point.",
        file_->name()};
  }
  return false;
}

bool TableReader::is_body_row() {
  if (row_.line <= layout_.header_line || row_.is_comment) return false;
  auto& cells = row_.cells;
  trim_row(cells);
  if (cells.empty()) return false;
  const bool starts_with_number = has_digit(cells.front());
  if (!starts_with_number) {
    // Files joined end to end repeat their headers.
    const auto repeats = [&](const std::vector<std::string>& header) {
      return header.size() == cells.size() &&
             std::equal(cells.begin() + (cells[0].empty() ? 1 : 0), cells.end(),
                        header.begin() + (cells[0].empty() ? 1 : 0));
    };
    if (repeats(layout_.titles) ||
        std::ranges::any_of(second_headers_, repeats, &TableLayout::SampleRow::cells)) {
      return false;
    }
    if (is_summary(cells, is_numbered_)) {
      constexpr std::size_t kMostListed = 5;
      if (warnings_.size() < kMostListed)
        warnings_.push_back(tr("Line {} holds a total or a mean and was left out.", row_.line));
      return false;
    }
  }
  is_numbered_ = starts_with_number;
  // In a sheet, a remark beside the table shifts nothing.
  if (layout_.has_header && layout_.separator != '\0' && cells.size() > layout_.titles.size()) {
    fail(
        tr("it has {} cells under a header of {}. With decimal commas, separate the cells with "
           "semicolons; put text that holds the separator in quotes.",
           cells.size(), layout_.titles.size()));
  }
  return true;
}

/// So few rows cannot prove that a number was cut, so it stays in.
void TableReader::doubt_last_number() {
  constexpr std::size_t kFewestRows = 5;
  constexpr std::size_t kMostRows = 50;
  if (body_rows_ >= kMostRows) return;
  const std::string_view cell = row_.cells.back();
  const std::size_t tail = cell.size() - std::min(cell.find_first_of(".,"), cell.size());
  if (row_.is_unfinished && body_rows_ >= kFewestRows && tail < shortest_tail_ && has_digit(cell)) {
    warnings_.push_back(
        tr("The file ends in line {} with {}, which has fewer decimals than the numbers above it. "
           "Check that the file was not cut off.",
           row_.line, excerpt(cell)));
  }
  shortest_tail_ = std::min(shortest_tail_, tail);
}

std::optional<double> TableReader::bare_number(const TableColumn& column) {
  const std::string_view cell = text(column);
  auto value = numbers_.read(cell);
  if (!value && is_blank(cell)) return std::nullopt;
  if (!value) value = read_with_unit(column, cell);
  if (!value) {
    fail(tr("{} in column {} is not a number. Correct it, or empty the cell.", excerpt(cell),
            excerpt(column.title)));
  }
  if (numbers_.mixes_marks()) {
    fail(
        tr("{} has another decimal mark than the numbers before it. Use one mark, and do not "
           "group thousands.",
           excerpt(cell)));
  }
  return value;
}

/// "12 cm", "0:01:23.5" or 52°06'00.13"N, in the column's unit.
std::optional<double> TableReader::read_with_unit(const TableColumn& column,
                                                  std::string_view cell) {
  const Quantity quantity = column.role->quantity;
  const ColumnUnit* const own = column.unit != nullptr ? column.unit : usual_unit(quantity);
  const double own_worth = own != nullptr && own->worth != 0 ? own->worth : 1;
  if (quantity == Quantity::kCoordinate) return own_worth == 1 ? parse_degrees(cell) : std::nullopt;
  if (quantity == Quantity::kDuration && std::ranges::count(cell, ':') == 2) {
    const auto time = parse_time_of_day(cell);
    return time ? std::optional{to_seconds(*time) / own_worth} : std::nullopt;
  }
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  const ColumnUnit* const unit = find_unit(quantity, plain_word(cell.substr(end)));
  if (unit == nullptr || unit->worth == 0 || (own == nullptr && unit->name != "deg"))
    return std::nullopt;
  const auto value = numbers_.read(cell.substr(0, end));
  return value && own != nullptr ? *value * unit->worth / own_worth : value;
}

std::optional<double> TableReader::number(const TableColumn& column) {
  const auto value = bare_number(column);
  const Quantity quantity = column.role->quantity;
  const ColumnUnit* unit = column.unit != nullptr ? column.unit : usual_unit(quantity);
  if (!value || quantity == Quantity::kNumber) return value;
  if (unit == nullptr && text(column).ends_with("°")) unit = find_unit(quantity, "deg");
  if (unit == nullptr) {
    ask(tr("the column {0} states no unit. Name it {1}_deg or {1}_rad.", excerpt(column.title),
           column.role->key));
  }
  if (unit->worth != 0) return *value * unit->worth;
  const auto angle_deg = from_degrees_and_minutes(*value);
  if (!angle_deg) {
    fail(tr("{} in column {} is not degrees and minutes. Correct it, or empty the cell.",
            excerpt(text(column)), excerpt(column.title)));
  }
  return angle_deg;
}

std::optional<bool> TableReader::yes_no(const TableColumn& column) const {
  const auto answer = parse_yes_no(text(column));
  if (!answer && !is_blank(text(column))) {
    fail(tr("{} in column {} is neither yes nor no. Write one of the two.", excerpt(text(column)),
            excerpt(column.title)));
  }
  return answer;
}

void TableReader::fail(std::string_view fault) const {
  throw BadRow{InputError{"{}, line {}: {}", file_->name(), row_.line, fault}};
}

void TableReader::ask(std::string_view doubt) const {
  throw AmbiguousTable{InputError{"{}: {}", file_->name(), doubt}, preview()};
}

TablePreview TableReader::preview() const {
  TablePreview preview{.file = file_->path(), .header = layout_.titles};
  for (const auto& row : layout_.rows)
    preview.rows.emplace_back(row.cells).resize(preview.header.size());
  for (const ColumnRole& role : roles_) {
    preview.roles.push_back({std::string{role.key}, std::string{translate(role.label)}});
    for (const ColumnUnit& unit : units_of(role.quantity))
      preview.roles.back().units.emplace_back(unit.name);
  }
  preview.guess.resize(preview.header.size());
  for (const TableColumn& column : columns_) {
    preview.guess[column.index] = {std::string{column.role->key},
                                   std::string{column.unit != nullptr ? column.unit->name : ""}};
  }
  return preview;
}

std::vector<std::string> TableReader::notes() const {
  constexpr std::size_t kMostListed = 12;
  std::vector<std::string> notes = file_->notes();
  if (!layout_.sheet.empty()) notes.push_back(tr("The sheet {} was read.", excerpt(layout_.sheet)));
  for (const auto& header : second_headers_)
    notes.push_back(tr("Line {} was taken as part of the header.", header.line));
  std::vector<std::string> read;
  for (const auto& [column, how] : used_) {
    const std::string title = layout_.has_header ? excerpt(column->title) : column->title;
    const std::string_view label = translate(column->role->label);
    read.push_back(how.empty() ? tr("{} as {}", title, label)
                               : tr("{} as {} [{}]", title, label, how));
  }
  notes.push_back(tr("Columns read: {}.", fmt::join(read, "; ")));
  std::vector<std::string> others;
  for (std::size_t i = 0; i < layout_.titles.size(); ++i) {
    if (std::ranges::none_of(used_, [&](const auto& each) { return each.first->index == i; }))
      others.push_back(layout_.has_header ? excerpt(layout_.titles[i]) : layout_.titles[i]);
  }
  if (const std::size_t count = others.size(); count > kMostListed) {
    others.resize(kMostListed);
    others.back() = tr("and {} more", count - kMostListed + 1);
  }
  if (!others.empty()) notes.push_back(tr("Columns not used: {}.", fmt::join(others, ", ")));
  return notes;
}

}  // namespace navgauge
