#include "analyzer/analysis/position_jump.hpp"

#include <algorithm>

#include "common/core/translate.hpp"

namespace navgauge {

std::optional<std::string> jump_warning(TrackView points, const NoiseLevel& noise) {
  constexpr double kLeastJumpM = 0.3;
  const double least_m = std::max(kLeastJumpM, 2 * noise.standing_radius_m());
  const auto step = [&](std::size_t i) { return points[i].position - points[i - 1].position; };
  const auto step_s = [&](std::size_t i) { return points[i].time_s - points[i - 1].time_s; };
  const auto speed_mps = [&](std::size_t i) { return norm(step(i)) / step_s(i); };
  for (std::size_t i = 1; i < points.size() && points.size() > 4; ++i) {
    if (squared_norm(step(i)) < least_m * least_m) continue;
    std::size_t after = i + 2 < points.size() ? i + 2 : i - 2;
    // After two false fixes, that step is the jump back.
    if (after > i && after + 1 < points.size() && 2 * norm(step(i) + step(after)) < norm(step(i)))
      ++after;
    const std::size_t before = i > 2 ? i - 2 : after;
    const double longest_s = std::max({step_s(before), step_s(i), step_s(after)});
    if (is_gap(longest_s, noise.period_s) || longest_s > 1.5) continue;
    const double around_mps = std::max(speed_mps(before), speed_mps(after));
    // What a vehicle can gain or lose in two steps.
    if (speed_mps(i) < 2 * around_mps + 4 * step_s(i) + least_m / step_s(i)) continue;
    return tr(
        "The position jumps by {:.2f} m at {:.1f} s, which may be a "
        "false fix. It is in the figures; --time can leave it out.",
        norm(step(i)), points[i].time_s);
  }
  return std::nullopt;
}

}  // namespace navgauge
