#include "analyzer/analysis/point_test.hpp"

#include <gmock/gmock.h>

#include "tests/support/input_error_message.hpp"
#include "tests/support/made_up_log.hpp"

namespace navgauge {
namespace {

using testing::Contains;
using testing::HasSubstr;

constexpr Sampling kQuiet{10, 0.003};
constexpr SitePoint kAway{6, 0};

TEST(PointTest, EachVisitGivesItsLastStopAndTheStartIsNoArrival) {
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
  EXPECT_LT(distance(test.arrivals[0].pose.position, {0.1, 0}), 0.002);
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
