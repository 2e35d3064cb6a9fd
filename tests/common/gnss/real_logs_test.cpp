#include <gtest/gtest.h>

#include <algorithm>

#include "tests/common/gnss/receiver_messages.hpp"
#include "tests/support/shared_data.hpp"

namespace navgauge {
namespace {

/// As the makers' own libraries and pynmea2 read the log.
struct Known {
  const char* log;
  std::size_t fixes;
  Quality quality;
  std::ptrdiff_t of_that_quality;
  const char* first_time;
  double lat_deg;
  double ellipsoid_height_m;
};

TEST(RealLogs, GiveTheEpochsThatOtherDecodersFind) {
  if (!has_shared_data()) GTEST_SKIP() << "NAVGAUGE_SHARED names no folder";
  for (const Known& known : std::vector<Known>{
           {"ubx/walk-rtk-4hz.ubx", 536, Quality::kFixed, 349, "2025-08-28T17:30:21.750Z",
            40.096691595, 1580.048},
           {"ubx/high-precision.log", 29, Quality::kSingle, 29, "2019-04-22T21:19:20.000Z",
            -45.877528586, 29.2336},
           {"ubx/mixed-ubx-nmea-rtcm.log", 30, Quality::kFloat, 30, "2025-04-11T23:14:08.000Z",
            45.065772, 304.639},
           {"ubx/relposned-v0.log", 59, Quality::kSingle, 59, "2021-06-10T18:18:55.500Z",
            50.1350851, 348.857},
           {"novatel/oem7-bestposb.gps", 5, Quality::kSingle, 5, "2020-12-04T20:44:52.000Z",
            51.150437824, 1077.099},
           {"sbf/geodetic.sbf", 1, Quality::kDgps, 1, "2025-05-23T14:07:09.000Z", 53.344052492,
            131.186},
       }) {
    SCOPED_TRACE(known.log);
    const Decoded got{shared_file(std::string{"data/"} + known.log)};
    ASSERT_EQ(got.fixes.size(), known.fixes);
    EXPECT_EQ(std::ranges::count(got.fixes, known.quality, &Fix::quality), known.of_that_quality);
    EXPECT_EQ(format_iso(got.fixes[0].time), known.first_time);
    EXPECT_NEAR(got.fixes[0].lat_deg, known.lat_deg, 1e-9);
    EXPECT_NEAR(got.fixes[0].height_m.value(), known.ellipsoid_height_m, 5e-4);
  }
  EXPECT_EQ(Decoded{shared_file("data/novatel/oemv-bestposb.gps")}.fixes.size(), 46U);
  EXPECT_EQ(Decoded{shared_file("data/sbf/cartesian.sbf")}.fixes.size(), 58U);
  const Decoded vectors{shared_file("data/ubx/relposned-only-10hz.ubx")};
  ASSERT_EQ(vectors.baselines.size(), 7768U);
  EXPECT_EQ(vectors.baselines[0].east_m, 0.7492);
}

}  // namespace
}  // namespace navgauge
