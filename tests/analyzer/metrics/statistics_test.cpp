#include <gmock/gmock.h>

#include "analyzer/metrics/histogram.hpp"
#include "analyzer/metrics/pose_figures.hpp"
#include "analyzer/metrics/raw_motion.hpp"

namespace navgauge {
namespace {

using testing::ElementsAre;

TEST(ErrorStatistics, MatchAWorkedExample) {
  // Mean 1; offsets -3, -1, 0, 0, 4: S² = 26/4 and En = √(π/2) · 8/5.
  const auto s = summarize(std::vector<double>{-2, 0, 1, 1, 5}).value();
  EXPECT_EQ(s.max_abs, 5);
  EXPECT_DOUBLE_EQ(s.mean_abs, 1.8);
  EXPECT_NEAR(s.rms, 2.489980, 1e-6);
  EXPECT_NEAR(s.p95_abs, 4.4, 1e-12);
  EXPECT_EQ(s.ex, 1);
  EXPECT_NEAR(s.std.value(), 2.549510, 1e-6);
  EXPECT_NEAR(s.en.value(), 2.005303, 1e-6);
  EXPECT_NEAR(s.he.value(), 1.574408, 1e-6);
  EXPECT_FALSE(s.he_imaginary);
}

TEST(ErrorStatistics, HeIsFlaggedWhereItHasNoRealRoot) {
  // S² = 4/3 and En² = π/2.
  const auto s = summarize(std::vector<double>{-1, -1, 1, 1}).value();
  EXPECT_TRUE(s.he_imaginary);
  EXPECT_NEAR(s.he.value(), 0.487302, 1e-6);
}

TEST(ErrorStatistics, TooFewErrorsGiveNoFigureAndNotZero) {
  EXPECT_FALSE(summarize({}));
  const auto s = summarize(std::vector<double>{3}).value();
  EXPECT_FALSE(s.std || s.en || s.he);
}

TEST(ErrorStatistics, AnglesAverageAcrossTheHalfTurn) {
  const auto s = summarize_angles(std::vector<double>{178, -178, 177}).value();
  EXPECT_NEAR(s.ex, 179, 1e-9);
  EXPECT_NEAR(s.std.value(), std::sqrt(7), 1e-9);
}

TEST(Histogram, DefaultWidthsAreThoseOfThePapersTables) {
  EXPECT_EQ(default_bin_width_m(0.031), 0.02);
  EXPECT_EQ(default_bin_width_m(3.939), 1);
  EXPECT_EQ(default_bin_width_m(0), 0.02);
  EXPECT_EQ(default_bin_width_m(0.09), 0.02);
  EXPECT_EQ(default_bin_width_m(0.091), 0.05);
}

TEST(Histogram, IsCentredOnZeroWithOpenOuterBins) {
  const auto histogram = make_histogram(std::vector<double>{-1e9, -0.6, 0.4, 4.6}, 1);
  EXPECT_THAT(histogram.probability, ElementsAre(0.25, 0, 0, 0, 0.25, 0.25, 0, 0, 0, 0, 0.25));
  EXPECT_EQ(histogram.upper_edge_m(0), -4.5);
}

TEST(PoseFigures, FollowIso18646) {
  // The barycentre is (3, 4); the distances from it are 1, 1, 3, 3: mean 2 and S = √(4/3).
  const std::vector<Pose> arrivals{{{4, 4}, Yaw{to_radians(-179)}},
                                   {{2, 4}, Yaw{to_radians(179)}},
                                   {{3, 7}, Yaw{to_radians(177)}},
                                   {{3, 1}}};
  const PoseFigures figures = measure_poses(arrivals, {{0, 0}, Yaw{kPi}});
  EXPECT_NEAR(figures.position_accuracy_m, 5, 1e-12);
  EXPECT_NEAR(figures.position_repeatability_m.value(), 5.464102, 1e-6);
  EXPECT_NEAR(figures.orientation_accuracy_deg.value(), 1, 1e-9);
  EXPECT_NEAR(figures.orientation_repeatability_deg.value(), 6, 1e-9);
  EXPECT_FALSE(measure_poses(arrivals, {}).orientation_accuracy_deg);
}

TEST(RawMotion, AGapsChordCountsOnlyForLengthAndDuration) {
  const Track track{{0, {0, 0}}, {1, {1, 0}}, {2, {1, 1}}, {12, {1, 101}}, {13, {1, 103}}};
  const MotionTotals totals = measure_raw_motion(track, 1);
  EXPECT_EQ(totals.length_m, 104);
  EXPECT_EQ(totals.mean_speed_mps(), 8);
  EXPECT_EQ(totals.max_speed_mps, 2);
  // The one whole triple is a right angle whose hypotenuse, √2, is the diameter.
  EXPECT_NEAR(totals.curvature_energy_per_m2().value(), 2, 1e-12);
}

}  // namespace
}  // namespace navgauge
