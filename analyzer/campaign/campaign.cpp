#include "analyzer/campaign/campaign.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analyzer/standards/path_equations.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/table/cell_text.hpp"

namespace navgauge {

void Mistakes::add(std::string message) {
  if (std::ranges::find(messages_, message) == messages_.end())
    messages_.push_back(std::move(message));
}

bool Mistakes::attempt(const std::function<void()>& step) {
  try {
    step();
    return true;
  } catch (const InputError& error) {
    add(error.what());
    return false;
  }
}

void Mistakes::throw_any() const {
  if (messages_.empty()) return;
  if (messages_.size() == 1) throw InputError{"{}", messages_[0]};
  throw InputError{"There are {} mistakes:\n  {}", messages_.size(),
                   fmt::format("{}", fmt::join(messages_, "\n  "))};
}

bool TestEntry::follows(Standard standard) const {
  return std::ranges::count(clauses, standard, &Clause::standard) > 0;
}

std::string TestEntry::place_of(std::string_view key) const {
  const auto place = places.find(key);
  return fmt::format("{}: {}", place == places.end() ? places.at("") : place->second, key);
}

bool Campaign::follows(Standard standard) const {
  return std::ranges::count(standards, standard) > 0;
}

DecisionRule Campaign::rule() const {
  return top().text("decision_rule") == "plain" ? DecisionRule::kPlain : DecisionRule::kGuardBand;
}

std::optional<double> Campaign::length_unit_m() const {
  if (robot().has("length_unit_m")) return robot().number("length_unit_m");
  const auto width_m = robot().number("width_m");
  return width_m ? std::optional{navgauge::length_unit_m(*width_m)} : std::nullopt;
}

std::filesystem::path Campaign::locate(std::string_view name) const {
  std::string portable{name};
  std::ranges::replace(portable, '\\', '/');
  return (file.parent_path() / portable).lexically_normal();
}

void refuse_decimal_comma(std::string_view text, std::string_view place) {
  throw InputError{
      "{}: the comma in {} may mark decimals or a range. Write a decimal point, or a blank after "
      "the comma.",
      place, excerpt(text)};
}

Limit parse_limit(const FigureSpec& figure, std::string_view text, std::string_view place) {
  if (figure.type == FigureType::kYesNo) {
    if (normal_value(text_field("", "", FieldType::kYesNo), text, place) == "yes")
      return {.least = 1};
    throw InputError{"{}: a limit can only ask for yes. Write true, or remove it.", place};
  }
  const std::vector<double> ends = parse_number_list(text, place);
  if (const std::size_t at = text.find(",0");
      at != std::string_view::npos && has_digit(text.substr(at + 2, 1)))
    refuse_decimal_comma(text, place);
  if (figure.type == FigureType::kShare &&
      std::ranges::any_of(ends, [](double end) { return end > 1; }))
    throw InputError{"{}: {} is above 1. Write 0.9 for 90 %.", place, excerpt(text)};
  if (ends.size() == 2 && ends[0] <= ends[1]) return {ends[0], ends[1]};
  if (ends.size() != 1 || figure.better == Better::kNearOne) {
    throw InputError{"{}: {} is not a range. Give the least and the most, like [0.8, 1.25].", place,
                     excerpt(text)};
  }
  if (ends[0] < 0)
    throw InputError{"{}: {} is below 0. Give the limit without a sign.", place, excerpt(text)};
  if (figure.better == Better::kHigher) return {.least = ends[0]};
  return {figure.better == Better::kSmaller ? std::optional{-ends[0]} : std::nullopt, ends[0]};
}

std::string format_limit(const FigureSpec& figure, const Limit& limit) {
  if (figure.type == FigureType::kYesNo) return "yes";
  if (!limit.most) return fmt::format("{}", *limit.least);
  const bool one_number =
      !limit.least || (figure.better == Better::kSmaller && *limit.least == -*limit.most);
  return one_number ? fmt::format("{}", *limit.most)
                    : fmt::format("{}, {}", *limit.least, *limit.most);
}

}  // namespace navgauge
