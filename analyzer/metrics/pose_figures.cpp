#include "analyzer/metrics/pose_figures.hpp"

#include <vector>

namespace navgauge {
namespace {

template <typename Measure>
ErrorStatistics summarize_each(std::span<const Pose> arrivals, Measure measure) {
  std::vector<double> values;
  values.reserve(arrivals.size());
  for (const Pose& arrival : arrivals) values.push_back(measure(arrival.position));
  return summarize(values).value();
}

}  // namespace

PoseFigures measure_poses(std::span<const Pose> arrivals, const Pose& target) {
  const SitePoint goal = target.position;
  PoseFigures figures;
  figures.x_m = summarize_each(arrivals, [&](SitePoint p) { return p.x_m - goal.x_m; });
  figures.y_m = summarize_each(arrivals, [&](SitePoint p) { return p.y_m - goal.y_m; });
  figures.radial_m = summarize_each(arrivals, [&](SitePoint p) { return distance(p, goal); });
  figures.barycentre = goal + SitePoint{figures.x_m.ex, figures.y_m.ex};
  figures.position_accuracy_m = std::hypot(figures.x_m.ex, figures.y_m.ex);

  const auto scatter =
      summarize_each(arrivals, [&](SitePoint p) { return distance(p, figures.barycentre); });
  if (scatter.std) figures.position_repeatability_m = scatter.ex + 3 * *scatter.std;

  std::vector<double> turns_deg;
  for (const Pose& arrival : arrivals) {
    if (!arrival.yaw) continue;
    turns_deg.push_back(to_degrees(wrap_rad(arrival.yaw->rad - target.yaw.value_or(Yaw{}).rad)));
  }
  if (const auto turns = summarize_angles(turns_deg)) {
    if (target.yaw) figures.orientation_accuracy_deg = std::abs(turns->ex);
    if (turns->std) figures.orientation_repeatability_deg = 3 * *turns->std;
  }
  return figures;
}

}  // namespace navgauge
