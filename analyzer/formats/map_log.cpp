// GPX, KML and GeoJSON as logs.

#include <algorithm>

#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "common/core/freed_memory.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/plans/map_file.hpp"

namespace navgauge {
namespace {

/// The step of the last digit in which `angle_deg` was written, down to a tenth of a millimetre.
double resolution_m(double angle_deg) {
  constexpr double kMetresPerDegree = 111'120;
  double steps = 1;
  while (steps < 1e9 && std::abs(angle_deg * steps - std::round(angle_deg * steps)) > 1e-13 * steps)
    steps *= 10;
  return kMetresPerDegree / steps;
}

Sample sample_of(const MapPoint& point, UtcTime time) {
  Sample sample{.time = time,
                .position = LatLon{point.lat_deg, point.lon_deg},
                .quality = point.quality.value_or(Quality::kOther)};
  if (point.height_m) sample.height.emplace(*point.height_m);
  if (point.heading_deg) sample.yaw_rad = static_cast<float>(to_yaw({*point.heading_deg}).rad);
  return sample;
}

}  // namespace

Log read_map_log(const InputFile& file, const ReadOptions& /*options*/) {
  const MapFile map = read_map_file(file);
  return_freed_memory();
  LogBuilder builder{file};
  Log& log = builder.log();
  log.format = map.format;
  log.warnings = map.warnings;
  log.simulated =
      file.head().substr(0, 1000).find(kSimulatedTableMark.substr(2)) != std::string_view::npos;
  const bool timed_track = map.has_times(MapShape::kTrack);
  const bool timed_points = !timed_track && map.has_times(MapShape::kPoints);
  const auto chosen = timed_points
                          ? map.first_of({MapShape::kPoints})
                          : map.first_of({MapShape::kTrack, MapShape::kLine, MapShape::kPoints});
  log.clock = timed_track || timed_points ? Clock::kUtc : Clock::kNone;
  std::size_t untimed = 0;
  bool is_exact = false;
  for (const MapFeature* feature : chosen) {
    for (const MapPoint& point : feature->points) {
      if (log.is_timed() && !point.time) {
        ++untimed;
        continue;
      }
      builder.add(sample_of(
          point, log.is_timed() ? *point.time : UtcTime{std::chrono::seconds{log.samples.size()}}));
      builder.add_resolution(resolution_m(point.lat_deg));
      is_exact = is_exact || point.quality_is_exact;
    }
  }
  if (!chosen.empty()) log.notes.push_back(map.describe(chosen));
  if (untimed > 0)
    log.warnings.push_back(tr("Left out for having no time: {}.", counted(untimed, "point")));
  // GPX's "3d" and "dgps" are also what programs write for RTK, for want of a better word.
  log.states_quality = is_exact || std::ranges::any_of(log.samples, [](const Sample& each) {
                         return each.quality >= Quality::kFloat;
                       });
  if (!log.states_quality) {
    for (Sample& sample : log.samples) sample.quality = Quality::kOther;
  }
  return std::move(builder).finish(tr("It has no track, route, line or point."));
}

Log refuse_mission(const InputFile& file, const ReadOptions& /*options*/) {
  throw InputError{"{}: it is a mission, and holds no track. Give it as the plan, with --path.",
                   file.name()};
}

}  // namespace navgauge
