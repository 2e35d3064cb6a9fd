#include "common/geo/site_frame.hpp"

#include <gmock/gmock.h>

#include "tests/support/input_error_message.hpp"

namespace navgauge {
namespace {

using testing::HasSubstr;

// WGS 84's defining constants, and its radii of curvature worked from them.
constexpr double kAxisM = 6378137;
constexpr double kEccentricitySquared = 6.69437999014e-3;

TEST(SiteFrame, HasTheEllipsoidsScaleAtTheSitesHeight) {
  const double sin_lat = std::sin(to_radians(41.76));
  const double w = std::sqrt(1 - kEccentricitySquared * sin_lat * sin_lat);
  const double meridian_m = kAxisM * (1 - kEccentricitySquared) / (w * w * w) + 2000;
  const double parallel_m = (kAxisM / w + 2000) * std::cos(to_radians(41.76));
  const SiteFrame site{{41.76, 123.44, 2000}};
  EXPECT_NEAR(site.to_site({41.761, 123.44, 2000}).y_m, meridian_m * to_radians(0.001), 1e-4);
  EXPECT_NEAR(site.to_site({41.76, 123.441, 2000}).x_m, parallel_m * to_radians(0.001), 1e-4);
}

TEST(SiteFrame, SpansTheAntimeridian) {
  const SiteFrame site{{0, 179.9995, 0}};
  EXPECT_NEAR(site.to_site({0, -179.9995, 0}).x_m, kAxisM * to_radians(0.001), 1e-4);
}

TEST(SiteFrame, NorthAwayFromTheOriginPointsWhereTheMeridianRuns) {
  const SiteFrame site{{60, 10, 0}};
  const SitePoint meridian = site.to_site({60.0001, 10.1, 0}) - site.to_site({60, 10.1, 0});
  EXPECT_NEAR(site.to_site_yaw({0}, {60, 10.1, 0}).rad, angle_of(meridian), 1e-6);
}

TEST(Angles, CompassRunsClockwiseFromNorth) {
  EXPECT_NEAR(to_yaw({0}).rad, kPi / 2, 1e-12);
  EXPECT_NEAR(to_yaw({135}).rad, -kPi / 4, 1e-12);
  EXPECT_NEAR(to_compass({3 * kPi / 4}).deg, 315, 1e-9);
}

TEST(ParseGeodetic, RefusesSwappedLatitudeAndLongitude) {
  EXPECT_THAT(input_error_of([] { parse_geodetic("123.44,41.76", "--origin", 0); }),
              HasSubstr("latitude (within 90) first"));
}

}  // namespace
}  // namespace navgauge
