#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "common/table/cell_text.hpp"
#include "common/table/table_layout.hpp"
#include "common/table/table_preview.hpp"

namespace navgauge {

/// A fault in one row of a table, after which the next can be read.
class BadRow : public InputError {
 public:
  explicit BadRow(const InputError& cause) : InputError{cause} {}
};

/// A table as people, loggers and spreadsheets save it, read row by row: text with any separator,
/// or an .xlsx workbook. small_table.hpp reads a short one in one call.
class TableReader {
 public:
  /// Nothing if the file holds no table. `columns` is the text of --columns. `file` and `roles`
  /// must outlive the reader. Throws AmbiguousTable if `columns` names a column that is not there.
  static std::optional<TableReader> find(const InputFile& file, ColumnRoles roles,
                                         std::string_view columns = {});

  const TableLayout& layout() const { return layout_; }

  /// The role's column, even a contested one, or null. To read it, take it from `use`.
  const TableColumn* find_column(std::string_view key) const;
  bool has(std::string_view key) const { return find_column(key) != nullptr; }

  /// Whether the user gave the role its column.
  bool is_chosen(std::string_view key) const { return has(key) && find_column(key)->chosen; }

  /// The role's column, or null, and notes that it is used. Throws AmbiguousTable if two claim it.
  const TableColumn* use(std::string_view key);

  /// Lays more --columns text over the present reading. Call it before `use`.
  void choose(std::string_view columns);

  /// Says in `notes` how a column's values were understood, in place of its unit.
  void explain(const TableColumn& column, std::string how);

  /// Moves to the next row of values, past comments, empty rows and repeats of the header.
  bool next_row();
  const CellRow& row() const { return row_; }

  std::string_view text(const TableColumn& column) const {
    return column.index < row_.cells.size() ? row_.cells[column.index] : std::string_view{};
  }

  /// As written, in whatever unit. Nothing for a blank cell; throws InputError for any other text.
  std::optional<double> bare_number(const TableColumn& column);

  /// Likewise, in the unit of the role's Quantity. Throws AmbiguousTable for an angle with no unit.
  std::optional<double> number(const TableColumn& column);

  std::optional<bool> yes_no(const TableColumn& column) const;

  /// Throws a BadRow with the file and the line before `fault`, which is a whole sentence.
  [[noreturn]] void fail(std::string_view fault) const;

  /// Throws an AmbiguousTable with the file's name before `doubt`, which names --columns.
  [[noreturn]] void ask(std::string_view doubt) const;

  TablePreview preview() const;

  /// How each column was read, and which were not.
  std::vector<std::string> notes() const;
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  TableReader(const InputFile& file, ColumnRoles roles, TableLayout layout);

  void lay_over(const ColumnChoices& choices);
  void read_second_headers();
  bool is_second_header(std::span<const std::string> cells) const;
  bool is_body_row();
  void doubt_last_number();
  std::optional<double> read_with_unit(const TableColumn& column, std::string_view cell);

  const InputFile* file_;
  ColumnRoles roles_;
  TableLayout layout_;
  std::vector<TableColumn> columns_;
  /// With the explanation of each.
  std::vector<std::pair<const TableColumn*, std::string>> used_;
  std::vector<TableLayout::SampleRow> second_headers_;
  std::unique_ptr<RowSource> source_;
  CellRow row_;
  CellNumbers numbers_;
  std::vector<std::string> warnings_;
  std::size_t body_rows_ = 0;
  /// Whether the last of them began with a number.
  bool is_numbered_ = false;
  /// Of the last cells of the first rows: the shortest part from the decimal mark on.
  std::size_t shortest_tail_ = SIZE_MAX;
};

}  // namespace navgauge
