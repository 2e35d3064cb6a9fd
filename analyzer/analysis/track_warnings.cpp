#include <algorithm>
#include <map>

#include "analyzer/analysis/position_jump.hpp"
#include "analyzer/analysis/track_test_steps.hpp"
#include "analyzer/metrics/skeleton.hpp"
#include "common/core/text.hpp"
#include "common/core/translate.hpp"
#include "common/following/other_rows.hpp"

namespace navgauge {
namespace {

void warn_of_gaps(TrackTest& test) {
  double total_s = 0;
  for (const auto& [log, fix] : test.gaps) {
    const Track& track = test.site.selections[log].track;
    total_s += track[fix].time_s - track[fix - 1].time_s;
  }
  if (test.gaps.empty()) return;
  test.site.warnings.push_back(
      tr("The runs have {}, {:.1f} s in all, with no usable fix. There the length is a "
         "straight line and the deviation is unknown. The mean speed may be too low.",
         counted(test.gaps.size(), "gap"), total_s));
}

void warn_of_jumps(TrackTest& test) {
  for (const Run& run : test.runs) {
    const Selection& selection = test.site.selections[run.log];
    for (const RunPiece& piece : run.pieces) {
      if (const auto warning = jump_warning(test.points(run, piece), selection.noise)) {
        test.site.warn(*selection.log, *warning);
        return;
      }
    }
  }
}

void warn_of_logs_given_twice(TrackTest& test) {
  std::map<std::string_view, const Log*> by_digest;
  for (const Selection& selection : test.site.selections) {
    const Log& log = *selection.log;
    const std::string_view digest = log.inputs.front().sha256;
    if (const auto [first, is_new] = by_digest.emplace(digest, &log); !is_new && !digest.empty()) {
      test.site.warn(log, tr("It is the same byte for byte as {}, so its runs count twice.",
                             printable(first->second->path())));
    }
  }
}

/// A long window is laid over few nodes, whose chords cut the bends.
void warn_of_lost_length(TrackTest& test) {
  constexpr double kHarmlessM = 5;
  if (test.options.smoothing_m.value_or(0) <= kHarmlessM) return;
  double length_m = 0;
  for (const Run& run : test.runs) {
    const double radius_m = test.site.selections[run.log].noise.standing_radius_m();
    for (const RunPiece& piece : run.pieces)
      length_m += make_skeleton(test.points(run, piece), radius_m).length_m();
  }
  if (test.overall.smoothed.length_m > 0.97 * length_m - 0.1) return;
  test.site.warnings.push_back(
      tr("--smooth {} cuts the track's bends: the length and the speeds are too small, as about "
         "{:.1f} m were driven. It is in metres.",
         test.smoothing_m, length_m));
}

void warn_of_placement(TrackTest& test) {
  const double length_m = test.projections.front().length_m;
  if (const double mean_m = test.overall.deviation_m->mean_abs;
      mean_m > 0.05 * length_m && mean_m > 0.5) {
    const bool default_origin =
        test.site.frame && test.site.origin_source == OriginSource::kFirstFix;
    test.site.warnings.push_back(
        default_origin ? tr("The track is {:.1f} m from the path on average, which is much for a "
                            "path of {:.1f} m. Check the path: with no --origin, its coordinates "
                            "count from the first usable fix.",
                            mean_m, length_m)
                       : tr("The track is {:.1f} m from the path on average, which is much for a "
                            "path of {:.1f} m. Check the path and its origin.",
                            mean_m, length_m));
    // Chinese web maps shift every place by a few hundred metres.
    const Geodetic site = test.site.frame ? test.site.frame->origin() : Geodetic{};
    if (test.site.origin_source == OriginSource::kPlan && mean_m > 50 &&
        Interval{18, 54}.contains(site.lat_deg) && Interval{73, 135}.contains(site.lon_deg)) {
      test.site.warnings.push_back(
          tr("A plan drawn on a Chinese web map is in GCJ-02 or BD-09. Convert it to WGS 84."));
    }
  }
}

void warn_of_short_runs(TrackTest& test) {
  const auto short_runs = std::ranges::count(test.runs, false, &Run::is_complete);
  if (short_runs == 0 || test.options.along_m) return;
  const auto shortest = std::ranges::min_element(test.runs, {}, &Run::covered_share);
  const auto number = shortest - test.runs.begin() + 1;
  test.site.warnings.push_back(
      short_runs > 1
          ? tr("Run {} covers only {:.0f} % of the path, and {} more fall short.", number,
               100 * *shortest->covered_share, short_runs - 1)
          : tr("Run {} covers only {:.0f} % of the path.", number, 100 * *shortest->covered_share));
}

/// A robot that veers off at the path's end looks like one that drives home.
void warn_of_other_driving(TrackTest& test, std::size_t log) {
  constexpr double kMarginM = 0.2;
  const Selection& selection = test.site.selections[log];
  std::size_t driving = 0;
  double farthest_m = 0;
  for (const Omission& omission : selection.omissions) {
    if (!is_driving(omission.reason)) continue;
    driving += omission.fixes;
    const auto first = static_cast<std::size_t>(
        std::ranges::lower_bound(selection.track, omission.time_s.from, {}, &TrackPoint::time_s) -
        selection.track.begin());
    for (std::size_t fix = first; test.path && fix < first + omission.fixes; ++fix) {
      farthest_m = std::max(farthest_m, std::abs(test.projections[log].positions[fix].deviation_m));
    }
  }
  const bool strays = test.path && farthest_m > test.overall.deviation_m->max_abs + kMarginM;
  if (!strays && driving * 10 < selection.track.size()) return;
  const std::size_t fixes = selection.track.size();
  test.site.warn(
      *selection.log,
      strays
          ? tr("{} of {} fixes were taken while driving outside the runs, up to {:.2f} m from the "
               "path, and are left out. Check in the plot that this was not part of the test; "
               "--runs all keeps every fix.",
               driving, fixes, farthest_m)
          : tr("{} of {} fixes were taken while driving outside the runs, and are left out. Check "
               "in the plot that this was not part of the test; --runs all keeps every fix.",
               driving, fixes));
}

void warn_of_other_rows(TrackTest& test, const Polyline& polyline, std::size_t log) {
  std::vector<IndexRange> pieces;
  for (const Run& run : test.runs) {
    if (run.log != log) continue;
    for (const RunPiece& piece : run.pieces) pieces.push_back(piece.fixes);
  }
  const Selection& selection = test.site.selections[log];
  const OnOtherRows found =
      find_on_other_rows(polyline, selection.track, test.projections[log], pieces);
  if (found.length_m == 0) return;
  test.site.warn(
      *selection.log,
      tr("For about {:.0f} m, first at {:.1f} s, the robot keeps to another part of the path "
         "than the one it had reached, and that counts as deviation. If it skipped rows, "
         "the deviation is too large: take them out of the plan.",
         found.length_m, selection.track[found.first_fix].time_s));
}

/// Times or coordinates in the wrong unit show in nothing else.
void warn_of_speed(TrackTest& test) {
  constexpr Interval kPlausibleMps{0.01, 40};
  constexpr double kLeastDriveM = 1;
  const MotionTotals& totals = test.overall.smoothed;
  const auto mean_mps = totals.mean_speed_mps();
  if (totals.length_m < kLeastDriveM || !mean_mps || kPlausibleMps.contains(*mean_mps)) return;
  test.site.warnings.push_back(
      tr("The mean speed is {:.5g} m/s, which is hard to believe of a robot. Check the units of "
         "the log's times and coordinates.",
         *mean_mps));
}

}  // namespace

void warn_of_doubts(TrackTest& test) {
  warn_of_logs_given_twice(test);
  warn_of_lost_length(test);
  warn_of_gaps(test);
  if (test.is_timed()) {
    warn_of_speed(test);
    warn_of_jumps(test);
  }
  const auto* polyline = test.path ? std::get_if<Polyline>(&*test.path) : nullptr;
  for (std::size_t log = 0; log < test.site.selections.size(); ++log) {
    warn_of_other_driving(test, log);
    if (polyline != nullptr) warn_of_other_rows(test, *polyline, log);
  }
  if (test.path && !std::holds_alternative<FittedPath>(test.options.path)) warn_of_placement(test);
  warn_of_short_runs(test);
  if (const auto& direction = test.overall.direction_deg;
      test.has_heading && direction && direction->mean_abs > 30) {
    test.site.warnings.push_back(
        tr("The heading is {:.0f}° off the path on average. Check how the heading "
           "antennas are mounted, and whether the robot drove backwards.",
           direction->mean_abs));
  }
}

}  // namespace navgauge
