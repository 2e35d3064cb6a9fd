#pragma once

#include "common/recording/recording_format.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

struct PointGoal {
  Microseconds duration = std::chrono::seconds{10};
  Quality min_quality = Quality::kFixed;
};

/// Averages a standing antenna's fixes. Only the time between two good fixes in a row counts, so a
/// lost RTK fix makes the point take longer, never worse.
class PointMean {
 public:
  explicit PointMean(const PointGoal& goal) : goal_{goal} {}

  void add(const Fix& fix);

  const PointGoal& goal() const { return goal_; }
  Microseconds elapsed() const { return elapsed_; }
  bool is_complete() const { return elapsed_ >= goal_.duration; }

  /// Of the fixes so far, if any, without a caption.
  std::optional<RecordedPoint> result() const;

 private:
  PointGoal goal_;
  /// At the first fix, so that the sums stay small and lose no digits.
  std::optional<SiteFrame> frame_;
  UtcTime start_;
  UtcTime end_;
  bool unbroken_ = false;
  Microseconds elapsed_{};
  Quality worst_ = Quality::kFixed;
  std::size_t count_ = 0;
  SitePoint sum_;
  double sum_of_squares_m2_ = 0;
  std::size_t heights_ = 0;
  double height_sum_m_ = 0;
  std::size_t headings_ = 0;
  SitePoint heading_sum_;
};

}  // namespace navgauge
