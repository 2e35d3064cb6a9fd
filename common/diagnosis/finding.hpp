#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace navgauge {

/// On the board's monotonic clock, which serves only to measure waits.
using Instant = std::chrono::steady_clock::time_point;

inline double seconds_between(Instant from, Instant to) {
  return std::chrono::duration<double>(to - from).count();
}

/// One thing that stands between the crew and a good recording.
struct Finding {
  /// For programs, such as "no_corrections". docs/base-and-rover.md lists them.
  std::string_view key;
  /// For people: the cause and what to do.
  std::string text;
};

using Findings = std::vector<Finding>;

inline void add(Findings& findings, std::optional<Finding> finding) {
  if (finding) findings.push_back(std::move(*finding));
}

/// Logs each finding once when it comes, and once when it goes. A changed number is no news.
class FindingLog {
 public:
  /// Returns those that are new.
  Findings update(Findings current);

 private:
  Findings last_;
};

}  // namespace navgauge
