// Tables of positions in the site frame, such as t,x,y or x,y,yaw_deg.

#include <fmt/format.h>

#include <algorithm>

#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "analyzer/formats/table_columns.hpp"
#include "analyzer/formats/table_row.hpp"
#include "analyzer/formats/time_text.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/gnss/day_tracker.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kMostTitleLines = 100;
constexpr std::size_t kMostLinesInRow = 50;

struct Header {
  std::size_t line = 0;
  char separator = ',';
  TableColumns columns;
};

std::optional<Header> find_header(const InputFile& file) {
  const auto lines = file.head_lines();
  std::vector<std::string_view> cells;
  for (std::size_t i = 0; i < std::min(lines.size(), kMostTitleLines); ++i) {
    for (const char separator : {',', ';', '\t', '|', ' '}) {
      if (!split_row(lines[i], separator, cells)) continue;
      // With blanks between the cells, "#" and "(mm)" are no columns of their own.
      if (separator == ' ' && (cells[0] == "#" || cells[0] == "%")) cells.erase(cells.begin());
      TableColumns columns = name_columns(cells);
      const bool is_prose =
          separator == ' ' && lines[i].find_first_of(",;([") != std::string_view::npos;
      if (!columns.x || !columns.y || (is_prose && !columns.unused.empty())) continue;
      // A title that mentions x and y has no row of as many cells under it.
      const auto fits = [&](std::string_view line) {
        split_row(line, separator, cells);
        return cells.size() > std::max(columns.x->index, columns.y->index);
      };
      if (separator != ' ' || (i + 1 < lines.size() && fits(lines[i + 1])))
        return Header{i + 1, separator, std::move(columns)};
    }
  }
  return std::nullopt;
}

bool is_blank(std::string_view cell) {
  const std::string word = cell.size() <= 4 ? to_lower(cell) : "?";
  return word.empty() || word == "nan" || word == "-nan" || word == "na" || word == "n/a" ||
         word == "#n/a" || word == "null" || word == "none" || word == "-";
}

class TableReader {
 public:
  TableReader(const InputFile& file, Header header)
      : file_{file}, header_{std::move(header)}, columns_{header_.columns}, builder_{file} {}

  Log read() && {
    line_ = header_.line;
    if (columns_.contested)
      fail(fmt::format("the column {} repeats an earlier one. Rename one of them",
                       *columns_.contested));
    Log& log = builder_.log();
    log.format = "csv";
    log.states_quality = false;
    log.simulated = file_.head().starts_with(kSimulatedTableMark);
    log.clock = columns_.time ? Clock::kRelative : Clock::kNone;
    file_.for_each_line(
        [this](std::string_view line, std::size_t number) { read_line(line, number); });
    if (!open_row_.empty()) fail("a quote is never closed. Close it or remove it");
    describe_columns(log);
    return std::move(builder_).finish("There is no row of numbers under the header.");
  }

 private:
  [[noreturn]] void fail(std::string_view fault) const {
    throw InputError{"{}, line {}: {}.", file_.name(), line_, fault};
  }

  void read_line(std::string_view line, std::size_t number) {
    if (number <= header_.line) return;
    if (open_row_.empty()) {
      line_ = number;
      if (trim(line).starts_with('#')) return;
    } else {
      if (number - line_ > kMostLinesInRow) fail("a quote is never closed. Close it or remove it");
      line = open_row_.append("\n").append(line);
    }
    if (split_row(line, header_.separator, cells_)) {
      read_row();
      open_row_.clear();
    } else if (open_row_.empty()) {
      open_row_ = line;
    }
  }

  void read_row() {
    while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
    if (cells_.empty() || cells_ == std::vector<std::string_view>{"\x1A"}) return;
    if (cells_.size() > columns_.count) {
      fail(
          fmt::format("it has {} cells under a header of {}. With decimal commas, separate the "
                      "cells with semicolons",
                      cells_.size(), columns_.count));
    }
    const auto has_digit = [this](const TableColumn& column) {
      const std::string_view text = cell(column);
      return text.find_first_of("0123456789") != std::string_view::npos || numbers_.read(text);
    };
    const bool blank = is_blank(cell(*columns_.x)) || is_blank(cell(*columns_.y));
    if (blank || (columns_.time && is_blank(cell(*columns_.time)))) {
      builder_.skip_line(line_);
    } else if (has_digit(*columns_.x) || has_digit(*columns_.y)) {
      read_sample();
    } else if (rows_ == 0) {
      add_units(cells_, columns_);
    } else if (excerpt(cell(*columns_.x)) != columns_.x->title ||
               excerpt(cell(*columns_.y)) != columns_.y->title) {
      fail("it holds words where the position should be. Remove the row");
    }
  }

  void read_sample() {
    Sample sample{.time = read_time(),
                  .position = SitePoint{length_m(*columns_.x), length_m(*columns_.y)}};
    if (const auto unit_rad = columns_.yaw ? radians_per(columns_.yaw->unit) : std::nullopt;
        unit_rad && !is_blank(cell(*columns_.yaw))) {
      sample.yaw_rad = static_cast<float>(wrap_rad(number(*columns_.yaw) * *unit_rad));
    }
    builder_.add(sample);
    ++rows_;
  }

  std::string_view cell(const TableColumn& column) const {
    return column.index < cells_.size() ? cells_[column.index] : std::string_view{};
  }

  double number(const TableColumn& column) {
    const auto value = numbers_.read(cell(column));
    if (!value)
      fail(fmt::format("{} in column {} is not a number. Correct it, or empty the cell",
                       excerpt(cell(column)), column.title));
    if (numbers_.mixes_marks()) {
      fail(
          fmt::format("{} has another decimal mark than the numbers before it. Use one mark, and "
                      "do not group thousands",
                      excerpt(cell(column))));
    }
    return *value;
  }

  double length_m(const TableColumn& column) {
    const double value_m = number(column) * metres_per(column.unit).value();
    if (std::abs(value_m) > kLargestCoordinateM) {
      fail(fmt::format("{} in column {} is beyond 100,000 km. Correct it, or empty the cell",
                       excerpt(cell(column)), column.title));
    }
    return value_m;
  }

  UtcTime read_time() {
    if (!columns_.time) return {std::chrono::seconds{rows_}};
    const std::string_view text = cell(*columns_.time);
    if (text.find(':') == std::string_view::npos) {
      const double time_s = number(*columns_.time) * seconds_per(columns_.time->unit).value();
      if (std::abs(time_s) > 1e10) {
        fail(fmt::format("{} is too large for seconds. Name the column t_ms, t_us or t_ns",
                         excerpt(text)));
      }
      return {from_seconds(time_s)};
    }
    if (const auto time_of_day = parse_time_of_day(text)) return days_.resolve(*time_of_day);
    const auto stamp = parse_timestamp(text);
    if (!stamp)
      fail(fmt::format("{} is not a time. Write seconds, or write it like 2026-05-04T09:00:00.25Z",
                       excerpt(text)));
    if (stamp->has_zone) builder_.log().clock = Clock::kUtc;
    return stamp->time;
  }

  void describe_columns(Log& log) const {
    std::vector<std::string> used;
    const auto describe = [&](const std::optional<TableColumn>& column, std::string_view role,
                              std::string_view usual) {
      if (column)
        used.push_back(fmt::format("{} as {} ({})", column->title, role,
                                   column->unit.empty() ? usual : column->unit));
    };
    describe(columns_.time, "time", "s");
    describe(columns_.x, "x", "m");
    describe(columns_.y, "y", "m");
    if (columns_.yaw && columns_.yaw->unit.empty()) {
      log.warnings.push_back(
          fmt::format("The column {} states no unit and was not used. Name it yaw_deg or yaw_rad.",
                      columns_.yaw->title));
    } else {
      describe(columns_.yaw, "yaw", "");
    }
    log.notes.push_back(fmt::format("Columns read: {}.", fmt::join(used, ", ")));
    if (!columns_.unused.empty())
      log.notes.push_back(fmt::format("Columns not used: {}.", fmt::join(columns_.unused, ", ")));
  }

  const InputFile& file_;
  Header header_;
  TableColumns& columns_;
  LogBuilder builder_;
  CellNumbers numbers_;
  DayTracker days_;
  std::vector<std::string_view> cells_;
  std::string open_row_;
  std::size_t line_ = 0;
  std::size_t rows_ = 0;
};

}  // namespace

bool is_table_log(const InputFile& file) { return find_header(file).has_value(); }

Log read_table_log(const InputFile& file) {
  return TableReader{file, find_header(file).value()}.read();
}

}  // namespace navgauge
