#include "common/sim/simulation.hpp"

#include <gtest/gtest.h>

#include "common/gnss/receiver_decoder.hpp"
#include "common/shape/shape_text.hpp"

namespace navgauge {
namespace {

struct Drive {
  explicit Drive(const Scenario& scenario) {
    ReceiverDecoder decoder{[this](const Fix& fix) { fixes.push_back(fix); }};
    for (Simulation simulation{scenario}; !simulation.finished() && truth.size() < 100'000;) {
      const SimulatedEpoch epoch = simulation.next_corrected_epoch();
      truth.push_back(epoch.truth);
      text += epoch.sentences;
    }
    decoder.push(as_bytes(text));
    decoder.flush();
    simulated = decoder.simulated();
  }

  std::string text;
  std::vector<RobotState> truth;
  std::vector<Fix> fixes;
  bool simulated = false;
};

TEST(Simulation, ASeedGivesOneRunWhichIsMarkedAsSimulated) {
  const Drive drive{{.seed = 7}};
  EXPECT_TRUE(drive.simulated);
  EXPECT_TRUE(drive.text == Drive{{.seed = 7}}.text);
  EXPECT_NE(drive.fixes.at(200).lat_deg, Drive{{.seed = 8}}.fixes.at(200).lat_deg);
}

TEST(Simulation, TheRobotEndsNearThePathsEnd) {
  for (const char* text :
       {"circle:0,0,0.5", "line:0,0,20,5", "sine:0,0,2,3,12,30", "quad:0,0,9,0,9,6,0,6",
        "polyline:0,0,9,0,9,1,0,1,0,2,9,2", "polyline:0,0,5,0,0,0.1"}) {
    const Shape path = parse_shape(text, "");
    EXPECT_LT(distance(Drive{{.path = path}}.truth.back().position, outline(path).back()), 0.25)
        << text;
  }
  EXPECT_LT(norm(Drive{{.path = Line{{0, 0}, {9, 0}}, .laps = 2}}.truth.back().position), 0.25);
}

TEST(Simulation, PurePursuitCutsCorners) {
  const Drive drive{{.path = parse_shape("polyline:0,0,9,0,9,9", ""), .robot_error_m = 0}};
  double nearest_m = 1e9;
  for (const RobotState& state : drive.truth)
    nearest_m = std::min(nearest_m, distance(state.position, {9, 0}));
  EXPECT_GT(nearest_m, 0.05);
  EXPECT_LT(nearest_m, 0.5);
}

TEST(Simulation, NoiseIsTwoCentimetresAndCorrelatedOverFiveSeconds) {
  const Scenario scenario{.wait_s = 2000, .rate_hz = 1};
  const Drive drive{scenario};
  const SiteFrame site{scenario.origin};
  const auto error = [&](std::size_t i) {
    const Fix& fix = drive.fixes.at(i);
    return site.to_site({fix.lat_deg, fix.lon_deg, fix.height_m.value()}) -
           drive.truth.at(i).position;
  };
  double variance = 0;
  double covariance = 0;
  for (std::size_t i = 10; i < 4010; ++i) {
    variance += squared_norm(error(i)) / 4000;
    covariance += dot(error(i), error(i + 5)) / 4000;
  }
  EXPECT_NEAR(std::sqrt(variance), 0.02, 0.0015);
  EXPECT_NEAR(covariance / variance, std::exp(-1), 0.08);
}

TEST(Simulation, TheFixDecaysWithoutCorrectionsAndComesBack) {
  const Drive drive{{.wait_s = 50, .rate_hz = 1, .outage_from_s = 20, .outage_to_s = 70}};
  EXPECT_EQ(drive.fixes.at(0).quality, Quality::kFloat);
  EXPECT_EQ(drive.fixes.at(25).quality, Quality::kFixed);
  EXPECT_EQ(drive.fixes.at(25).correction_age_s, 6);
  EXPECT_EQ(drive.fixes.at(35).quality, Quality::kFloat);
  EXPECT_EQ(drive.fixes.at(60).quality, Quality::kSingle);
  EXPECT_EQ(drive.fixes.at(75).quality, Quality::kFixed);
}

}  // namespace
}  // namespace navgauge
