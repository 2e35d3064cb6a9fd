#include <algorithm>
#include <limits>

#include "analyzer/paths/least_squares.hpp"
#include "analyzer/paths/shape_fits.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kMostScanPoints = 1000;

/// y = offset + a·sin(kx) + b·cos(kx), with x along the yaw. Unlike amplitude and phase, a and b
/// have no singular point.
enum Parameter : std::size_t { kYaw, kOffset, kWavenumber, kSinPart, kCosPart };

Solution refine(std::span<const SitePoint> points, const std::vector<double>& start) {
  const auto deviations = [&](std::span<const double> p, std::span<double> out) {
    const SitePoint axis = unit_at(p[kYaw]);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const double phase_rad = p[kWavenumber] * dot(axis, points[i]);
      out[i] = cross(axis, points[i]) - p[kOffset] - p[kSinPart] * std::sin(phase_rad) -
               p[kCosPart] * std::cos(phase_rad);
    }
  };
  return minimize(deviations, points.size(), start);
}

/// The best wave along one axis, by trying wavenumbers a quarter of a wave apart.
Solution scan(std::span<const SitePoint> points, SitePoint axis) {
  const auto [least_m, most_m] = extent_m(axis, points);
  const std::size_t count = points.size();
  std::vector<std::vector<double>> columns(3, std::vector<double>(count, 1));
  std::vector<double> heights_m(count);
  std::ranges::transform(points, heights_m.begin(),
                         [&](SitePoint point) { return cross(axis, point); });
  Solution best{{angle_of(axis), 0, 1, 0, 0}, std::numeric_limits<double>::infinity()};
  for (std::size_t quarters = 2;
       quarters <= std::clamp<std::size_t>(count, 8, 400) && most_m > least_m; ++quarters) {
    const double wavenumber = static_cast<double>(quarters) * kPi / 2 / (most_m - least_m);
    for (std::size_t i = 0; i < count; ++i) {
      columns[1][i] = std::sin(wavenumber * dot(axis, points[i]));
      columns[2][i] = std::cos(wavenumber * dot(axis, points[i]));
    }
    const auto [weights, misfit] = regress(columns, heights_m);
    if (misfit < best.sum_of_squares)
      best = {{angle_of(axis), weights[0], wavenumber, weights[1], weights[2]}, misfit};
  }
  return refine(points, best.parameters);
}

/// A sine path starts where it crosses its axis: at the crossing nearest the first point if that is
/// close, else at the one before.
std::optional<Shape> to_sine(const CentredPoints& points, const std::vector<double>& p) {
  const SitePoint fitted_axis = unit_at(p[kYaw]);
  const SitePoint axis = along_first_pass(fitted_axis, points.offsets);
  const double turned = dot(axis, fitted_axis);
  const auto [least_m, most_m] = extent_m(axis, points.offsets);
  const double half_period_m = kPi / std::abs(p[kWavenumber]);
  const bool waves = half_period_m >= 1e-3 && half_period_m < 2 * (most_m - least_m);
  if (!waves) return std::nullopt;

  const double sin_part_m = p[kWavenumber] < 0 ? -p[kSinPart] : p[kSinPart];
  const double cos_part_m = turned * p[kCosPart];
  const double phase_halves = std::atan2(cos_part_m, sin_part_m) / kPi;
  const double crossing = std::floor(least_m / half_period_m + phase_halves + 0.1);
  const double start_m = (crossing - phase_halves) * half_period_m;
  return Sine{.start = points.mean + start_m * axis + turned * p[kOffset] * left_of(axis),
              .amplitude_m = std::hypot(sin_part_m, cos_part_m) * std::cos(crossing * kPi),
              .half_period_m = half_period_m,
              .length_m = most_m - start_m,
              .axis = {angle_of(axis)}};
}

}  // namespace

std::optional<Shape> fit_sine(const CentredPoints& points) {
  const std::vector<SitePoint> few = thinned(points.offsets, kMostScanPoints);
  // A wave or two tilts the principal axis, and a tall wave stands it on end.
  const SitePoint principal = principal_axis(few);
  Solution best = scan(few, principal);
  for (const SitePoint axis :
       {left_of(principal), unit_at(angle_of(few.back() - few.front())), SitePoint{1, 0}}) {
    if (Solution other = scan(few, axis); other.sum_of_squares < best.sum_of_squares)
      best = std::move(other);
  }
  return to_sine(points, refine(points.offsets, best.parameters).parameters);
}

}  // namespace navgauge
