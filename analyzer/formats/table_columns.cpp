#include "analyzer/formats/table_columns.hpp"

#include <algorithm>
#include <array>

#include "analyzer/formats/table_row.hpp"
#include "common/core/text.hpp"
#include "common/geo/angle.hpp"

namespace navgauge {
namespace {

struct Unit {
  std::string_view name;
  double worth = 0;
};

constexpr auto kTimeUnits = std::to_array<Unit>(
    {{"", 1}, {"s", 1}, {"sec", 1}, {"seconds", 1}, {"ms", 1e-3}, {"us", 1e-6}, {"ns", 1e-9}});
constexpr auto kLengthUnits = std::to_array<Unit>(
    {{"", 1}, {"m", 1}, {"metres", 1}, {"meters", 1}, {"cm", 0.01}, {"mm", 0.001}, {"ft", 0.3048}});
// A yaw with no unit is missing on purpose: it could be either.
constexpr auto kAngleUnits = std::to_array<Unit>({{"deg", to_radians(1)},
                                                  {"degrees", to_radians(1)},
                                                  {"°", to_radians(1)},
                                                  {"\xB0", to_radians(1)},
                                                  {"rad", 1},
                                                  {"radians", 1}});

std::optional<double> worth_of(std::span<const Unit> units, std::string_view name) {
  const auto unit = std::ranges::find(units, name, &Unit::name);
  return unit == units.end() ? std::nullopt : std::optional{unit->worth};
}

struct Name {
  std::string_view text;
  std::optional<TableColumn> TableColumns::* column;
  std::optional<double> (*worth)(std::string_view unit);
};

constexpr auto kNames = std::to_array<Name>({
    {"t", &TableColumns::time, seconds_per},
    {"time", &TableColumns::time, seconds_per},
    {"timestamp", &TableColumns::time, seconds_per},
    {"x", &TableColumns::x, metres_per},
    {"east", &TableColumns::x, metres_per},
    {"y", &TableColumns::y, metres_per},
    {"north", &TableColumns::y, metres_per},
    {"yaw", &TableColumns::yaw, radians_per},
});

constexpr std::string_view kPunctuation = " _-/()[]#%*:";

std::string bare(std::string_view text) {
  std::string plain = to_lower(without_typography(text));
  plain.erase(0, plain.find_first_not_of(kPunctuation));
  plain.erase(plain.find_last_not_of(kPunctuation) + 1);
  return plain;
}

}  // namespace

std::optional<double> seconds_per(std::string_view unit) { return worth_of(kTimeUnits, unit); }
std::optional<double> metres_per(std::string_view unit) { return worth_of(kLengthUnits, unit); }
std::optional<double> radians_per(std::string_view unit) { return worth_of(kAngleUnits, unit); }

TableColumns name_columns(std::span<const std::string_view> header) {
  TableColumns columns{.count = header.size()};
  for (std::size_t i = 0; i < header.size(); ++i) {
    const std::string title = bare(header[i]);
    const auto name_end = std::min(title.find_first_of(kPunctuation), title.size());
    const std::string unit = bare(title.substr(name_end));
    const auto* const name = std::ranges::find(kNames, title.substr(0, name_end), &Name::text);
    // "x_target" and "yaw_rate" are other columns, not x and yaw in odd units.
    if (name == kNames.end() || (!unit.empty() && !name->worth(unit))) {
      if (!title.empty()) columns.unused.push_back(excerpt(header[i]));
    } else if (columns.*name->column) {
      columns.contested = excerpt(header[i]);
    } else {
      columns.*name->column = TableColumn{i, excerpt(header[i]), unit};
    }
  }
  return columns;
}

void add_units(std::span<const std::string_view> row, TableColumns& columns) {
  for (const Name& name : kNames) {
    auto& column = columns.*name.column;
    if (!column || !column->unit.empty() || column->index >= row.size()) continue;
    if (const std::string unit = bare(row[column->index]); name.worth(unit)) column->unit = unit;
  }
}

}  // namespace navgauge
