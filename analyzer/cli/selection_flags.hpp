#pragma once

#include "analyzer/cli/flag_values.hpp"
#include "common/program/command_line.hpp"

namespace navgauge {

/// --origin, --time and --min-quality.
class SelectionFlags {
 public:
  void declare(CommandLine& command);

  /// Throws InputError.
  SelectionOptions read() const;

 private:
  FlagText origin_;
  FlagText time_;
  FlagText min_quality_;
};

}  // namespace navgauge
