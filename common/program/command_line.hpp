#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CLI {
class App;
}

namespace navgauge {

/// How one argument appears in the help. A name without dashes is positional.
struct Argument {
  std::string_view name;
  std::string_view value_name;
  std::string_view help;
};

/// A program's or a subcommand's arguments, taken as text. This keeps CLI11, which takes long to
/// compile, in one file. The bound variables must outlive the call to parse().
class CommandLine {
 public:
  CommandLine(std::string_view program, std::string_view summary);

  /// Once there is a subcommand, the user must name one.
  CommandLine subcommand(std::string_view name, std::string_view summary);

  void optional(const Argument& argument, std::optional<std::string>& value);
  void optional(const Argument& argument, std::vector<std::string>& values);
  void required(const Argument& argument, std::string& value);
  void required(const Argument& argument, std::vector<std::string>& values);
  void flag(std::string_view name, std::string_view help, bool& value);
  void footer(std::string_view text);

  /// False if it printed the help or the version instead. Throws InputError.
  bool parse(int argc, const char* const* argv);

  /// Whether the user named this subcommand.
  bool chosen() const;

 private:
  explicit CommandLine(std::shared_ptr<CLI::App> app) : app_{std::move(app)} {}

  std::shared_ptr<CLI::App> app_;
};

}  // namespace navgauge
