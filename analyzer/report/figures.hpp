#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

namespace navgauge {

/// Shown in place of a figure that cannot be known.
constexpr std::string_view kUndefined = "–";

/// With a fixed number of decimals, and never "-0.000".
std::string format_fixed(std::optional<double> value, int decimals);

/// With `digits` significant digits, for figures that span many orders of magnitude.
std::string format_significant(std::optional<double> value, int digits);

/// Every figure of a report, unrounded, under its JSON pointer. Tables and tiles are formatted from
/// these, so what is printed is what scripts get.
class Figures {
 public:
  struct EmptyList {};
  /// The first alternative is an undefined figure.
  using Value = std::variant<std::monostate, bool, std::int64_t, double, std::string, EmptyList>;
  using Entry = std::pair<std::string, Value>;

  /// NaN and infinity are stored as undefined.
  void set_number(std::string key, std::optional<double> value);
  void set_count(std::string key, std::optional<std::uint64_t> value);
  void set_text(std::string key, std::optional<std::string_view> value);
  void set_flag(std::string key, std::optional<bool> value);
  void set_undefined(std::string key) { set(std::move(key), {}); }

  /// Its items are then set as key/0, key/1 and so on.
  void start_list(std::string key) { set(std::move(key), EmptyList{}); }

  /// Nothing if the figure, or a group that would hold it, is undefined.
  std::optional<double> number(const std::string& key) const;
  bool flag(const std::string& key) const;

  std::string fixed(const std::string& key, int decimals) const {
    return format_fixed(number(key), decimals);
  }

  /// In the order set.
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  void set(std::string key, Value value);
  const Value& find(std::string key) const;

  std::vector<Entry> entries_;
  std::unordered_map<std::string, std::size_t> index_;
};

}  // namespace navgauge
