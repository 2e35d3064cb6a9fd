#include "analyzer/formats/module_records.hpp"

#include <algorithm>
#include <array>
#include <boost/endian/conversion.hpp>
#include <cmath>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/gnss/little_endian.hpp"
#include "common/table/input_file.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kStampBytes = 8;
constexpr std::uint64_t kLatestStampUs = 4'200'000'000'000'000;  // the year 2103
/// Neighbouring records are nearer in time than this. An event may be older than the pose before
/// it.
constexpr std::uint64_t kNearUs = 2'000'000;
constexpr std::uint64_t kUsualStepUs = 20'000;
constexpr std::size_t kLookAheadBytes = 256;
/// A kilometre, where clause 6.1 asks for 25 m. Bytes that are read out of step mostly lie beyond.
constexpr std::int32_t kFarthest = 10'000'000;
/// Six hours at 500 Hz.
constexpr std::size_t kMostBytes = 256'000'000;

/// From one pose to the next.
struct Steps {
  std::uint64_t least_us = 0;
  std::uint64_t most_us = 0;
};

constexpr Steps kAnySteps{1, kNearUs};
/// A stamp that is read a byte off steps 256 times too fast or too slowly, so these span less.
constexpr Steps kStartingSteps{1400, 340'000};

/// An event and the pose after it have the size of a pose and an event, and at times the stamps
/// allow both readings. The false pose then lies far off, so a pose counts less the more it jumps.
double worth_of(const ModulePose& pose, const ModulePose& before) {
  constexpr double kMetre = 1e4;
  const double jump = std::hypot(1.0 * pose.x - before.x, 1.0 * pose.y - before.y);
  return 1 - 0.4 * jump / (jump + kMetre);
}

/// A stream of records in one layout.
class RecordView {
 public:
  RecordView(std::string_view bytes, const RecordLayout& layout) : bytes_{bytes}, layout_{layout} {}

  std::size_t pose_bytes() const { return padded(layout_.has_tilts ? 26 : 22); }
  std::size_t event_bytes() const { return padded(12); }
  std::uint64_t stamp(std::size_t at) const { return read<std::uint64_t>(at); }
  ModuleEvent event(std::size_t at) const { return {stamp(at), read<std::uint32_t>(at + 8)}; }

  ModulePose pose(std::size_t at) const {
    ModulePose pose{stamp(at), read<std::int32_t>(at + 8), read<std::int32_t>(at + 12),
                    read<std::int32_t>(at + 16), read<std::int16_t>(at + 20)};
    if (layout_.has_tilts) {
      pose.pitch = read<std::int16_t>(at + 22);
      pose.roll = read<std::int16_t>(at + 24);
    }
    return pose;
  }

  /// Reads from the start, and skips to the next run of poses wherever the stamps break off.
  ModuleRecords decode() const {
    ModuleRecords records{layout_};
    bool is_lost = true;
    ModulePose last;
    for (std::size_t at = 0; at + event_bytes() <= bytes_.size();) {
      const bool goes_on = !is_lost && is_near(at, last.stamp_us);
      if (!goes_on) last.stamp_us = stamp(at) - kUsualStepUs;
      std::size_t size = goes_on || starts_run(at) ? size_at(at, last) : 0;
      // The end of a pose may pass for an event.
      if (is_lost && at > 0 && size == event_bytes()) size = 0;
      if (size == pose_bytes()) last = pose(at);
      // A stamp that lost a byte fits again with one from the record before, but is then wrong.
      if (size == pose_bytes() && (!is_lost || records.damaged == 0)) records.poses.push_back(last);
      if (size == event_bytes()) records.events.push_back(event(at));
      // A capture starts and ends wherever it happens to.
      if (size == 0 && !is_lost && at + pose_bytes() <= bytes_.size()) ++records.damaged;
      is_lost = size == 0;
      at += std::max<std::size_t>(size, 1);
    }
    return records;
  }

 private:
  std::size_t padded(std::size_t size) const { return layout_.padded ? (size + 7) / 8 * 8 : size; }

  template <typename Value>
  Value read(std::size_t at) const {
    const auto value = read_le<Value>(as_bytes(bytes_), at);
    return layout_.big_endian ? boost::endian::endian_reverse(value) : value;
  }

  /// Differences of stamps wrap round, since one that is made up to start from may be below zero.
  bool is_near(std::size_t at, std::uint64_t other_us) const {
    return at + kStampBytes <= bytes_.size() && stamp(at) <= kLatestStampUs &&
           stamp(at) - other_us + kNearUs <= 2 * kNearUs;
  }

  bool is_end(std::size_t at) const {
    return at <= bytes_.size() && at + kStampBytes > bytes_.size();
  }

  bool may_be_pose(std::size_t at, std::uint64_t last_us, Steps steps) const {
    if (at + pose_bytes() > bytes_.size()) return false;
    const ModulePose read_pose = pose(at);
    const std::uint64_t step_us = read_pose.stamp_us - last_us;
    return step_us >= steps.least_us && step_us <= steps.most_us &&
           std::ranges::all_of(
               std::array{read_pose.x, read_pose.y, read_pose.z},
               [](std::int32_t value) { return value > -kFarthest && value < kFarthest; });
  }

  /// The most poses that any reading finds from there to `end`, after `last`.
  double most_poses(std::size_t at, std::size_t end, const ModulePose& last, Steps steps) const {
    if (at >= end || !is_near(at, last.stamp_us)) return 0;
    const double as_event = most_poses(at + event_bytes(), end, last, steps);
    if (!may_be_pose(at, last.stamp_us, steps)) return as_event;
    const ModulePose here = pose(at);
    return std::max(as_event,
                    worth_of(here, last) + most_poses(at + pose_bytes(), end, here, steps));
  }

  bool starts_run(std::size_t at) const {
    constexpr double kFewestPoses = 3.5;
    // A power failure leaves zeros, which would pass for events without end.
    constexpr std::size_t kBlankBytes = 40;
    return bytes_.substr(std::min(at, bytes_.size()), kBlankBytes).find_first_not_of('\0') !=
               std::string_view::npos &&
           at + kStampBytes <= bytes_.size() &&
           most_poses(at, at + kLookAheadBytes, {stamp(at) - kUsualStepUs}, kStartingSteps) >=
               kFewestPoses;
  }

  /// A record counts only if another follows it, since it may have lost a byte. 0 if none does.
  std::size_t size_at(std::size_t at, const ModulePose& last) const {
    const auto poses_after = [&](std::size_t size, const ModulePose& before) {
      const std::size_t next = at + size;
      if (is_end(next)) return 1.0;
      if (is_near(next, before.stamp_us))
        return most_poses(next, at + kLookAheadBytes, before, kAnySteps);
      return starts_run(next) ? 1.0 : 0.0;  // after a silence
    };
    const double as_event = poses_after(event_bytes(), last);
    // An event often has the stamp of the pose after it, and so may pass for that pose.
    const double as_pose =
        may_be_pose(at, last.stamp_us, kAnySteps) ? poses_after(pose_bytes(), pose(at)) : -1;
    if (as_pose > 0 && as_pose + worth_of(pose(at), last) >= as_event) return pose_bytes();
    if (as_event > 0) return event_bytes();
    // Only events, or a part of a record, are left before the end.
    if (as_pose == 0 && is_near(at + pose_bytes(), stamp(at))) return pose_bytes();
    return at + kLookAheadBytes > bytes_.size() && is_near(at + event_bytes(), last.stamp_us)
               ? event_bytes()
               : 0;
  }

  std::string_view bytes_;
  RecordLayout layout_;
};

std::optional<RecordLayout> find_layout(std::string_view head) {
  constexpr std::size_t kEnoughBytes = 4096;
  constexpr std::size_t kFewestPoses = 8;
  head = head.substr(0, kEnoughBytes);
  std::optional<RecordLayout> best;
  std::size_t best_bytes = head.size() * 2 / 3;
  for (unsigned bits = 0; bits < 8; ++bits) {
    const RecordLayout layout{(bits & 4U) != 0, (bits & 1U) != 0, (bits & 2U) != 0};
    const RecordView view{head, layout};
    const ModuleRecords records = view.decode();
    const std::size_t bytes =
        records.poses.size() * view.pose_bytes() + records.events.size() * view.event_bytes();
    if (records.poses.size() < kFewestPoses || bytes <= best_bytes) continue;
    best = layout;
    best_bytes = bytes;
  }
  return best;
}

std::string whole_content(const InputFile& file) {
  std::string bytes;
  const Pieces pieces = file.bytes();
  for (auto piece = pieces(); !piece.empty(); piece = pieces()) {
    bytes += piece;
    if (bytes.size() > kMostBytes)
      throw InputError{"{}: it holds more than {} MB of records. Split it.", file.name(),
                       kMostBytes / 1'000'000};
  }
  return bytes;
}

template <typename Value>
void append_value(std::string& bytes, Value value) {
  for (std::size_t i = 0; i < sizeof value; ++i)
    bytes += static_cast<char>(static_cast<std::uint64_t>(value) >> 8 * i);
}

}  // namespace

bool is_module_log(const InputFile& file) { return find_layout(file.head()).has_value(); }

ModuleRecords read_module_records(const InputFile& file, std::string_view options) {
  RecordLayout layout = find_layout(file.head()).value();
  const std::string unit = to_lower(trim(options));
  if (unit == "mm") layout.step_m = 1e-3;
  if (!unit.empty() && unit != "mm" && unit != "0.1mm") {
    throw InputError{
        "--columns: {} holds a module's records, which take only their unit: mm or 0.1mm.",
        file.name()};
  }
  return RecordView{whole_content(file), layout}.decode();
}

std::vector<ModuleEvent> read_module_events(const InputFile& file, const RecordLayout& layout) {
  const std::string bytes = whole_content(file);
  const RecordView view{bytes, layout};
  std::vector<ModuleEvent> events;
  for (std::size_t at = 0; at < bytes.size(); at += view.event_bytes()) {
    if (at + view.event_bytes() > bytes.size() || view.stamp(at) > kLatestStampUs) {
      throw InputError{
          "{}: at byte {} there is no event of {} bytes. Check that the file is whole.",
          file.name(), at, view.event_bytes()};
    }
    events.push_back(view.event(at));
  }
  return events;
}

UtcTime time_of_stamp(std::uint64_t stamp_us) {
  constexpr std::uint64_t kFirstUnixUs = 1'000'000'000'000'000;
  const Microseconds elapsed{static_cast<std::int64_t>(stamp_us)};
  return stamp_us >= kFirstUnixUs ? to_utc(UnixTime{elapsed}) : UtcTime{elapsed};
}

void append_record(std::string& bytes, const ModulePose& pose) {
  append_value(bytes, pose.stamp_us);
  for (const std::int32_t value : {pose.x, pose.y, pose.z}) append_value(bytes, value);
  append_value(bytes, pose.heading);
}

void append_record(std::string& bytes, const ModuleEvent& event) {
  append_value(bytes, event.stamp_us);
  append_value(bytes, event.type);
}

}  // namespace navgauge
