#include "common/sim/route.hpp"

#include <algorithm>

namespace navgauge {

Route::Route(const Shape& shape) : closed_{is_closed(shape)}, points_{outline(shape)}, along_m_{0} {
  for (std::size_t i = 1; i < points_.size(); ++i) {
    along_m_.push_back(along_m_.back() + distance(points_[i - 1], points_[i]));
  }
}

SitePoint Route::at(double along_m) const {
  if (closed_) along_m -= length_m() * std::floor(along_m / length_m());
  const auto after = std::upper_bound(along_m_.begin() + 1, along_m_.end() - 1, along_m);
  const auto end = static_cast<std::size_t>(after - along_m_.begin());
  return points_[end] + (along_m - along_m_[end]) * normalized(points_[end] - points_[end - 1]);
}

}  // namespace navgauge
