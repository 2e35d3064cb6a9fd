#include "common/recording/recording_reader.hpp"

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/recording/fix_columns.hpp"

namespace navgauge {
namespace {

Database open_for_reading(const std::filesystem::path& path) {
  // With no log beside it nobody is writing, and SQLite would only litter the folder, or fail if
  // the folder is read-only.
  std::error_code unknown;
  const bool has_log = exists(write_ahead_log_of(path), unknown);
  return {path, has_log ? Database::Access::kReadOnly : Database::Access::kMainFileOnly};
}

}  // namespace

RecordingReader::RecordingReader(const std::filesystem::path& path)
    : database_{open_for_reading(path)} {
  // With a writable schema SQLite reads on in a file that is shorter than its header says.
  database_.execute("PRAGMA trusted_schema = OFF; PRAGMA writable_schema = ON; BEGIN");
  const std::string shown = printable(path.string());
  if (parse_integer(database_.query("PRAGMA application_id")) != kRecordingApplicationId) {
    throw InputError{"{}: this SQLite database is not a NavGauge recording. Give a .navg file.",
                     shown};
  }
  const auto format = parse_integer(database_.query("PRAGMA user_version")).value_or(0);
  if (format > kRecordingVersion) {
    throw InputError{
        "{}: a newer NavGauge recorded it in format {}, and this one reads up to format {}. Update "
        "NavGauge.",
        shown, format, kRecordingVersion};
  }
  // A view in a table's place could compute for ever.
  if (database_.query("SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name IN "
                      "('fixes', 'events', 'setup')") != "3") {
    throw DatabaseError{"a table is missing"};
  }
}

std::map<std::string, std::string, std::less<>> RecordingReader::setup() {
  std::map<std::string, std::string, std::less<>> values;
  for (Statement row = database_.prepare("SELECT key, value FROM setup"); row.next_row();) {
    values.emplace(row.text(0), row.text(1));
  }
  return values;
}

std::vector<Event> RecordingReader::events() {
  std::vector<Event> events;
  for (Statement row = database_.prepare("SELECT unix_us, kind, detail FROM events ORDER BY id");
       row.next_row();) {
    events.push_back({time_from_unix_us(row.integer(0), false), std::string{row.text(1)},
                      std::string{row.text(2)}});
  }
  return events;
}

std::size_t RecordingReader::for_each_fix(const std::function<void(const Fix&)>& on_fix) {
  std::size_t unusable = 0;
  for (Statement row = prepare_fix_select(database_); row.next_row();) {
    if (const auto fix = read_fix(row)) {
      on_fix(*fix);
    } else {
      ++unusable;
    }
  }
  return unusable;
}

}  // namespace navgauge
