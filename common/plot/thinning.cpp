#include "common/plot/thinning.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <unordered_set>

namespace navgauge {

std::vector<PlotPoint> thin_for_drawing(std::span<const PlotPoint> points, double cell_x,
                                        double cell_y, bool joined) {
  // With so few points a line may be long, and the only one through the cells that it crosses.
  constexpr std::size_t kFew = 5000;
  if (points.size() <= kFew) return {points.begin(), points.end()};

  const PlotPoint origin = *std::ranges::min_element(points, {}, &PlotPoint::is_break);
  const auto cell_of = [&](PlotPoint point) {
    const auto index = [](double cells) {
      return static_cast<std::uint32_t>(std::clamp(cells, -1e9, 1e9) + 1e9);
    };
    return std::uint64_t{index((point.x - origin.x) / cell_x)} << 32U |
           index((point.y - origin.y) / cell_y);
  };
  std::unordered_set<std::uint64_t> painted;
  std::vector<PlotPoint> kept;
  std::optional<PlotPoint> previous;
  for (const PlotPoint point : points) {
    if (point.is_break()) {
      previous.reset();
      continue;
    }
    if (painted.insert(cell_of(point)).second) {
      if (joined && !kept.empty() && (!previous || cell_of(*previous) != cell_of(kept.back()))) {
        kept.push_back(kPlotBreak);
        if (previous) kept.push_back(*previous);
      }
      kept.push_back(point);
    }
    previous = point;
  }
  return kept;
}

}  // namespace navgauge
