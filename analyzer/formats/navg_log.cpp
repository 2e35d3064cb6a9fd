#include <algorithm>

#include "analyzer/formats/digest.hpp"
#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/recording/recording_reader.hpp"

namespace navgauge {
namespace {

void read_setup(RecordingReader& reader, bool has_wal, Log& log) {
  auto setup = reader.setup();
  const auto value = [&](std::string_view key) { return printable(setup[std::string{key}]); };
  log.simulated = value(setup_key::kSimulated) == "1";
  const auto damaged = parse_integer(value(setup_key::kDamagedMessages)).value_or(0);
  log.damaged += static_cast<std::uint64_t>(std::max<std::int64_t>(damaged, 0));
  log.notes.push_back(tr("Recorded by {}.", value(setup_key::kSoftware)));
  if (const std::string base = value(setup_key::kBasePosition); !base.empty()) {
    log.notes.push_back(tr("Base station {} was at {}.", value(setup_key::kBaseId), base));
  }
  if (const std::string arm = value(setup_key::kLeverArm); !arm.empty()) {
    const auto parts = split(arm, ',');
    const auto forward_m = parse_number(trim(parts.front()));
    const auto left_m = parts.size() > 1 ? parse_number(trim(parts[1])) : std::nullopt;
    if (forward_m && left_m) log.lever_arm = SitePoint{*forward_m, *left_m};
    log.notes.push_back(tr("The recording notes an antenna offset of {} m.", arm));
  }
  if (value(setup_key::kClosed) == "1") return;
  log.warnings.push_back(
      has_wal ? tr("The recording was not closed: the rover is still running, or lost power. Keep "
                   "the -wal file with it.")
              : tr("The recording was not closed, and there is no -wal file beside it. If the "
                   "rover has one, it holds the last minutes: copy both."));
}

void read_events(RecordingReader& reader, Log& log) {
  constexpr std::size_t kMostListed = 5;
  std::size_t serious = 0;
  for (const Event& event : reader.events()) {
    const bool moved = event.kind == event_kind::kBaseMoved;
    log.base_changes += moved ? 1 : 0;
    if ((!moved && event.kind != event_kind::kDataLost) || ++serious > kMostListed) continue;
    const std::string when =
        event.time ? tr("At {} UTC", format_time_of_day(*event.time)) : tr("Before the first fix");
    log.warnings.push_back(
        moved ? tr("{} the base position changed {}. Positions before and after may not "
                   "share one frame.",
                   when, printable(event.detail))
              : tr("{} the rover lost data: {}.", when, printable(event.detail)));
  }
  if (serious > kMostListed) {
    log.warnings.push_back(
        tr("The recording's events table lists {} more like these.", serious - kMostListed));
  }
}

/// A run that has only the name which the rover gave it is not worth a line.
void note_caption(const MarkedRun& run, Log& log) {
  if (run.name == fmt::format("run {}", run.number) && run.note.empty()) return;
  log.notes.push_back(tr("The operator's run {}, {:.1f}–{:.1f} s: {}", run.number,
                         log.seconds_at(run.start), log.seconds_at(run.end),
                         printable(run.note.empty() ? run.name : run.name + "; " + run.note)));
}

/// `shift` is what the log's first fix gained when its date became known.
void read_operator_entries(RecordingReader& reader, Microseconds shift, Log& log) {
  constexpr Day kFirstRealDay{std::chrono::year{1980} / 1 / 1};
  const auto dated = [&](UtcTime time) {
    return to_civil(time).day < kFirstRealDay ? time + shift : time;
  };
  for (const RecordedRun& run : reader.runs()) {
    if (!run.start) continue;
    log.marked_runs.push_back(
        {dated(*run.start), run.end ? dated(*run.end) : log.samples.back().time,
         run.caption.discarded, run.caption.number, run.caption.name, run.caption.note});
    if (run.plan)
      log.marked_runs.back().plan = MarkedPlan{run.plan->name, run.plan->path, run.plan->origin};
    note_caption(log.marked_runs.back(), log);
  }
  for (const RecordedPoint& point : reader.points()) {
    if (!is_on_earth(point.position)) continue;
    Sample mean{.time = dated(point.start),
                .position = LatLon{point.position.lat_deg, point.position.lon_deg},
                .quality = point.quality};
    if (constexpr double kWidestSpreadM = 0.05;
        point.spread_m > kWidestSpreadM && !point.caption.discarded) {
      log.warnings.push_back(
          tr("The fixes of point {} spread by {:.2f} m, so the robot may have moved while it was "
             "taken.",
             point.caption.number, point.spread_m));
    }
    if (point.has_height) mean.height.emplace(point.position.ellipsoid_height_m);
    if (point.heading) mean.yaw_rad = static_cast<float>(to_yaw(*point.heading).rad);
    log.marked_points.push_back({mean, dated(point.end), point.count, point.caption.discarded,
                                 point.caption.number, point.caption.name, point.caption.note});
  }
  std::map<std::string, std::size_t> marks;
  for (const RecordedMark& mark : reader.marks()) {
    log.marks.push_back({mark.time ? std::optional{dated(*mark.time)} : std::nullopt, mark.kind,
                         mark.note, mark.run});
    ++marks[mark.kind];
  }
  for (const auto& [kind, count] : marks)
    log.notes.push_back(tr("The operator marked {} {}.", excerpt(kind), counted(count, "time")));
}

}  // namespace

bool is_navg_log(const InputFile& file) { return file.head().starts_with("SQLite format 3"); }

Log read_navg_log(const InputFile& file, const ReadOptions& /*options*/) {
  LogBuilder builder{file};
  Log& log = builder.log();
  log.format = "navg";
  const auto wal = write_ahead_log_of(file.unpacked_path());
  std::error_code absent;
  const bool has_wal = file_size(wal, absent) > 0 && !absent;
  if (has_wal) log.inputs.push_back(digest_file(wal));
  try {
    RecordingReader reader{file.unpacked_path()};
    read_setup(reader, has_wal, log);
    read_events(reader, log);
    UtcTime first_as_recorded;
    log.damaged += reader.for_each_fix([&](const Fix& fix) {
      if (log.samples.empty()) first_as_recorded = fix.time;
      constexpr double kBytesPerFix = 100;  // roughly; the raw bytes may take more
      if (log.samples.size() % 4096 == 0)
        file.report_progress(kBytesPerFix * static_cast<double>(log.samples.size()) /
                             static_cast<double>(file.stored_bytes()));
      builder.add(fix);
    });
    if (!log.samples.empty())
      read_operator_entries(reader, log.samples.front().time - first_as_recorded, log);
  } catch (const DatabaseError& error) {
    if (log.samples.empty()) {
      throw InputError{
          "{}: cannot read the recording: {}. Copy it from the rover again, with its -wal file if "
          "it has one, into a folder that you may write to.",
          file.name(), error.what()};
    }
    log.warnings.push_back(
        tr("The recording is damaged after fix {} ({}). The rest could not be read.",
           log.samples.size(), error.what()));
  }
  return std::move(builder).finish(
      tr("If the rover lost power, copy the -wal file beside it too; otherwise the receiver never "
         "had a fix."));
}

}  // namespace navgauge
