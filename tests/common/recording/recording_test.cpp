#include <gmock/gmock.h>

#include "common/recording/recording_reader.hpp"
#include "common/recording/recording_writer.hpp"
#include "tests/support/input_error_message.hpp"
#include "tests/support/scratch_folder.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

std::vector<Fix> fixes_in(const std::filesystem::path& path) {
  std::vector<Fix> fixes;
  RecordingReader{path}.for_each_fix([&](const Fix& fix) { fixes.push_back(fix); });
  return fixes;
}

TEST(Recording, KeepsEveryFieldInItsDocumentedColumn) {
  const ScratchFolder folder;
  const auto path = folder / "it's 100%?#.navg";
  const UtcTime leap = to_utc(CivilTime{2016y / 12 / 31, 24h + 250ms});
  RecordingWriter writer{path};
  writer.write({.fixes = {{leap, true, 1.5, 2.5, 3.5, 4.5, Quality::kFloat, 6, 7.5, 8.5, 9.5, 10.5,
                           11.5, 12, CompassHeading{13.5}, CompassHeading{14.5}, 15.5, 16.5},
                          {}}});
  writer.close();

  Database database{path, Database::Access::kReadOnly};
  EXPECT_EQ(
      database.query(
          "SELECT count(*) FROM fixes WHERE (unix_us, leap_second, lat_deg, lon_deg, height_m, "
          "geoid_separation_m, quality, satellites, hdop, sigma_east_m, sigma_north_m, sigma_up_m, "
          "correction_age_s, base_id, heading_deg, course_deg, speed_mps, resolution_m) = "
          "(1483228799250000, 1, 1.5, 2.5, 3.5, 4.5, 'float', 6, 7.5, 8.5, 9.5, 10.5, 11.5, 12, "
          "13.5, 14.5, 15.5, 16.5)"),
      "1");
  const auto fixes = fixes_in(path);
  ASSERT_EQ(fixes.size(), 2U);
  EXPECT_EQ(fixes[0].time, leap);
  EXPECT_EQ(fixes[0].sigma_north_m, 9.5);
  EXPECT_EQ(fixes[0].heading.value().deg, 13.5);
  EXPECT_FALSE(fixes[1].height_m || fixes[1].heading || fixes[1].satellites);
  EXPECT_FALSE(exists(write_ahead_log_of(path)));
}

TEST(Recording, KeepsTheLatestFormOfEachRunAndPoint) {
  const ScratchFolder folder;
  const UtcTime start = to_utc(UnixTime{100s});
  RecordedRun run{
      .caption = {1, "first"}, .start = start, .plan = {{"ring", "circle:0,0,5", {1, 2, 3}}}};
  RecordingWriter writer{folder / "a.navg"};
  writer.write({.runs = {run, {.caption = {2, "empty"}}}});
  run.caption = {1, "renamed", "wet", true};
  run.end = start + 5s;
  writer.write({.runs = {run},
                .points = {{{1, "dock"},
                            start,
                            start + 1s,
                            {4, 5, 6},
                            true,
                            CompassHeading{7},
                            8,
                            0.5,
                            Quality::kFloat}},
                .marks = {{start, "collision", "post", 1}}});

  RecordingReader reader{folder / "a.navg"};
  const auto runs = reader.runs();
  ASSERT_EQ(runs.size(), 2U);
  EXPECT_EQ(std::tuple(runs[0].caption.name, runs[0].caption.discarded, runs[0].end),
            std::tuple("renamed", true, start + 5s));
  EXPECT_EQ(runs[0].plan.value().origin.lon_deg, 2);
  EXPECT_FALSE(runs[1].start || runs[1].plan);
  const RecordedPoint point = reader.points().at(0);
  EXPECT_EQ(
      std::tuple(point.position.lat_deg, point.position.ellipsoid_height_m,
                 point.heading.value().deg, point.count, point.spread_m, point.quality, point.end),
      std::tuple(4, 6, 7, 8U, 0.5, Quality::kFloat, start + 1s));
  EXPECT_EQ(reader.marks().at(0).run, 1);
}

TEST(Recording, CanBeReadWhileItIsWritten) {
  const ScratchFolder folder;
  RecordingWriter writer{folder / "a.navg"};
  writer.write({.fixes = {{}, {}}, .events = {{std::nullopt, "kind", "'); DROP TABLE fixes; --"}}});
  EXPECT_EQ(fixes_in(folder / "a.navg").size(), 2U);
  RecordingReader reader{folder / "a.navg"};
  EXPECT_EQ(reader.events().at(0).detail, "'); DROP TABLE fixes; --");
  EXPECT_FALSE(reader.setup().contains(setup_key::kClosed));
}

TEST(Recording, NeverOverwritesAFileOrAnOrphanedLog) {
  const ScratchFolder folder;
  const auto taken = folder.write("a.navg", "a field day");
  EXPECT_THAT(input_error_of([&] { const RecordingWriter writer{taken}; }),
              HasSubstr("never overwritten"));
  EXPECT_EQ(file_size(taken), 11U);
  folder.write("b.navg-wal", "its last minutes");
  EXPECT_THAT(input_error_of([&] { const RecordingWriter writer{folder / "b.navg"}; }),
              HasSubstr("b.navg-wal exists"));
}

TEST(Recording, ANewerFormatIsRefusedInPlainWords) {
  const ScratchFolder folder;
  RecordingWriter{folder / "a.navg"}.close();
  Database{folder / "a.navg", Database::Access::kReadWrite}.execute("PRAGMA user_version = 99");
  EXPECT_THAT(input_error_of([&] { fixes_in(folder / "a.navg"); }), HasSubstr("Update NavGauge"));
}

}  // namespace
}  // namespace navgauge
