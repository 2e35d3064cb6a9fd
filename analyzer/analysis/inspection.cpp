#include "analyzer/analysis/inspection.hpp"

#include <algorithm>

#include "analyzer/analysis/position_jump.hpp"
#include "analyzer/analysis/selection.hpp"
#include "common/core/side_thread.hpp"
#include "common/core/text.hpp"
#include "common/core/translate.hpp"
#include "common/following/quantile.hpp"
#include "common/following/stops.hpp"

namespace navgauge {
namespace {

void inspect_times(const Log& log, Inspection& result) {
  result.duration_s = log.seconds_at(log.samples.back());
  result.gaps = 0;
  if (log.samples.size() < 2) return;
  std::vector<double> steps_s(log.samples.size() - 1);
  for (std::size_t i = 0; i < steps_s.size(); ++i)
    steps_s[i] = to_seconds(log.samples[i + 1].time - log.samples[i].time);
  const double period_s = median(steps_s);
  result.rate_hz = result.fix_rate_hz = 1 / period_s;
  result.gaps =
      std::ranges::count_if(steps_s, [&](double step_s) { return is_gap(step_s, period_s); });
  if (result.gaps == 0U) return;
  result.longest_gap_s = std::ranges::max(steps_s);
  result.faults.push_back(tr("The log has {}, of up to {:.1f} s.", counted(*result.gaps, "gap"),
                             *result.longest_gap_s));
}

/// Pools the scatter of each stop about its own mean.
std::optional<StandingNoise> standing_noise(const Selection& selection) {
  // A shorter stop shows only the quick part of the noise.
  constexpr double kShortestStopS = 5;
  const double radius_m = selection.noise.standing_radius_m();
  StandingNoise noise;
  double freedoms = 0;
  for (const IndexRange stretch : split_at_gaps(selection.track, selection.noise.period_s)) {
    const TrackView track = slice(selection.track, stretch);
    for (const Stop& stop : find_stops(track, cluster_by_distance(track, radius_m), radius_m)) {
      const TrackView points = slice(track, stop.fixes);
      const double span_s = points.back().time_s - points.front().time_s;
      if (span_s < kShortestStopS) continue;
      for (const TrackPoint& point : points) {
        const SitePoint offset = point.position - stop.position;
        noise.x_m += offset.x_m * offset.x_m;
        noise.y_m += offset.y_m * offset.y_m;
      }
      freedoms += static_cast<double>(points.size() - 1);
      noise.duration_s += span_s;
    }
  }
  // A receiver that holds its position while it stands shows nothing.
  if (noise.x_m + noise.y_m == 0) return std::nullopt;
  return StandingNoise{noise.duration_s, std::sqrt(noise.x_m / freedoms),
                       std::sqrt(noise.y_m / freedoms)};
}

void inspect_track(const Selection& selection, Inspection& result) {
  const Log& log = *selection.log;
  if (selection.track.size() + selection.omitted.size() < log.samples.size())
    result.fix_rate_hz = 1 / selection.noise.period_s;
  // Worse solutions drift so far and so slowly that standing cannot be told from driving.
  if (selection.min_quality.value_or(Quality::kFixed) == Quality::kFixed) {
    result.standing = standing_noise(selection);
    if (auto jump = jump_warning(selection.track, selection.noise))
      result.faults.push_back(std::move(*jump));
  }
  if (result.fix_rate_hz < kRateSlack * kLeastRateHz) {
    result.faults.push_back(tr("Fixes come only every {:.1f} s, too seldom to follow a robot.",
                               1 / *result.fix_rate_hz));
  }
  if (result.standing && result.standing->horizontal_m() > kMostStandingNoiseM) {
    result.faults.push_back(
        tr("The position scatters by {:.3f} m while standing. Check the antenna's view of the sky.",
           result.standing->horizontal_m()));
  }
}

}  // namespace

Inspection inspect(const Log& log) {
  Inspection result;
  for (const Sample& sample : log.samples) {
    ++result.fixes_of_quality.at(static_cast<std::size_t>(sample.quality));
    if (sample.yaw_rad) ++result.fixes_with_heading;
  }
  const std::size_t fixed = result.count(Quality::kFixed);
  if (log.states_quality)
    result.fixed_share = static_cast<double>(fixed) / static_cast<double>(log.samples.size());
  if (result.fixed_share.value_or(1) < kLeastFixedShare) {
    result.faults.push_back(
        fixed == 0
            ? tr("No fix is RTK fixed, so errors of decimetres to metres would be in every figure.")
            : tr("Only {} of {} fixes are RTK fixed.", fixed, log.samples.size()));
  }
  if (!log.is_timed()) return result;
  Site site;
  SideThread selecting{[&] { site = select_fixes({&log, 1}, {.lever_arm = SitePoint{}}, 1); }};
  inspect_times(log, result);
  selecting.join();
  if (result.rate_hz) inspect_track(site.selections.front(), result);
  return result;
}

}  // namespace navgauge
