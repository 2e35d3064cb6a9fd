#include "common/following/quantile.hpp"

#include <algorithm>
#include <cassert>
#include <span>

namespace navgauge {
namespace {

/// Moves the values below `pivot` to the front and counts them. It does not branch on the values,
/// which on noise would be mispredicted every other time.
std::size_t gather_below(std::span<double> values, double pivot) {
  std::size_t count = 0;
  for (double& place : values) {
    const double value = place;
    place = values[count];
    values[count] = value;
    count += value < pivot ? 1 : 0;
  }
  return count;
}

/// As std::nth_element, which takes over for the last few values and where many are equal.
void put_in_place(std::span<double> values, std::size_t rank) {
  constexpr std::size_t kFewValues = 16;
  constexpr int kMostPoorSplits = 2;
  for (int poor_splits = 0; values.size() > kFewValues && poor_splits < kMostPoorSplits;) {
    const auto [low, high] = std::minmax(values.front(), values.back());
    const std::size_t size = values.size();
    const std::size_t below = gather_below(values, std::min(std::max(values[size / 2], low), high));
    values = rank < below ? values.first(below) : values.subspan(below);
    if (rank >= below) rank -= below;
    if (values.size() > size - size / 16) ++poor_splits;
  }
  std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
}

}  // namespace

double quantile(std::vector<double> values, double probability) {
  assert(!values.empty());
  const double rank = probability * static_cast<double>(values.size() - 1);
  const auto whole = static_cast<std::size_t>(rank);
  put_in_place(values, whole);
  const double below = values[whole];
  if (whole + 1 == values.size()) return below;
  const double above = std::ranges::min(std::span{values}.subspan(whole + 1));
  return below + (rank - static_cast<double>(whole)) * (above - below);
}

}  // namespace navgauge
