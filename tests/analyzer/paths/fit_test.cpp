#include <gmock/gmock.h>

#include "analyzer/paths/fit_shape.hpp"
#include "tests/support/input_error_message.hpp"
#include "tests/support/made_up_track.hpp"

namespace navgauge {
namespace {

using testing::HasSubstr;

constexpr Sampling kNoisy{10, 0.012};
/// Grid coordinates, which spoil a fit that does not centre its points.
constexpr SitePoint kFar{500'000, 4'600'000};

template <typename Kind>
Kind fit(std::string_view kind, const Track& track) {
  std::vector<SitePoint> points;
  for (const TrackPoint& point : track) points.push_back(point.position);
  return std::get<Kind>(fit_shape(kind, points));
}

TEST(Fit, FindsACircleFromAQuarterOfIt) {
  const auto circle = fit<Circle>(
      "circle", made_up_track([](double t) { return kFar + 5 * unit_at(t / 40); }, 60, kNoisy));
  EXPECT_NEAR(circle.radius_m, 5, 0.02);
  EXPECT_LT(distance(circle.centre, kFar), 0.02);
}

TEST(Fit, ALinePointsTheWayFirstDriven) {
  const auto line = fit<Line>("line", drive_through({{3, 20}, {3, 0}, {3, 20}}, kNoisy));
  EXPECT_LT(distance(line.from, {3, 20}), 0.05);
  EXPECT_LT(distance(line.to, {3, 0}), 0.05);
}

TEST(Fit, FindsSinesOfAnyDirectionAndBuild) {
  for (const Sine truth : {Sine{kFar, 1.26, 5.49, 21.96, {0}}, Sine{{}, -0.2, 2, 41, {2.5}},
                           Sine{{}, 4, 2, 4, {-1}}, Sine{{}, 1, 5, 10, {-2.8}}}) {
    const SitePoint axis = unit_at(truth.axis.rad);
    const auto along = [&](double t) {
      return truth.start + t / 5 * axis + truth.height_m(t / 5) * left_of(axis);
    };
    const auto sine = fit<Sine>("sine", made_up_track(along, 5 * truth.length_m, {10, 0.005}));
    EXPECT_NEAR(sine.amplitude_m, truth.amplitude_m, 0.02);
    EXPECT_NEAR(sine.half_period_m, truth.half_period_m, 0.02);
    EXPECT_NEAR(sine.length_m, truth.length_m, 0.05);
    EXPECT_NEAR(sine.axis.rad, truth.axis.rad, 0.005);
    EXPECT_LT(distance(sine.start, truth.start), 0.03);
  }
}

TEST(Fit, FindsQuadrilateralsInDrivingOrder) {
  for (const Quad truth :
       {Quad{{{{0, 0}, {-1, 11}, {13, 9}, {11, -1}}}}, Quad{{{{0, 0}, {30, 0}, {30, 2}, {0, 2}}}},
        Quad{{{{0, 0}, {10, 5}, {0, 10}, {4, 5}}}}}) {
    const auto quad = fit<Quad>("quad", drive_through(outline(truth), kNoisy));
    for (std::size_t i = 0; i < 4; ++i)
      EXPECT_LT(distance(quad.corners.at(i), truth.corners.at(i)), 0.03) << i;
  }
}

TEST(Fit, RefusesAShapeThatTheTrackDoesNotHave) {
  const Track straight = drive_through({{0, 0}, {20, 5}}, kNoisy);
  EXPECT_THAT(input_error_of([&] { fit<Circle>("circle", straight); }), HasSubstr("fit:line"));
  EXPECT_THAT(input_error_of([&] { fit<Quad>("quad", straight); }), HasSubstr("four corners"));
  EXPECT_THAT(input_error_of([&] { fit<Line>("line", Track(9)); }),
              HasSubstr("a robot that moves"));
  EXPECT_THAT(input_error_of([&] { fit<Sine>("sine", Track(3)); }), HasSubstr("too few fixes"));
}

}  // namespace
}  // namespace navgauge
