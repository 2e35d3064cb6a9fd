#include "analyzer/paths/project_polyline.hpp"

#include "analyzer/paths/segment_index.hpp"
#include "common/core/large_vector.hpp"

namespace navgauge {
namespace {

/// The robot's direction is taken over this much travel, well above the noise.
constexpr double kBaselineM = 0.3;
constexpr unsigned kRejoinCandidates = 16;
constexpr int kMostSegmentsSearched = 200;

/// Follows the robot along the segments, one fix at a time.
class Follower {
 public:
  Follower(const Polyline& polyline, SitePoint first)
      : segments_{make_segments(polyline.points)},
        index_{segments_},
        closed_{is_closed(polyline)},
        last_{first},
        mark_{first} {
    current_ = index_.nearest(first, 1).front();
    // A robot that waits beside the start may be nearer to a later row.
    const double nearest_m = distance_m(current_, first);
    if (distance(first, segments_[0].from) <= std::max(2 * nearest_m, nearest_m + kBaselineM))
      current_ = 0;
    along_m_ = segments_[current_].reach_m(first);
  }

  double length_m() const { return segments_.back().end_m(); }

  PathPosition locate(SitePoint point) {
    advance(point);
    if (distance(point, mark_) >= kBaselineM) {
      rejoin_if_lost(point, normalized(point - mark_));
      mark_ = point;
    }
    last_ = point;
    along_m_ = segments_[current_].reach_m(point);
    return locate_on_segments(segments_, current_, closed_, point);
  }

 private:
  double distance_m(std::size_t segment, SitePoint point) const {
    return std::sqrt(segments_[segment].squared_distance_m2(point));
  }

  /// Takes the nearest segment that the robot can have reached since the last fix. Cutting a right
  /// angle skips twice the deviation, so that much is added to its travel.
  void advance(SitePoint point) {
    const double reach_m = distance(point, last_) + 2 * distance_m(current_, last_) + 1e-9;
    const std::size_t from = current_;
    const std::size_t count = segments_.size();
    for (const bool forward : {true, false}) {
      double skipped_m = forward ? segments_[from].length_m - along_m_ : along_m_;
      std::size_t segment = from;
      for (int searched = 0; skipped_m <= reach_m && searched < kMostSegmentsSearched; ++searched) {
        if (!closed_ && segment == (forward ? count - 1 : 0)) break;
        segment = (segment + (forward ? 1 : count - 1)) % count;
        if (distance_m(segment, point) < distance_m(current_, point) - 1e-9) current_ = segment;
        skipped_m += segments_[segment].length_m;
      }
    }
  }

  /// A robot that no longer drives along its segment, but along a nearer one, has turned early,
  /// skipped a part or begun again.
  void rejoin_if_lost(SitePoint point, SitePoint heading) {
    const Segment& segment = segments_[current_];
    const double agreement = dot(heading, segment.axis);
    const double on_line_m = dot(segment.axis, point - segment.from);
    const bool beside = on_line_m > -kBaselineM && on_line_m < segment.length_m + kBaselineM;
    const double offset_m = distance_m(current_, point);
    if (agreement > 0.5 && beside && !jumped(point)) return;
    double best_m = offset_m / 2;
    for (const std::size_t candidate : index_.nearest(point, kRejoinCandidates)) {
      if (dot(heading, segments_[candidate].axis) < 0.7) continue;
      // Where a path returns along itself, both ways are equally near.
      const double candidate_m = distance_m(candidate, point);
      const bool retraces = agreement < -0.5 && candidate == (current_ + 1) % segments_.size() &&
                            candidate_m < offset_m + kBaselineM;
      if (candidate_m < best_m || retraces) {
        best_m = candidate_m;
        current_ = candidate;
      }
    }
  }

  /// Whether fixes are missing over so long a way that the robot may be anywhere.
  bool jumped(SitePoint point) const { return distance(point, last_) > 10 * kBaselineM; }

  std::vector<Segment> segments_;
  SegmentIndex index_;
  bool closed_;
  SitePoint last_;
  SitePoint mark_;
  std::size_t current_ = 0;
  /// Within the current segment.
  double along_m_ = 0;
};

}  // namespace

Projection project_polyline(const Polyline& polyline, TrackView track) {
  Follower follower{polyline, track.empty() ? SitePoint{} : track.front().position};
  Projection projection{.length_m = follower.length_m()};
  reserve_large(projection.positions, track.size());
  for (const TrackPoint& point : track)
    projection.positions.push_back(follower.locate(point.position));
  return projection;
}

}  // namespace navgauge
