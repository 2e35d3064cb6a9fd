#pragma once

#include <filesystem>
#include <functional>

#include "analyzer/campaign/kind.hpp"
#include "analyzer/standards/verdict.hpp"

namespace navgauge {

constexpr int kCampaignFormat = 1;

/// Gathers what is wrong with a campaign, so that the user hears of it all at once.
class Mistakes {
 public:
  void add(std::string message);

  /// Runs `step`, and keeps the message of its InputError. False if there was one.
  bool attempt(const std::function<void()>& step);

  const std::vector<std::string>& messages() const { return messages_; }

  /// Throws one InputError with them all, if there are any.
  void throw_any() const;

 private:
  std::vector<std::string> messages_;
};

/// The keys under one heading of campaign.toml.
struct FieldGroup {
  /// Empty for those at the top.
  std::string_view key;
  std::string_view label;
  std::vector<Field> fields;
};

std::span<const FieldGroup> campaign_groups();

/// One [[test]].
struct TestEntry {
  std::string name;
  /// Among the file's tests, from 0.
  std::size_t index = 0;
  const Kind* kind = nullptr;
  Values settings;
  /// Those of the kind's clauses that it is judged by.
  std::vector<Clause> clauses;
  std::map<std::string, Limit, std::less<>> limits;
  /// The reason for each, by the trial's number.
  std::map<std::size_t, std::string> set_aside;
  /// "campaign.toml:12" for each key, and under "" for the test itself.
  std::map<std::string, std::string, std::less<>> places;
  /// A setting could not be read, so there is no telling what else is missing.
  bool mistaken = false;

  bool follows(Standard standard) const;

  /// "campaign.toml:12: key", to start a message.
  std::string place_of(std::string_view key) const;
};

/// What campaign.toml says.
struct Campaign {
  std::filesystem::path file;
  /// By the group's key.
  std::map<std::string_view, Values> groups;
  /// Those that it lists or that a test follows.
  std::vector<Standard> standards;
  std::vector<TestEntry> tests;

  const Values& top() const { return groups.at(""); }
  const Values& lab() const { return groups.at("lab"); }
  const Values& robot() const { return groups.at("robot"); }
  const Values& equipment() const { return groups.at("equipment"); }
  const Values& conditions() const { return groups.at("conditions"); }

  bool follows(Standard standard) const;
  DecisionRule rule() const;

  /// L_U as declared, or else from the robot's width.
  std::optional<double> length_unit_m() const;

  /// A name in campaign.toml counts from its folder.
  std::filesystem::path locate(std::string_view name) const;
};

/// Takes the file or its folder. Whatever is mistaken is left out. Throws InputError only if the
/// file is unreadable, is not TOML, or is of a newer format.
Campaign read_campaign(const std::filesystem::path& path, Mistakes& mistakes);

/// "0.05", "0.8, 1.25" or "yes" as a limit on `figure`. Throws an InputError that starts with
/// `place`.
Limit parse_limit(const FigureSpec& figure, std::string_view text, std::string_view place);
[[noreturn]] void refuse_decimal_comma(std::string_view text, std::string_view place);

/// The text that parse_limit reads.
std::string format_limit(const FigureSpec& figure, const Limit& limit);

}  // namespace navgauge
