#include "analyzer/analysis/point_test.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "tests/support/input_error_message.hpp"
#include "tests/support/made_up_log.hpp"

namespace navgauge {
namespace {

using testing::Contains;
using testing::HasSubstr;

constexpr Sampling kQuiet{10, 0.003};
constexpr SitePoint kAway{6, 0};

TEST(PointTest, EachVisitGivesItsFirstLongStopAndTheStartIsNoArrival) {
  const Log log = made_up_log(drive_through({{0, 0},
                                             {0, 0},
                                             kAway,
                                             kAway,
                                             {0.5, 0},
                                             {0.5, 0},
                                             {0.1, 0},
                                             {0.1, 0},
                                             kAway,
                                             {0, 0.2},
                                             {0, 0.2},
                                             kAway},
                                            kQuiet));
  const PointTest test = run_point_test(log, {});
  ASSERT_EQ(test.arrivals.size(), 2U);
  EXPECT_LT(distance(test.arrivals[0].pose.position, {0.5, 0}), 0.002);
  EXPECT_LT(distance(test.arrivals[1].pose.position, {0, 0.2}), 0.002);
  EXPECT_FALSE(test.figures.orientation_repeatability_deg);
  EXPECT_THAT(test.site.warnings, Contains(HasSubstr("asks for 30 trials")));
}

TEST(PointTest, ALoggerThatRunsOnlyAtTheTargetGivesOneArrivalEachTime) {
  Track track;
  for (int visit = 0; visit < 3; ++visit) {
    for (int i = 0; i < 50; ++i) track.push_back({60.0 * visit + 0.1 * i, {0.01 * visit, 0}});
  }
  const PointTest test = run_point_test(made_up_log(track), {});
  EXPECT_EQ(test.arrivals.size(), 3U);
  EXPECT_NEAR(test.figures.position_accuracy_m, 0.01, 1e-9);
}

TEST(PointTest, ALostFixOnTheTargetIsNoSecondArrival) {
  Log log = made_up_log(drive_through({kAway, {0, 0}, {0, 0}, {0, 0}, {0, 0}}, kQuiet));
  for (std::size_t i = 100; i < 250; ++i) log.samples[i].quality = Quality::kFloat;
  EXPECT_EQ(run_point_test(log, {}).arrivals.size(), 1U);
}

TEST(PointTest, TurningRoundToLeaveIsNoOrientationError) {
  Track track = drive_through({kAway, {0, 0}, {0, 0}, kAway}, kQuiet);
  for (TrackPoint& point : track)
    point.yaw = Yaw{kPi * std::clamp((point.time_s - 9) / 7, 0.0, 1.0)};
  EXPECT_NEAR(run_point_test(made_up_log(track), {.target = {{}, Yaw{}}})
                  .figures.orientation_accuracy_deg.value(),
              0, 1e-6);
}

TEST(PointTest, ALastSmallCorrectionCounts) {
  const Log log =
      made_up_log(drive_through({kAway, {0.05, 0}, {0.05, 0}, {0, 0}, {0, 0}, kAway}, kQuiet));
  EXPECT_LT(run_point_test(log, {}).figures.position_accuracy_m, 0.002);
}

TEST(PointTest, AFastTableWithShortTripsIsATrack) {
  Log log =
      made_up_log(drive_through({{0.8, 0}, {0, 0}, {0, 0}, {0.8, 0}, {0, 0}, {0, 0}}, kQuiet));
  log.is_table = true;
  EXPECT_EQ(run_point_test(log, {}).arrivals.size(), 2U);
}

TEST(PointTest, PointsThatTheOperatorTookComeBeforeStops) {
  Log log = made_up_log(drive_through({kAway, {0, 0}, {0, 0}}, kQuiet));
  const auto taken = [](SitePoint place, bool struck_out) {
    return MarkedPoint{{.position = place, .quality = Quality::kFixed}, {}, 50, struck_out};
  };
  log.marked_points = {taken({0.3, 0.4}, false), taken({0.9, 0}, true), taken(kAway, false)};
  const PointTest test = run_point_test(log, {});
  EXPECT_NEAR(test.figures.position_accuracy_m, 0.5, 1e-12);
  EXPECT_THAT(test.site.warnings, Contains(HasSubstr("2 of 3 marked points")));
}

TEST(PointTest, NamesTheOriginOfTheRecordingsPlanUnlessThatIsOfAnotherSite) {
  const auto warnings = [](double plan_lat_deg) {
    const Sample there{.position = LatLon{0, 10}, .quality = Quality::kFixed};
    Log log{.inputs = {{"day.navg"}}, .samples = {there}};
    log.marked_runs = {{.end = UtcTime{std::chrono::seconds{1}},
                        .plan = MarkedPlan{"a", "line:0,0,5,0", {plan_lat_deg, 10, 0}}}};
    log.marked_points = {{there}};
    return run_point_test(log, {}).site.warnings;
  };
  // A degree of the meridian is 110,574 m at the equator.
  EXPECT_THAT(warnings(2e-6), Contains(HasSubstr("0.22 m away")));
  EXPECT_THAT(warnings(47), testing::Each(testing::Not(HasSubstr("origin"))));
}

TEST(PointTest, AVisitWithNoStopIsNamed) {
  const Log log = made_up_log(drive_through({kAway, {0, 0}, {0, 0}, kAway, {0, 0}, kAway}, kQuiet));
  EXPECT_THAT(run_point_test(log, {}).site.warnings,
              Contains(HasSubstr("came to the target 1 time")));
}

TEST(PointTest, AMissIsNeverDroppedInSilence) {
  const Log log =
      made_up_log(drive_through({kAway, {0, 0}, {0, 0}, kAway, {1.5, 0}, {1.5, 0}}, kQuiet));
  EXPECT_THAT(run_point_test(log, {}).site.warnings, Contains(HasSubstr("widen --radius")));
  EXPECT_EQ(run_point_test(log, {.radius_m = 2}).arrivals.size(), 2U);
  EXPECT_THAT(input_error_of([&] { run_point_test(log, {.target = {{0, 9}}}); }),
              HasSubstr("nearest stop is 9.00 m away"));
}

}  // namespace
}  // namespace navgauge
