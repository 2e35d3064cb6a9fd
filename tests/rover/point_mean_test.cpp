#include "rover/logger/point_mean.hpp"

#include <gtest/gtest.h>

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// On the equator a millionth of a degree of longitude is 0.1113 m.
Fix fix_at(int second, double lon_deg, Quality quality = Quality::kFixed) {
  return {.time = UtcTime{std::chrono::seconds{second}}, .lon_deg = lon_deg, .quality = quality};
}

TEST(PointMean, GivesTheMeanAndTheRmsDistanceFromIt) {
  PointMean mean{{.duration = 3s}};
  for (int second = 0; second < 4; ++second) {
    EXPECT_FALSE(mean.is_complete());
    Fix fix = fix_at(second, second % 2 == 0 ? 10.000001 : 10.000003);
    fix.height_m = second;
    fix.heading = CompassHeading{second % 2 == 0 ? 358.0 : 4.0};
    mean.add(fix);
  }
  ASSERT_TRUE(mean.is_complete());
  const RecordedPoint point = mean.result().value();
  EXPECT_NEAR(point.position.lon_deg, 10.000002, 1e-11);
  EXPECT_EQ(point.position.ellipsoid_height_m, 1.5);
  EXPECT_NEAR(point.spread_m, 0.11132, 1e-5);
  EXPECT_NEAR(point.heading.value().deg, 1, 1e-9);
  EXPECT_EQ(point.count, 4U);
}

TEST(PointMean, NeitherFloatFixesNorGapsCount) {
  PointMean mean{{.duration = 3s}};
  EXPECT_FALSE(mean.result());
  for (const Fix& fix : {fix_at(0, 10), fix_at(1, 10), fix_at(2, 11, Quality::kFloat),
                         fix_at(3, 10), fix_at(60, 10), fix_at(61, 10)}) {
    mean.add(fix);
  }
  EXPECT_EQ(mean.elapsed(), 2s);
  const RecordedPoint point = mean.result().value();
  EXPECT_EQ(point.spread_m, 0);
  EXPECT_FALSE(point.heading || point.has_height);
}

TEST(PointMean, KeepsTheWorstQualityThatWasAllowed) {
  PointMean mean{{.min_quality = Quality::kFloat}};
  mean.add(fix_at(0, 10, Quality::kFloat));
  mean.add(fix_at(1, 10));
  EXPECT_EQ(mean.result().value().quality, Quality::kFloat);
}

}  // namespace
}  // namespace navgauge
