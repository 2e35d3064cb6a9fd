#include "analyzer/formats/bag_tracks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analyzer/bag/byte_reader.hpp"
#include "analyzer/formats/log_builder.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::string_view kTransformType = "tf2_msgs/TFMessage";

std::string name_of(const TransformTree::Pair& pair, char between = '/') {
  return printable(fmt::format("{}:{}{}{}", pair.topic, pair.ancestor, between, pair.child));
}

/// REP 105 names the robot's own frame.
bool is_of_body(const TransformTree::Pair& pair) {
  const auto is_body = [](std::string_view frame) {
    return frame.ends_with("base_link") || frame.ends_with("base_footprint");
  };
  return is_body(pair.child) && !is_body(pair.ancestor);
}

/// Bags differ in whether a topic starts with a slash.
bool is_same_topic(std::string_view a, std::string_view b) {
  return a.substr(a.starts_with('/') ? 1 : 0) == b.substr(b.starts_with('/') ? 1 : 0);
}

std::string list_of(std::vector<std::string> items) {
  constexpr std::size_t kMostListed = 20;
  if (items.size() > kMostListed) {
    items.resize(kMostListed);
    items.back() = "…";
  }
  return fmt::format("{}", fmt::join(items, ", "));
}

}  // namespace

BagTracks::BagTracks(std::filesystem::path path, std::string name, std::string_view topic)
    : path_{std::move(path)}, name_{std::move(name)}, topic_{trim(topic)} {}

BagOutcome BagTracks::read(const InputFile& file) {
  const auto wants = [this](const BagTopic& topic) {
    if (!holds_poses(topic)) other_topics_.insert(fmt::format("{} ({})", topic.name, topic.type));
    return holds_poses(topic);
  };
  return read_bag(file, {wants, [this](const BagMessage& message) { add(message); }});
}

void BagTracks::add(const BagMessage& message) {
  const BagTopic& topic = message.topic;
  Track* const track = is_transform_topic(topic) ? nullptr : &tracks_[topic.name];
  if (track != nullptr && track->topic.count++ == 0) track->topic = {topic.name, topic.type, 1};
  // Of the others, only what a list of them needs is kept.
  const bool is_needed = topic_.empty() || (track != nullptr ? is_same_topic(topic.name, topic_)
                                                             : !tracks_.contains(topic_));
  if (!is_needed) return;
  try {
    if (track != nullptr && track->topic.type != topic.type) throw BrokenData{};
    read_poses(message, [&](const RosPose& pose, const RosFrames& frames) {
      if (++poses_ > kMostFixes)
        throw InputError{"{}: it holds more than {} poses. Give --topic, or split it.", name_,
                         kMostFixes};
      if (track == nullptr) {
        transforms_.add(pose, frames, topic.name);
        return;
      }
      if (track->poses.empty()) track->frame = frames.parent;
      track->poses.push_back(pose);
    });
  } catch (const BrokenData&) {
    ++(track != nullptr ? track->damaged : damaged_transforms_);
  }
}

std::vector<TopicChoice> BagTracks::candidates() const {
  std::vector<TopicChoice> found;
  found.reserve(tracks_.size());
  for (const auto& [name, track] : tracks_) found.push_back(track.topic);
  const auto pairs = transforms_.pairs();
  const bool has_body = std::ranges::any_of(pairs, is_of_body);
  for (const auto& pair : pairs) {
    if (!has_body || is_of_body(pair))
      found.push_back({name_of(pair), std::string{kTransformType}, pair.count});
  }
  // A goal or an initial pose is no track.
  const auto is_single = [](const TopicChoice& each) { return each.count < 2; };
  if (!std::ranges::all_of(found, is_single)) std::erase_if(found, is_single);
  return found;
}

BagTracks::Track BagTracks::take_named(std::string_view name, std::vector<std::string>& warnings) {
  for (auto& [topic, track] : tracks_) {
    if (is_same_topic(topic, name)) return std::move(track);
  }
  for (const auto& pair : transforms_.pairs()) {
    // evo puts a dot between the frames.
    if (!is_same_topic(name_of(pair), name) && !is_same_topic(name_of(pair, '.'), name)) continue;
    Track track{{name_of(pair), std::string{kTransformType}, pair.count},
                pair.ancestor,
                transforms_.track(pair),
                damaged_transforms_};
    if (const std::size_t missing = pair.count - track.poses.size(); missing > 0) {
      warnings.push_back(
          tr("Left out for times at which a transform between the frames is unknown: {}.",
             counted(missing, "pose")));
    }
    if (transforms_.conflicts() > 0) {
      warnings.push_back(tr("Left out for giving a frame a second parent: {}.",
                            counted(transforms_.conflicts(), "transform")));
    }
    transforms_ = {};
    return track;
  }
  return {};
}

BagTracks::Track BagTracks::take(std::vector<std::string>& warnings) {
  std::vector<TopicChoice> found = candidates();
  if (Track track = take_named(topic_, warnings); !track.topic.name.empty()) return track;
  if (found.empty() && !warnings.empty())
    throw InputError{"{}: no track can be read from it. {}", name_, warnings.front()};
  if (found.empty()) {
    throw InputError{
        "{}: it holds no track: no topic has NavSatFix, Odometry, PoseStamped or TF messages. "
        "Record "
        "one of those. Its other topics: {}.",
        name_,
        other_topics_.empty() ? tr("none") : list_of({other_topics_.begin(), other_topics_.end()})};
  }
  // "/tf" alone is enough if it has one pair.
  const auto is_meant = [&](const TopicChoice& each) {
    return topic_.empty() ||
           is_same_topic(std::string_view{each.name}.substr(0, each.name.find(':')), topic_);
  };
  const auto meant = std::ranges::count_if(found, is_meant);
  if (meant == 1) return take_named(std::ranges::find_if(found, is_meant)->name, warnings);
  std::vector<std::string> items;
  items.reserve(found.size());
  for (const auto& [name, type, count] : found)
    items.push_back(fmt::format("{} ({}, {})", name, type, counted(count, "message")));
  throw AmbiguousTopic{
      meant == 0 ? InputError{"{}: {} is not among its tracks. Give --topic with one of: {}.",
                              name_, excerpt(topic_), list_of(items)}
                 : InputError{"{}: it holds several tracks. Give --topic with one of: {}.", name_,
                              list_of(items)},
      path_, std::move(found)};
}

}  // namespace navgauge
