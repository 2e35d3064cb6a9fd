#include "analyzer/metrics/skeleton.hpp"

#include <algorithm>

namespace navgauge {
namespace {

Node node_of(TrackView track, const Cluster& cluster) {
  double sum_m2 = 0;
  for (const TrackPoint& point : slice(track, cluster.fixes))
    sum_m2 += squared_norm(point.position - cluster.mean);
  return {.position = cluster.mean,
          .spread_m2 = sum_m2 / static_cast<double>(cluster.fixes.size()),
          .fix = cluster.middle()};
}

/// Where the robot backed up, the mean of a cluster lies short of the tip.
void reach_for_tip(TrackView track, const Node& before, Node& node, const Node& after) {
  const SitePoint inward = node.position - before.position;
  const SitePoint outward = after.position - node.position;
  if (dot(inward, outward) >= 0 || dot(normalized(inward), normalized(outward)) > -0.5) return;
  const SitePoint tipward = normalized(inward) - normalized(outward);
  for (std::size_t i = before.fix + 1; i < after.fix; ++i) {
    if (dot(track[i].position - node.position, tipward) > 0)
      node = {.position = track[i].position, .fix = i};
  }
}

}  // namespace

Skeleton make_skeleton(TrackView track, double radius_m) {
  const std::vector<Cluster> clusters = cluster_by_distance(track, radius_m);
  Skeleton skeleton{.stops = find_stops(track, clusters, radius_m)};
  std::vector<Node>& nodes = skeleton.nodes;
  nodes.reserve(clusters.size() + 2);
  for (const Cluster& cluster : clusters) nodes.push_back(node_of(track, cluster));
  std::vector<bool> stands(clusters.size());
  for (const Stop& stop : skeleton.stops) {
    stands[stop.cluster] = true;
    nodes[stop.cluster].position = stop.position;
    nodes[stop.cluster].spread_m2 = 0;
  }
  for (std::size_t i = 1; i + 1 < nodes.size(); ++i) {
    if (!stands[i]) reach_for_tip(track, nodes[i - 1], nodes[i], nodes[i + 1]);
  }
  const Node first{.position = track.front().position, .fix = 0};
  const Node last{.position = track.back().position, .fix = track.size() - 1};
  if (!stands.back() && clusters.back().fixes.size() > 1) nodes.push_back(last);
  if (!stands.front() && clusters.front().fixes.size() > 1) nodes.insert(nodes.begin(), first);
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    const double chord_m = distance(nodes[i - 1].position, nodes[i].position);
    nodes[i].along_m = nodes[i - 1].along_m + chord_m;
    nodes[i - 1].cell_m += chord_m / 2;
    nodes[i].cell_m += chord_m / 2;
  }
  return skeleton;
}

}  // namespace navgauge
