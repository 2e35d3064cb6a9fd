#include "common/settings/settings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/link/source_table.hpp"
#include "common/link/stream.hpp"
#include "common/toml/toml_file.hpp"

namespace navgauge {
namespace {

using Kind = SettingSpec::Kind;

/// What the command line may put into one setting.
struct Typed {
  std::optional<std::string> one;
  std::vector<std::string> many;
  bool on = false;
};

void declare(CommandLine& command, const SettingSpec& spec, Typed& typed) {
  const std::string flag = fmt::format("--{}", spec.name);
  if (spec.kind == Kind::kSwitch) {
    command.flag(flag, spec.help, typed.on);
  } else if (spec.kind == Kind::kUrls) {
    command.optional({flag, spec.value_name, spec.help}, typed.many);
  } else {
    command.optional({flag, spec.value_name, spec.help}, typed.one);
  }
}

constexpr std::string_view kFormatKey = "format";

/// Before any key is judged, since a newer file's keys are not mistakes.
void check_format(const std::string& path) {
  constexpr std::int64_t kFormat = 1;
  const TomlDocument document = read_toml_document(path);
  const TomlNode* const stated = document.root.find(kFormatKey);
  const std::int64_t format = stated != nullptr ? parse_integer(stated->text).value_or(0) : kFormat;
  if (format > kFormat) {
    throw InputError{
        "{}: it is written for a newer NavGauge, in format {}, and this one reads up to format {}. "
        "Update NavGauge.",
        printable(path), format, kFormat};
  }
  if (format < 1) {
    throw InputError{"{}:{}: format is the file's version. Write format = {}, or remove the line.",
                     printable(path), stated->line, kFormat};
  }
}

}  // namespace

Url SettingValue::url() const {
  try {
    return parse_url(text);
  } catch (const InputError& error) {
    throw InputError{"{}: {}", origin, error.what()};
  }
}

double SettingValue::number(double least, double most) const {
  const auto value = parse_number(trim(text));
  if (!value || *value < least || *value > most) {
    throw InputError{"{}: {} is not a number from {} to {}.", origin, excerpt(text), least, most};
  }
  return *value;
}

std::optional<Settings> Settings::read(CommandLine& command, std::span<const SettingSpec> specs,
                                       int argc, const char* const* argv) {
  Settings settings;
  settings.specs_ = specs;
  std::vector<Typed> typed(specs.size());
  for (std::size_t i = 0; i < specs.size(); ++i) declare(command, specs[i], typed[i]);
  std::optional<std::string> file;
  std::optional<std::string> caster;
  command.optional({"--config", "FILE.toml", "Take these settings from a file"}, file);
  command.flag("--check", "Print the settings and exit", settings.check_);
  command.optional({"--list-mounts", "URL", "Print an NTRIP caster's mounts and exit"}, caster);
  if (!command.parse(argc, argv)) return std::nullopt;
  if (caster) {
    fmt::print("{}", list_mounts(parse_url(*caster)));
    return std::nullopt;
  }

  if (file) settings.read_file(*file);
  for (std::size_t i = 0; i < specs.size(); ++i) {
    auto& [one, many, on] = typed[i];
    if (one) many = {*one};
    if (on) many = {"true"};
    if (!many.empty()) settings.values_[specs[i].name].clear();
    for (const std::string& text : many) {
      settings.values_[specs[i].name].push_back({text, fmt::format("--{}", specs[i].name)});
    }
  }
  return settings;
}

void Settings::read_file(const std::string& path) {
  std::vector<std::string_view> keys(specs_.size());
  std::ranges::transform(specs_, keys.begin(), &SettingSpec::name);
  keys.push_back(kFormatKey);
  file_name_ = printable(path);
  check_format(path);
  for (auto& [key, origin, texts] : read_toml_file(path, keys)) {
    if (key == kFormatKey) continue;
    const Kind kind = std::ranges::find(specs_, key, &SettingSpec::name)->kind;
    // position = [41.76, 123.44, 50] reads as "41.76,123.44,50".
    if (kind == Kind::kText && texts.size() > 1) texts = {fmt::format("{}", fmt::join(texts, ","))};
    if (kind != Kind::kUrls && texts.size() != 1) throw InputError{"{}: give one value.", origin};
    for (std::string& text : texts) {
      if (text.empty())
        throw InputError{"{}: it is empty. Give a value, or remove the line.", origin};
      if (kind == Kind::kPath) text = std::filesystem::path{path}.parent_path() / text;
      if (kind == Kind::kSwitch) text = to_lower(text);
      if (kind == Kind::kSwitch && text != "true" && text != "false") {
        throw InputError{"{}: {} is neither true nor false.", origin, excerpt(text)};
      }
      values_[key].push_back({text, origin});
    }
  }
}

std::optional<SettingValue> Settings::find(std::string_view name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::nullopt : std::optional{found->second.front()};
}

bool Settings::is_on(std::string_view name) const {
  const auto value = find(name);
  return value && value->text == "true";
}

const std::vector<SettingValue>& Settings::required(std::string_view name) const {
  const auto found = values_.find(name);
  if (found == values_.end()) {
    throw InputError{
        "{}--{} is required, as a flag or as the key {} of a --config file. See --help.",
        file_name_.empty() ? "" : file_name_ + ": ", name, toml_key(name)};
  }
  return found->second;
}

bool Settings::print_if_asked() const {
  if (!check_) return false;
  std::string text;
  for (const SettingSpec& spec : specs_) {
    if (!values_.contains(spec.name)) continue;
    const bool is_url = spec.kind == Kind::kUrl || spec.kind == Kind::kUrls;
    for (const SettingValue& value : values_.at(spec.name)) {
      if (is_url) check_kind_and_baud(value.url());
      text += fmt::format("{}: {}\n", toml_key(spec.name),
                          is_url ? value.url().shown : printable(value.text));
    }
  }
  fmt::print("{}", text);
  return true;
}

}  // namespace navgauge
