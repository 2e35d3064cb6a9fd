#pragma once

#include <vector>

#include "common/shape/shape.hpp"

namespace navgauge {

/// A shape's outline, addressed by distance along it. A closed one repeats for ever; an open one
/// goes straight on past its ends.
class Route {
 public:
  explicit Route(const Shape& shape);

  bool closed() const { return closed_; }
  double length_m() const { return along_m_.back(); }
  SitePoint at(double along_m) const;

 private:
  bool closed_;
  std::vector<SitePoint> points_;
  std::vector<double> along_m_;
};

}  // namespace navgauge
