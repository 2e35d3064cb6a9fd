#include "analyzer/report/figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cmath>

namespace navgauge {

std::string format_fixed(std::optional<double> value, int decimals) {
  if (!value || !std::isfinite(*value)) return std::string{kUndefined};
  std::string text = fmt::format("{:.{}f}", *value, decimals);
  if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos) text.erase(0, 1);
  return text;
}

std::string format_significant(std::optional<double> value, int digits) {
  constexpr int kMostDecimals = 7;
  if (!value || !std::isfinite(*value) || *value == 0) return format_fixed(value, 0);
  const auto magnitude = static_cast<int>(std::floor(std::log10(std::abs(*value))));
  return format_fixed(value, std::clamp(digits - 1 - magnitude, 0, kMostDecimals));
}

void Figures::set(std::string key, Value value) {
  [[maybe_unused]] const bool is_new = index_.emplace(key, entries_.size()).second;
  assert(is_new);
  entries_.emplace_back(std::move(key), std::move(value));
}

void Figures::set_number(std::string key, std::optional<double> value) {
  set(std::move(key), value && std::isfinite(*value) ? Value{*value} : Value{});
}

void Figures::set_count(std::string key, std::optional<std::uint64_t> value) {
  set(std::move(key), value ? Value{static_cast<std::int64_t>(*value)} : Value{});
}

void Figures::set_text(std::string key, std::optional<std::string_view> value) {
  set(std::move(key), value ? Value{std::string{*value}} : Value{});
}

void Figures::set_flag(std::string key, std::optional<bool> value) {
  set(std::move(key), value ? Value{*value} : Value{});
}

const Figures::Value& Figures::find(std::string key) const {
  while (!index_.contains(key)) {
    assert(key.find('/') != std::string::npos && "a report asks for a figure that was never set");
    key.erase(key.rfind('/'));
  }
  return entries_[index_.at(key)].second;
}

std::optional<double> Figures::number(const std::string& key) const {
  const Value& value = find(key);
  if (std::holds_alternative<std::monostate>(value)) return std::nullopt;
  const auto* count = std::get_if<std::int64_t>(&value);
  return count != nullptr ? static_cast<double>(*count) : std::get<double>(value);
}

bool Figures::flag(const std::string& key) const {
  const auto* value = std::get_if<bool>(&find(key));
  return value != nullptr && *value;
}

}  // namespace navgauge
