#include "common/program/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/core/version.hpp"
#include "common/toml/nearest_word.hpp"

namespace navgauge {
namespace {

template <typename Value>
CLI::Option* add(CLI::App& app, const Argument& argument, Value& value) {
  return app.add_option(std::string{argument.name}, value, std::string{argument.help})
      ->type_name(std::string{argument.value_name});
}

/// A misplaced URL may hold a password.
std::string without_password(std::string text) {
  const auto start = text.find("://");
  const auto at = text.rfind('@');
  if (start != std::string::npos && at != std::string::npos && at > start) {
    text.erase(start + 3, at - start - 2);
  }
  return text;
}

/// What may have been meant by a word that no command knows; empty if nothing is near.
std::string hint_for(std::string_view typed, const CLI::App& program) {
  const CLI::App* command = &program;
  while (!command->get_subcommands().empty()) command = command->get_subcommands().front();
  std::vector<std::string> names;
  if (typed.starts_with("--")) {
    typed = typed.substr(0, typed.find('='));
    for (const CLI::Option* option : command->get_options()) {
      for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
    }
  } else {
    for (const CLI::App* each : command->get_subcommands({})) names.push_back(each->get_name());
  }
  const std::vector<std::string_view> words(names.begin(), names.end());
  if (std::ranges::count(words, typed) > 0) return " (flags come after the command)";
  const auto meant = nearest_word(typed, words);
  return meant ? fmt::format(" (did you mean \"{}\"?)", *meant) : "";
}

/// CLI11 reports a missing argument first, though a mistyped one is often the cause.
std::string cause_of(const CLI::ParseError& error, const CLI::App& app) {
  const auto unknown = app.remaining(true);
  if (unknown.empty()) return printable(without_password(error.what()));
  return fmt::format("{} is not expected here{}", excerpt(without_password(unknown.front())),
                     hint_for(unknown.front(), app));
}

}  // namespace

CommandLine::CommandLine(std::string_view program, std::string_view summary)
    : app_{std::make_shared<CLI::App>(std::string{summary}, std::string{program})} {
  app_->set_version_flag("--version", fmt::format("{} {}", program, version()));
  app_->get_formatter()->column_width(34);
}

CommandLine CommandLine::subcommand(std::string_view name, std::string_view summary) {
  app_->require_subcommand(1);
  return CommandLine{{app_, app_->add_subcommand(std::string{name}, std::string{summary})}};
}

void CommandLine::optional(const Argument& argument, std::optional<std::string>& value) {
  app_->add_option_function<std::string>(
          std::string{argument.name}, [&value](const std::string& text) { value = text; },
          std::string{argument.help})
      ->type_name(std::string{argument.value_name});
}

void CommandLine::optional(const Argument& argument, std::vector<std::string>& values) {
  add(*app_, argument, values);
}

void CommandLine::required(const Argument& argument, std::string& value) {
  add(*app_, argument, value)->required();
}

void CommandLine::required(const Argument& argument, std::vector<std::string>& values) {
  add(*app_, argument, values)->required();
}

void CommandLine::flag(std::string_view name, std::string_view help, bool& value) {
  app_->add_flag(std::string{name}, value, std::string{help});
}

void CommandLine::footer(std::string_view text) { app_->footer(std::string{text}); }

bool CommandLine::parse(int argc, const char* const* argv) {
  try {
    app_->parse(argc, argv);
    return true;
  } catch (const CLI::Success& request) {
    app_->exit(request);
    return false;
  } catch (const CLI::ParseError& error) {
    std::string command = app_->get_name();
    for (const CLI::App* each : app_->get_subcommands()) command += " " + each->get_name();
    throw InputError{"{}. See \"{} --help\".", cause_of(error, *app_), command};
  }
}

bool CommandLine::chosen() const { return app_->parsed(); }

}  // namespace navgauge
