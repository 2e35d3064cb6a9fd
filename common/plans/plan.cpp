#include "common/plans/plan.hpp"

#include <algorithm>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/core/within_memory.hpp"
#include "common/plans/map_file.hpp"
#include "common/plans/plan_formats.hpp"

namespace navgauge {
namespace {

/// Ends that are closer than this were meant to meet.
constexpr double kLongestJointM = 0.5;

double distance_m(PlanPlace a, PlanPlace b) {
  return distance(to_ecef({a.lat_deg, a.lon_deg, 0}), to_ecef({b.lat_deg, b.lon_deg, 0}));
}

Plan plan_of(const MapFile& map) {
  Plan plan{.format = map.format, .warnings = map.warnings};
  const auto chosen =
      map.first_of({MapShape::kLine, MapShape::kTrack, MapShape::kOutline, MapShape::kPoints});
  double longest_joint_m = 0;
  std::size_t below_fixed = 0;
  for (const MapFeature* feature : chosen) {
    const MapPoint& start = feature->points.front();
    if (!plan.places.empty())
      longest_joint_m =
          std::max(longest_joint_m, distance_m(plan.places.back(), {start.lat_deg, start.lon_deg}));
    for (const MapPoint& point : feature->points) {
      plan.places.push_back({point.lat_deg, point.lon_deg});
      if (point.quality_is_exact || point.quality == Quality::kFloat) ++below_fixed;
    }
  }
  if (below_fixed > 0) {
    plan.warnings.push_back(
        tr("{} of the plan's {} points were recorded without an RTK fix, and may be off by "
           "decimetres or more.",
           below_fixed, plan.places.size()));
  }
  if (chosen.size() == 1) plan.name = chosen[0]->name;
  if (!chosen.empty()) plan.notes.push_back(map.describe(chosen));
  if (longest_joint_m > kLongestJointM) {
    plan.warnings.push_back(tr(
        "The plan's {} parts were joined in the file's order, by straight lines of up to {:.1f} m. "
        "If only one is the path, save it alone.",
        chosen.size(), longest_joint_m));
  }
  return plan;
}

template <typename Point>
std::size_t drop_repeats(std::vector<Point>& points) {
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points.size();
}

}  // namespace

std::vector<SitePoint> Plan::in_frame(const SiteFrame& frame) const {
  std::vector<SitePoint> placed = points;
  for (const auto& [lat_deg, lon_deg] : places)
    placed.push_back(frame.to_site({lat_deg, lon_deg, frame.origin().ellipsoid_height_m}));
  return placed;
}

bool is_plan_file(const std::filesystem::path& path) {
  std::error_code unknown;
  if (!is_regular_file(path, unknown)) return false;  // a pipe can be read only once
  try {
    const InputFile file{path};
    if (is_mission(file)) return true;
    if (!is_map_file(file)) return is_table_plan(file);
    const MapFile map = read_map_file(file);
    // Programs stamp a route's points with the time at which they were drawn.
    return !map.has_times(MapShape::kTrack) &&
           (!map.has_times(MapShape::kPoints) ||
            map.first_of({MapShape::kPoints})[0]->points.size() < 100);
  } catch (const InputError&) {
    return false;
  }
}

Plan read_plan(const std::filesystem::path& path, const PlanOptions& options) {
  const InputFile file{path};
  Plan plan = within_memory(path, [&] {
    return is_mission(file)    ? read_mission(file)
           : is_map_file(file) ? plan_of(read_map_file(file))
                               : read_table_plan(file, options);
  });
  const std::size_t count = drop_repeats(plan.places) + drop_repeats(plan.points);
  if (count < 2) {
    throw InputError{
        "{}: a plan needs two different points, and it has {}. {}", file.name(), count,
        plan.warnings.empty() ? tr("Check that it is the right file.") : plan.warnings.back()};
  }
  if (count > kMostPlanPoints)
    throw InputError{"{}: it has more than {} points. Thin it out.", file.name(), kMostPlanPoints};
  plan.name = printable(plan.name.empty() ? path.stem().string() : plan.name);
  std::ranges::copy(file.warnings(), std::back_inserter(plan.warnings));
  return plan;
}

}  // namespace navgauge
