#include "base_station/air_budget.hpp"

#include <gmock/gmock.h>

#include <set>

#include "common/gnss/rtcm_messages.hpp"
#include "tests/common/gnss/msm_builder.hpp"
#include "tests/support/property.hpp"
#include "tests/support/shared_data.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using testing::Contains;
using testing::ElementsAre;
using Frames = std::vector<ByteBuffer>;

/// A base and a radio on a made-up clock. The radio sends its buffer at the air rate, and the far
/// end releases an epoch only on a clear multiple-message bit, as RTKLIB does.
class Air {
 public:
  struct Epoch {
    std::uint32_t time_ms = 0;
    std::vector<int> types;
    double heard_s = 0;
  };

  explicit Air(double bytes_per_s)
      : budget{bytes_per_s, [this](Bytes frame) { transmit(frame); }}, bytes_per_s_{bytes_per_s} {}

  void play(const Frames& frames, Instant::duration then = 1s) {
    for (const ByteBuffer& frame : frames) {
      budget.add(frame, now);
      budget.advance(now);
    }
    const Instant end = now + then;
    for (auto next = budget.advance(now); next && *next <= end; next = budget.advance(now))
      now = *next;
    now = end;
  }

  Instant now = Instant{} + 1000s;
  AirBudget budget;
  std::vector<Epoch> epochs;
  std::multiset<int> others;
  /// The most that was still in the radio when it got another frame.
  double fullest_bytes = 0;
  bool lost_an_epoch_end = false;

 private:
  void transmit(Bytes frame) {
    const double now_s = seconds_between(Instant{} + 1000s, now);
    fullest_bytes = std::max(fullest_bytes, (busy_until_s_ - now_s) * bytes_per_s_);
    busy_until_s_ =
        std::max(busy_until_s_, now_s) + static_cast<double>(frame.size()) / bytes_per_s_;
    ASSERT_EQ(crc24q(frame), 0U);
    const Bytes payload = rtcm_payload(frame);
    const int type = rtcm_type(frame);
    if (!is_msm(type)) {
      others.insert(type);
      return;
    }
    const auto time_ms = static_cast<std::uint32_t>(read_unsigned(payload, {24, 30}));
    lost_an_epoch_end = lost_an_epoch_end || (!open_.types.empty() && open_.time_ms != time_ms);
    open_.time_ms = time_ms;
    open_.types.push_back(type);
    open_.heard_s = busy_until_s_;
    if (read_unsigned(payload, {54, 1}) == 0) epochs.push_back(std::exchange(open_, {}));
  }

  double bytes_per_s_;
  double busy_until_s_ = 0;
  Epoch open_;
};

ByteBuffer other(int type, std::size_t size) {
  ByteBuffer payload(size - 6);
  write_bits(payload, {0, 12}, static_cast<std::uint64_t>(type));
  return make_rtcm_frame(payload);
}

/// With 15 satellites, each of the four takes 247 bytes as MSM7 and 153 as MSM4.
Frames msm7_epoch(std::uint32_t second, std::size_t satellites = 15) {
  Frames frames{other(1005, 25), other(1230, 10)};
  for (const int type : {1077, 1087, 1097, 1127}) {
    frames.push_back(
        build_msm(type, second * 1000, type != 1127, satellites, {{36, 1}, {40, 1}, {40, 1}}));
  }
  frames.insert(frames.end(), {other(1019, 67), other(4072, 130)});
  return frames;
}

std::unique_ptr<Air> a_minute_at(double bytes_per_s) {
  auto air = std::make_unique<Air>(bytes_per_s);
  for (std::uint32_t second = 0; second < 60; ++second) air->play(msm7_epoch(second));
  return air;
}

TEST(AirBudget, ThinsInOrderAndNoMoreThanItMust) {
  const auto ample = a_minute_at(1300);
  EXPECT_THAT(ample->epochs.back().types, ElementsAre(1077, 1087, 1097, 1127));
  EXPECT_EQ(ample->others.count(4072), 59U) << "the last still waits for its epoch";
  EXPECT_TRUE(ample->budget.losses(ample->now).empty());

  const auto no_extras = a_minute_at(1100);
  EXPECT_THAT(no_extras->epochs.back().types, ElementsAre(1077, 1087, 1097, 1127));
  EXPECT_THAT(no_extras->budget.losses(no_extras->now),
              ElementsAre("ephemerides and proprietary messages"));

  EXPECT_THAT(a_minute_at(700)->epochs.back().types, ElementsAre(1074, 1084, 1094, 1124));
  EXPECT_THAT(a_minute_at(500)->epochs.back().types, ElementsAre(1074, 1094, 1124));
  const auto two = a_minute_at(350);
  EXPECT_EQ(two->epochs.size(), 60U);
  EXPECT_THAT(two->epochs.back().types, ElementsAre(1074, 1094));
  EXPECT_THAT(two->budget.losses(two->now),
              ElementsAre(testing::_, "the detail beyond MSM4", "GLONASS", "BeiDou"));

  const auto starved = a_minute_at(150);
  EXPECT_THAT(starved->epochs.back().types, ElementsAre(1074));
  EXPECT_EQ(starved->epochs.size(), 30U);
  EXPECT_EQ(starved->others.count(1005), 60U);
  EXPECT_EQ(starved->others.count(1230), 60U);
  EXPECT_THAT(starved->budget.losses(starved->now), Contains("whole epochs"));
  EXPECT_TRUE(a_minute_at(50)->budget.is_hopeless());
}

TEST(AirBudget, EasesOnlyAfterACalm) {
  const auto air = a_minute_at(500);
  for (std::uint32_t second = 60; second < 120; ++second) air->play(msm7_epoch(second, 6));
  EXPECT_THAT(air->epochs.at(75).types, ElementsAre(1074, 1094, 1124));
  EXPECT_THAT(air->epochs.back().types, ElementsAre(1074, 1084, 1094, 1124));
}

TEST(AirBudget, ClosesAnEpochWhoseLastMessageWasLost) {
  Air air{2000};
  air.play({build_msm(1074, 0, true, 5, {{60, 1}, {6, 1}})}, 200ms);
  air.play({build_msm(1074, 200, true, 5, {{60, 1}, {6, 1}})}, 2s);
  EXPECT_EQ(air.epochs.size(), 2U);
  EXPECT_FALSE(air.lost_an_epoch_end);
}

TEST(AirBudget, DropsWhatWentStaleWhileTheProgramStood) {
  Air air{1300};
  for (const ByteBuffer& frame : msm7_epoch(0)) air.budget.add(frame, air.now);
  air.now += 5s;
  air.play(msm7_epoch(5), 3s);
  ASSERT_EQ(air.epochs.size(), 1U);
  EXPECT_EQ(air.epochs[0].time_ms, 5000U);
}

TEST(AirBudget, NeverOverfeedsNorSendsAStaleOrOpenEpoch) {
  expect_property([] {
    const auto pick = [](int from, int to) {
      return *rc::gen::resize(100, rc::gen::inRange(from, to));
    };
    const double rate = pick(60, 3000);
    Air air{rate};
    std::vector<double> born_s;
    for (std::uint32_t epoch = 0; epoch < 15; ++epoch) {
      born_s.push_back(seconds_between(Instant{} + 1000s, air.now));
      air.play(msm7_epoch(epoch, static_cast<std::size_t>(pick(1, 25))),
               std::chrono::milliseconds{pick(0, 2000)});
    }
    air.play({}, 3s);
    RC_ASSERT(air.fullest_bytes <= rate * 0.011);
    RC_ASSERT(!air.lost_an_epoch_end);
    RC_ASSERT(air.epochs.size() + air.budget.counts().epochs_dropped == 15U);
    for (const Air::Epoch& epoch : air.epochs)
      RC_ASSERT(epoch.heard_s - born_s.at(epoch.time_ms / 1000) <= 2.02);
  });
}

/// Cut where the GPS time changes, since some real epochs never close.
std::vector<Frames> epochs_of(const std::string& name) {
  std::vector<Frames> epochs(1);
  std::optional<std::uint64_t> last_ms;
  RtcmFramer{[&](Bytes frame) {
    if (rtcm_type(frame) / 10 == 107) {
      const std::uint64_t time_ms = read_unsigned(rtcm_payload(frame), {24, 30});
      if (std::exchange(last_ms, time_ms).value_or(time_ms) != time_ms) epochs.emplace_back();
    }
    epochs.back().emplace_back(frame.begin(), frame.end());
  }}.push(as_bytes(shared_file(name)));
  return epochs;
}

TEST(AirBudget, TheRigsMsm7FitsAsMsm4WithEveryEpochAndConstellation) {
  if (!has_shared_data()) GTEST_SKIP() << "NAVGAUGE_SHARED names no folder";
  Air air{480};
  for (const Frames& epoch : epochs_of("rig/base_msm7.rtcm3")) air.play(epoch);
  ASSERT_EQ(air.epochs.size(), 300U);
  for (const Air::Epoch& epoch : air.epochs)
    ASSERT_THAT(epoch.types, ElementsAre(1074, 1094, 1114));
}

TEST(AirBudget, RealStreamsKeepTheirEpochsOnASlowRadio) {
  if (!has_shared_data()) GTEST_SKIP() << "NAVGAUGE_SHARED names no folder";
  for (const auto& [name, count] :
       {std::pair{"msm4", 134U}, {"msm5-split-epochs", 700U}, {"msm7-no-position", 257U}}) {
    Air air{700};
    for (const Frames& epoch : epochs_of(std::string{"data/rtcm/"} + name + ".rtcm3"))
      air.play(epoch);
    air.play({}, 3s);
    EXPECT_EQ(air.epochs.size(), count) << name;
  }
}

}  // namespace
}  // namespace navgauge
