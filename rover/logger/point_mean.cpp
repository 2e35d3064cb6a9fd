#include "rover/logger/point_mean.hpp"

#include <algorithm>
#include <utility>

namespace navgauge {

using namespace std::chrono_literals;

void PointMean::add(const Fix& fix) {
  constexpr auto kLongestStep = 2500ms;
  const bool is_good = fix.quality >= goal_.min_quality;
  const bool follows_good = std::exchange(unbroken_, is_good);
  if (!is_good) return;
  const Geodetic position{fix.lat_deg, fix.lon_deg, fix.height_m.value_or(0)};
  if (!frame_) {
    frame_.emplace(position);
    start_ = fix.time;
  }
  const Microseconds step = fix.time - std::exchange(end_, fix.time);
  if (follows_good && step > 0s && step <= kLongestStep) elapsed_ += step;

  const SitePoint offset = frame_->to_site(position);
  ++count_;
  sum_ = sum_ + offset;
  sum_of_squares_m2_ += squared_norm(offset);
  worst_ = std::min(worst_, fix.quality);
  if (fix.height_m) {
    ++heights_;
    height_sum_m_ += *fix.height_m;
  }
  if (fix.heading) {
    ++headings_;
    heading_sum_ = heading_sum_ + unit_at(to_yaw(*fix.heading).rad);
  }
}

std::optional<RecordedPoint> PointMean::result() const {
  if (!frame_) return std::nullopt;
  const auto count = static_cast<double>(count_);
  const SitePoint mean = sum_ / count;
  RecordedPoint point{
      .start = start_,
      .end = end_,
      .position = frame_->to_geodetic(mean),
      .has_height = heights_ > 0,
      .count = count_,
      .spread_m = std::sqrt(std::max(0.0, sum_of_squares_m2_ / count - squared_norm(mean))),
      .quality = worst_};
  point.position.ellipsoid_height_m =
      heights_ > 0 ? height_sum_m_ / static_cast<double>(heights_) : 0;
  // Headings that scatter by more than about 25 degrees have no mean worth the name.
  if (norm(heading_sum_) > 0.9 * static_cast<double>(headings_)) {
    point.heading = to_compass({angle_of(heading_sum_)});
  }
  return point;
}

}  // namespace navgauge
