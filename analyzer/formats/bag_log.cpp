// One topic of a ROS bag as a log.

#include <algorithm>

#include "analyzer/formats/bag_tracks.hpp"
#include "analyzer/formats/digest.hpp"
#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "analyzer/formats/orientation.hpp"
#include "common/core/freed_memory.hpp"
#include "common/core/text.hpp"
#include "common/recording/database.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// 2001 as Unix time. A simulator's clock starts at zero.
constexpr auto kFirstRealTime = 1'000'000'000s;
/// At most, while a topic becomes a log.
constexpr std::size_t kPosesHeldTwice = 32'768;

std::string covariance_warning(const std::deque<RosPose>& fixes) {
  if (std::ranges::none_of(fixes, &RosPose::has_covariance)) {
    return tr(
        "NavSatFix cannot tell RTK fixed from float, and this topic states no covariance to "
        "tell by, so no fix counts as RTK fixed.");
  }
  return tr(
      "NavSatFix cannot tell RTK fixed from float. A fix counts as RTK fixed where its "
      "covariance gives a horizontal standard deviation of at most {} m.",
      kWidestFixedSigmaM);
}

void add_pose(const RosPose& pose, UtcTime time, bool is_fix, LogBuilder& builder) {
  const auto [first, second, third] = pose.place;
  Sample sample{.time = time, .position = SitePoint{first, second}, .quality = pose.quality};
  if (!is_fix) {
    if (pose.has_orientation) sample.yaw_rad = yaw_rad_of(pose.orientation);
    builder.add(sample, {third, pose.orientation});
    return;
  }
  sample.position = LatLon{first, second};
  if (is_on_earth({first, second, third})) sample.height.emplace(third);
  builder.add(sample);
}

Log make_log(BagTracks& tracks, LogBuilder builder) {
  Log& log = builder.log();
  auto [topic, frame, poses, damaged] = tracks.take(log.warnings);
  const bool is_fix = topic.type == kNavSatFixType;
  log.damaged = damaged;
  log.states_quality = is_fix;
  log.notes.push_back(
      is_fix ? tr("Topic {} ({}).", topic.name, topic.type)
             : tr("Topic {} ({}), in the frame {}.", topic.name, topic.type, excerpt(frame)));
  if (is_fix) log.warnings.push_back(covariance_warning(poses));
  if (poses.empty())
    return std::move(builder).finish(tr("The topic {} has no valid one.", topic.name));

  const bool is_stamped =
      poses.size() == 1 ? poses[0].stamp > 0s : poses.front().stamp != poses.back().stamp;
  const auto time_of = is_stamped ? &RosPose::stamp : &RosPose::logged;
  if (!is_stamped)
    log.warnings.push_back(
        tr("The messages have no stamps, so the times at which they were recorded are used."));
  const bool is_dated = poses.back().*time_of >= kFirstRealTime;
  log.clock = is_dated ? Clock::kUtc : Clock::kRelative;
  for (; !poses.empty(); poses.pop_front()) {
    if (poses.size() % kPosesHeldTwice == 0) return_freed_memory();
    const Microseconds time = poses.front().*time_of;
    // A driver may send its first messages before it knows the time.
    if (is_dated && time < kFirstRealTime) {
      ++log.damaged;
    } else {
      add_pose(poses.front(), is_dated ? to_utc(UnixTime{time}) : UtcTime{time}, is_fix, builder);
    }
  }
  return std::move(builder).finish({});
}

void read_part(const InputFile& file, BagTracks& tracks, Log& log) {
  const BagOutcome outcome = tracks.read(file);
  log.format = outcome.format;
  if (!outcome.is_whole) {
    log.warnings.push_back(tr("{} is cut off or damaged. All that could be read of it is used.",
                              printable(file.path().filename().string())));
  }
  const auto wal = write_ahead_log_of(file.stored_path());
  std::error_code absent;
  if (file_size(wal, absent) > 0 && !absent) log.inputs.push_back(digest_file(wal));
}

}  // namespace

Log read_bag_log(const InputFile& file, const ReadOptions& options) {
  BagTracks tracks{file.path(), file.name(), options.topic};
  LogBuilder builder{file};
  read_part(file, tracks, builder.log());
  return make_log(tracks, std::move(builder));
}

Log read_bag_parts(const std::filesystem::path& path, std::span<const std::filesystem::path> parts,
                   const ReadOptions& options) {
  const std::string name = printable(path.string());
  BagTracks tracks{path, name, options.topic};
  LogBuilder builder{name, 0};
  Log& log = builder.log();
  double done = 0;
  const auto on_progress = [&](double share) {
    if (options.on_progress)
      options.on_progress((done + share) / static_cast<double>(parts.size()));
  };
  for (const auto& part : parts) {
    std::error_code unknown;
    // A recorder that loses power leaves the part that it had just begun empty.
    if (file_size(part, unknown) == 0 && &part != parts.data()) {
      log.warnings.push_back(cut_off_warning());
      continue;
    }
    const InputFile file{part, on_progress};
    if (!is_bag(file))
      throw InputError{"{}: it is not a ROS bag. Move it out of the folder.", file.name()};
    BackgroundDigest digest{file};
    const std::ptrdiff_t place = std::ssize(log.inputs);
    read_part(file, tracks, log);
    log.inputs.insert(log.inputs.begin() + place, digest.get());
    ++done;
  }
  return make_log(tracks, std::move(builder));
}

}  // namespace navgauge
