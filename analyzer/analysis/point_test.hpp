#pragma once

#include "analyzer/analysis/selection.hpp"
#include "analyzer/metrics/pose_figures.hpp"

namespace navgauge {

enum class ArrivalSource {
  kRows,   ///< each row of a table
  kStops,  ///< each stop near the target in a continuous log
};

struct PointTestOptions {
  SelectionOptions selection;
  Pose target;
  /// Without it: stops, unless the log is a table that cannot be a track.
  std::optional<ArrivalSource> source;
  /// How near the target a stop must be to count as an arrival.
  double radius_m = 1;
};

struct Arrival {
  Pose pose;
  double time_s = 0;
  /// How many fixes were averaged.
  std::size_t fixes = 1;
};

struct PointTest {
  PointTestOptions options;
  Site site;
  ArrivalSource source = ArrivalSource::kRows;
  std::vector<Arrival> arrivals;
  PoseFigures figures;
};

/// The log must outlive the result. Throws InputError if there is no arrival.
PointTest run_point_test(const Log& log, const PointTestOptions& options);

}  // namespace navgauge
