#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace navgauge {

struct TableColumn {
  std::size_t index = 0;
  /// As the header spells it.
  std::string title;
  /// In lower case; empty if none is stated.
  std::string unit;
};

/// The columns of a table of positions, found by their names.
struct TableColumns {
  std::size_t count = 0;
  std::optional<TableColumn> time;
  std::optional<TableColumn> x;
  std::optional<TableColumn> y;
  std::optional<TableColumn> yaw;
  std::vector<std::string> unused;
  /// A name that two columns claim.
  std::optional<std::string> contested;
};

/// Takes "x", "X (mm)", "x_m", "yaw [deg]" and the like.
TableColumns name_columns(std::span<const std::string_view> header);

/// Takes units from a second header row, such as "s, m, [deg]".
void add_units(std::span<const std::string_view> row, TableColumns& columns);

// What one of a unit is worth; nothing if the unit is not of that kind.
std::optional<double> seconds_per(std::string_view unit);
std::optional<double> metres_per(std::string_view unit);
std::optional<double> radians_per(std::string_view unit);

}  // namespace navgauge
