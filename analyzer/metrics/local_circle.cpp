#include "analyzer/metrics/local_circle.hpp"

#include <algorithm>

namespace navgauge {
namespace {

/// Weighted sums for the regression y = a + b·x + c·z with z = x² + y², which describes every
/// circle and line that is not perpendicular to the x axis at the origin.
struct Sums {
  double w = 0, x = 0, y = 0, z = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, spread = 0;

  void add(double px, double py, double spread_m2, double weight) {
    const double pz = px * px + py * py;
    w += weight;
    x += weight * px;
    y += weight * py;
    z += weight * pz;
    xx += weight * px * px;
    xy += weight * px * py;
    xz += weight * px * pz;
    yy += weight * py * py;
    yz += weight * py * pz;
    zz += weight * pz * pz;
    spread += weight * spread_m2;
  }
};

/// The direction of the track at a node, even where it doubles back.
SitePoint axis_at(const std::vector<Node>& nodes, std::size_t middle) {
  const SitePoint before = nodes[middle].position - nodes[middle - 1].position;
  const SitePoint after = nodes[middle + 1].position - nodes[middle].position;
  return normalized(dot(before, after) < 0 ? before - after : before + after);
}

LocalCircle solve(const Sums& s, SitePoint origin, SitePoint axis) {
  const double per_weight = 1 / s.w;
  const double mean_x = s.x * per_weight;
  const double mean_y = s.y * per_weight;
  const double mean_z = s.z * per_weight;
  const double xx = s.xx - s.x * mean_x;
  const double xy = s.xy - s.x * mean_y;
  const double xz = s.xz - s.x * mean_z;
  const double yy = s.yy - s.y * mean_y;
  const double yz = s.yz - s.y * mean_z;
  const double zz = s.zz - s.z * mean_z;
  const double determinant = xx * zz - xz * xz;
  // Nodes at only two places along the axis, as at the tip of a reversal, define no circle.
  if (!(determinant > 1e-3 * xx * zz)) return {.position = origin};
  const double b = (xy * zz - yz * xz) / determinant;
  const double c = (yz * xx - xy * xz) / determinant;
  const double a = mean_y - b * mean_x - c * mean_z;
  const double slope = std::sqrt(1 + b * b);
  const double gradient = std::sqrt(std::max(slope * slope - 4 * a * c, 1e-12));
  const double curvature = 2 * c / gradient;
  // The mean of the fixes on an arc lies inside it by curvature × spread / 2: move back out.
  const double inward_m = curvature * s.spread * per_weight / 2;
  const SitePoint normal = (left_of(axis) - b * axis) / slope;
  return {.position = origin + (2 * a / (slope + gradient) - inward_m) * normal,
          .curvature_per_m = curvature / (1 + curvature * inward_m),
          .residual_m = std::sqrt(std::max(0.0, yy - b * xy - c * yz) * per_weight) / gradient};
}

}  // namespace

LocalCircle fit_local_circle(const Skeleton& skeleton, std::size_t node, double window_m) {
  const std::vector<Node>& nodes = skeleton.nodes;
  const double here_m = nodes[node].along_m;
  // Near an end the window reaches further inwards instead of shrinking.
  const double reach_m = window_m - std::min({window_m / 2, here_m, skeleton.length_m() - here_m});
  const std::size_t middle = std::clamp<std::size_t>(node, 1, nodes.size() - 2);
  std::size_t first = middle - 1;
  std::size_t last = middle + 1;
  while (first > 0 && nodes[first - 1].along_m > here_m - reach_m) --first;
  while (last + 1 < nodes.size() && nodes[last + 1].along_m < here_m + reach_m) ++last;

  const SitePoint origin = nodes[node].position;
  const SitePoint axis = axis_at(nodes, middle);
  const double per_reach = 1 / reach_m;
  Sums sums;
  for (std::size_t i = first; i <= last; ++i) {
    // Tapered weights make the fit vary smoothly with the window, as choosing one needs.
    const double share = (nodes[i].along_m - here_m) * per_reach;
    const double weight = std::max(1 - share * share, 0.01) * nodes[i].cell_m;
    const SitePoint offset = nodes[i].position - origin;
    sums.add(dot(axis, offset), cross(axis, offset), nodes[i].spread_m2, weight);
  }
  LocalCircle circle = solve(sums, origin, axis);
  circle.overdetermined = last - first > 2;
  return circle;
}

}  // namespace navgauge
