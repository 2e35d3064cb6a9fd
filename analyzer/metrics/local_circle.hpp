#pragma once

#include "analyzer/metrics/skeleton.hpp"

namespace navgauge {

struct LocalCircle {
  /// The node, moved onto the circle.
  SitePoint position;
  /// Positive in a left turn.
  double curvature_per_m = 0;
  /// The RMS distance of the window's nodes from the circle.
  double residual_m = 0;
  /// False if the window held only the three nodes that a circle passes through exactly.
  bool overdetermined = false;
};

/// Fits a circle or a line to `window_m` of track about a node. Unlike a polynomial, it leaves an
/// arc of any length its true radius. The skeleton needs three nodes.
LocalCircle fit_local_circle(const Skeleton& skeleton, std::size_t node, double window_m);

}  // namespace navgauge
