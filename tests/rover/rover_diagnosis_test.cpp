#include "rover/logger/rover_diagnosis.hpp"

#include <gmock/gmock.h>

#include "tests/common/gnss/msm_builder.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// A healthy set-up, of which each test breaks one part.
class Field : public testing::Test {
 protected:
  Field() {
    view.receiver.on_state({true, "open"}, now);
    view.corrections_link->on_state({true, "open"}, now);
  }

  /// The keys of the findings after that time.
  std::vector<std::string_view> after(int seconds) {
    for (int i = 0; i < seconds; ++i) tick();
    findings = diagnose_rover(view, now);
    std::vector<std::string_view> keys;
    for (const Finding& finding : findings) keys.push_back(finding.key);
    return keys;
  }

  enum class Line { kMessages, kNoise, kSilence };
  Line receiver = Line::kMessages;
  Line radio = Line::kMessages;
  std::optional<Fix> fix = Fix{.lat_deg = 41, .lon_deg = 123, .quality = Quality::kFixed};
  std::optional<Geodetic> base = Geodetic{41, 123, 0};
  std::size_t base_satellites = 12;
  std::uint32_t radio_delay_s = 0;
  Instant now = Instant{} + 1h;
  RoverView view{.receiver = {"receiver", parse_url("/dev/gps")},
                 .corrections_link = LinkWatch{"corrections", parse_url("/dev/radio")},
                 .satellites = 20};
  Findings findings;

 private:
  bool carries(Line line, LinkWatch& link) const {
    if (line != Line::kSilence) link.on_bytes(100, now);
    if (line == Line::kMessages) link.on_message();
    return line == Line::kMessages;
  }

  void tick() {
    now += 1s;
    ++second_of_week_;
    if (carries(receiver, view.receiver) && fix) {
      fix->time = to_utc(GpsTime{std::chrono::weeks{2400} + std::chrono::seconds{second_of_week_}});
      view.fix = fix;
      view.fix_at = now;
    }
    if (!view.corrections_link || !carries(radio, *view.corrections_link)) return;
    view.corrections.on_frame(
        build_msm(1074, (second_of_week_ - radio_delay_s) * 1000, false, base_satellites, {}), now);
    if (base) view.corrections.on_frame(make_station_frame({1, to_ecef(*base)}), now);
  }

  std::uint32_t second_of_week_ = 1000;
};

TEST_F(Field, IsQuietWhenAllIsWell) { EXPECT_THAT(after(100), IsEmpty()); }

TEST_F(Field, TellsASilentReceiverFromAWrongBaudRate) {
  receiver = Line::kSilence;
  EXPECT_THAT(after(5), ElementsAre("no_bytes"));
  receiver = Line::kNoise;
  EXPECT_THAT(after(5), ElementsAre("wrong_baud"));
  receiver = Line::kMessages;
  EXPECT_THAT(after(1), IsEmpty());
}

TEST_F(Field, FollowsCorrectionsThatNeverComeAndThenStop) {
  radio = Line::kSilence;
  EXPECT_THAT(after(5), ElementsAre("no_corrections"));
  radio = Line::kNoise;
  EXPECT_THAT(after(5), ElementsAre("wrong_baud"));
  EXPECT_THAT(findings[0].text, HasSubstr("/dev/radio"));
  radio = Line::kMessages;
  EXPECT_THAT(after(5), IsEmpty());
  radio = Line::kSilence;
  EXPECT_THAT(after(8), ElementsAre("corrections_old"));
  EXPECT_THAT(findings[0].text, HasSubstr("8 s ago"));
}

TEST_F(Field, SeesCorrectionsThatFlowButAreLate) {
  fix->quality = Quality::kSingle;
  radio_delay_s = 40;
  EXPECT_THAT(after(5), ElementsAre("corrections_old"));
  EXPECT_THAT(findings[0].text, HasSubstr("40 s old"));
}

TEST_F(Field, NamesAMissingAndAMovedBasePosition) {
  base.reset();
  EXPECT_THAT(after(10), IsEmpty());
  EXPECT_THAT(after(10), ElementsAre("no_base_position"));
  base = Geodetic{41, 123, 0};
  EXPECT_THAT(after(1), IsEmpty());
  base->ellipsoid_height_m = 1.25;
  EXPECT_THAT(after(60), ElementsAre("base_moved"));
  EXPECT_THAT(findings[0].text, HasSubstr("by 1.250 m"));
}

TEST_F(Field, ExplainsEachPoorSolution) {
  fix->quality = Quality::kFloat;
  EXPECT_THAT(after(5), ElementsAre("float_only"));
  base_satellites = 4;
  EXPECT_THAT(after(1), ElementsAre("too_few_satellites", "float_only"));
  base_satellites = 12;
  fix->quality = Quality::kSingle;
  EXPECT_THAT(after(1), ElementsAre("corrections_unused"));
  fix->lat_deg = 42;
  EXPECT_THAT(after(1), ElementsAre("base_far"));
  fix.reset();
  EXPECT_THAT(after(5), ElementsAre("no_position"));
  view.satellites = 3;
  EXPECT_THAT(after(1), ElementsAre("too_few_satellites"));
}

TEST_F(Field, AsksForCorrectionsOnlyIfTheReceiverHasNoneOfItsOwn) {
  view.corrections_link.reset();
  EXPECT_THAT(after(5), IsEmpty());
  fix->quality = Quality::kSingle;
  EXPECT_THAT(after(1), ElementsAre("no_corrections"));
}

}  // namespace
}  // namespace navgauge
