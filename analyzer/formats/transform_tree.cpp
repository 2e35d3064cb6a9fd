#include "analyzer/formats/transform_tree.hpp"

#include <algorithm>

#include "analyzer/bag/byte_reader.hpp"
#include "analyzer/formats/orientation.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// It also ends a walk round a loop of frames.
constexpr std::size_t kLongestChain = 32;

/// Nothing outside the span of `poses`, which are in order of time, or in a gap of theirs.
std::optional<RosPose> pose_at(const std::deque<RosPose>& poses, Microseconds time) {
  // Localizers correct the map's frame only every second or so.
  constexpr auto kLongestStep = 10s;
  const auto after = std::ranges::lower_bound(poses, time, {}, &RosPose::stamp);
  if (after != poses.end() && after->stamp == time) return *after;
  if (after == poses.end() || after == poses.begin()) return std::nullopt;
  RosPose pose = *(after - 1);
  if (after->stamp - pose.stamp > kLongestStep) return std::nullopt;
  const double share = to_seconds(time - pose.stamp) / to_seconds(after->stamp - pose.stamp);
  for (std::size_t i = 0; i < pose.place.size(); ++i)
    pose.place.at(i) = std::lerp(pose.place.at(i), after->place.at(i), share);
  pose.orientation = blend(pose.orientation, after->orientation, share);
  return pose;
}

void move_into(const RosPose& frame, RosPose& pose) {
  const auto [x, y, z] = rotate(frame.orientation, pose.place);
  pose.place = {frame.place[0] + x, frame.place[1] + y, frame.place[2] + z};
  pose.orientation = frame.orientation * pose.orientation;
}

}  // namespace

void TransformTree::add(const RosPose& pose, const RosFrames& frames, const std::string& topic) {
  constexpr std::size_t kMostFrames = 10'000;
  auto link = links_.find(frames.child);
  if (link == links_.end()) {
    if (links_.size() == kMostFrames) throw BrokenData{};
    link = links_.emplace(frames.child, Link{std::string{frames.parent}, topic}).first;
  }
  if (link->second.parent == frames.parent) {
    link->second.poses.push_back(pose);
  } else {
    ++conflicts_;
  }
}

std::vector<TransformTree::Pair> TransformTree::pairs() const {
  std::vector<Pair> found;
  for (const auto& [child, first] : links_) {
    const Link* link = &first;
    const Link* moving = nullptr;
    for (std::size_t length = 0; link != nullptr && length < kLongestChain; ++length) {
      if (moving == nullptr && link->moves()) moving = link;
      if (moving != nullptr)
        found.push_back({link->parent, child, moving->topic, moving->poses.size()});
      const auto next = links_.find(link->parent);
      link = next == links_.end() || next->first == child ? nullptr : &next->second;
    }
  }
  return found;
}

std::deque<RosPose> TransformTree::track(const Pair& pair) {
  std::vector<Link*> chain{&links_.at(pair.child)};
  while (chain.back()->parent != pair.ancestor) chain.push_back(&links_.at(chain.back()->parent));
  for (Link* link : chain) {
    if (link->moves() && !std::ranges::is_sorted(link->poses, {}, &RosPose::stamp))
      std::ranges::stable_sort(link->poses, {}, &RosPose::stamp);
  }
  const Link* const timing = *std::ranges::find_if(chain, &Link::moves);
  std::deque<RosPose> poses;
  for (const RosPose& timed : timing->poses) {
    RosPose pose{.stamp = timed.stamp, .logged = timed.logged, .has_orientation = true};
    const bool is_known = std::ranges::all_of(chain, [&](const Link* link) {
      const auto frame = link == timing  ? timed
                         : link->moves() ? pose_at(link->poses, timed.stamp)
                                         : link->poses.back();
      if (frame) move_into(*frame, pose);
      return frame.has_value();
    });
    if (is_known) poses.push_back(pose);
  }
  return poses;
}

}  // namespace navgauge
