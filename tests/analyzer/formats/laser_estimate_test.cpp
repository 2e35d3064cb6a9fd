#include "analyzer/formats/laser_estimate.hpp"

#include <gtest/gtest.h>

namespace navgauge {
namespace {

TEST(LaserEstimate, OfTooManyLostStretchesTheNearestAreJoined) {
  // Every 10 s the robot is lost for a second, and again a second later.
  LaserEstimate written{.lost_scans = 2000};
  for (int i = 0; i < 1000; ++i) {
    written.lost_s.emplace_back(10 * i, 10 * i + 1);
    written.lost_s.emplace_back(10 * i + 2, 10 * i + 3);
  }
  const LaserEstimate read = find_laser_estimate(laser_estimate_comment(written), "track").value();
  for (int i = 0; i < 1000; ++i) {
    ASSERT_TRUE(read.is_lost_at(10 * i) && read.is_lost_at(10 * i + 3)) << i;
    ASSERT_FALSE(read.is_lost_at(10 * i + 6)) << i;
  }
  EXPECT_LT(laser_estimate_warnings(read).back().size(), 1000U);
}

}  // namespace
}  // namespace navgauge
