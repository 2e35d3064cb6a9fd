#pragma once

#include <array>

#include "analyzer/formats/log.hpp"

namespace navgauge {

/// What a log holds, and whether a test can rest on it.
struct Inspection {
  /// By Quality.
  std::array<std::size_t, kQualitiesBestFirst.size()> fixes_of_quality{};
  std::size_t fixes_with_heading = 0;
  // These need times.
  std::optional<double> duration_s;
  std::optional<double> rate_hz;
  std::optional<std::size_t> gaps;
  std::optional<double> longest_gap_s;
  /// What speaks against using it, beyond the log's own warnings.
  std::vector<std::string> faults;

  std::size_t count(Quality quality) const {
    return fixes_of_quality.at(static_cast<std::size_t>(quality));
  }
};

Inspection inspect(const Log& log);

}  // namespace navgauge
