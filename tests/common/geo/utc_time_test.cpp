#include "common/geo/utc_time.hpp"

#include <gtest/gtest.h>

namespace navgauge {
namespace {

using namespace std::chrono_literals;

TEST(UtcTime, GpsTimeIsAheadByTheLeapSecondsOfItsDay) {
  const auto gps = [](int week, int second) {
    return format_iso(to_utc(GpsTime{std::chrono::weeks{week} + std::chrono::seconds{second}}));
  };
  EXPECT_EQ(gps(0, 0), "1980-01-06T00:00:00.000Z");
  EXPECT_EQ(gps(1316, 518400), "2005-04-01T23:59:47.000Z");
  EXPECT_EQ(gps(2270, 194670), "2023-07-11T06:04:12.000Z");
}

TEST(UtcTime, ALeapSecondTakesASecond) {
  const UtcTime before = to_utc(CivilTime{2016y / 12 / 31, 24h - 1s});
  EXPECT_EQ(to_utc(CivilTime{2017y / 1 / 1, 0s}) - before, 2s);
  EXPECT_EQ(format_iso(before + 1500ms), "2016-12-31T23:59:60.500Z");
  EXPECT_EQ(to_unix(before + 1500ms).elapsed, 1'483'228'799'500ms);
  EXPECT_EQ(to_utc(to_unix(before + 1500ms)), before + 1500ms);
}

TEST(UtcTime, WorksPast2038) {
  EXPECT_EQ(format_iso(to_utc(UnixTime{4'102'444'800s})), "2100-01-01T00:00:00.000Z");
}

TEST(UtcTime, RefusesImpossibleDates) {
  EXPECT_TRUE(make_day(2024, 2, 29));
  EXPECT_FALSE(make_day(2026, 2, 29));
  EXPECT_FALSE(make_day(2026, 257, 1));
}

}  // namespace
}  // namespace navgauge
