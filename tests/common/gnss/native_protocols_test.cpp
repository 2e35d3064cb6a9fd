#include <gmock/gmock.h>

#include "common/gnss/checksums.hpp"
#include "tests/common/gnss/receiver_messages.hpp"
#include "tests/support/property.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// 12:00:00 UTC on Sunday 4 January 2026, in GPS time of week.
constexpr int kNoonMs = 43'218'000;
constexpr int kRtkFixedFlags = 0x83;

Payload pvt_payload(int second, int nano = 0) {
  Payload pvt{92};
  pvt.put(0, kNoonMs + second * 1000).word(4, 2026).byte(6, 1).byte(7, 4).byte(8, 12);
  pvt.byte(10, second).byte(11, 7).put(16, nano).byte(20, 3).byte(21, kRtkFixedFlags).byte(23, 27);
  pvt.put(24, 1'234'400'000).put(28, -417'600'000).put(32, 50'000).put(36, 40'000);
  return pvt.put(40, 14).put(44, 20).put(60, 1500).put(64, 9'000'000).byte(78, 2 << 1);
}

std::string pvt(int second) { return ubx(1, 0x07, pvt_payload(second)); }

std::string high_precision(int second) {
  Payload body{36};
  body.put(4, kNoonMs + second * 1000).put(8, 1'234'400'000).put(12, -417'600'000);
  body.put(16, 50'000).put(20, 40'000).byte(24, 12).byte(25, -34).byte(26, -5).byte(27, -5);
  return ubx(1, 0x14, body.put(28, 141).put(32, 200));
}

std::string baseline(int version, int flags) {
  Payload body{version == 0 ? 40U : 64U};
  body.byte(0, version).word(2, 7).put(4, kNoonMs).put(8, -100).put(12, -100).put(16, 3);
  if (version == 0) return ubx(1, 0x3C, body.byte(22, 25).put(36, flags));
  return ubx(1, 0x3C, body.put(24, 22'500'000).byte(34, 25).put(60, flags));
}

std::string gga(int second, std::string_view latitude = "4145.60001") {
  return sentence(fmt::format(
      "GNGGA,1200{:02}.00,{},S,12326.40000,E,4,12,0.6,40.0,M,10.0,M,1.3,0001", second, latitude));
}

Payload best_position(int type, std::size_t size = 72) {
  Payload body{size};
  body.put(4, type).put(8, -41.76).put(16, 123.44).put(24, 40.0).put(32, 10.5F).put(40, 0.25F);
  return body.put(44, 0.5F).put(48, 1.0F).byte(52, '4').byte(53, '2').put(56, 2.0F).byte(65, 21);
}

std::string best_position_text(int second, std::string_view solution = "SOL_COMPUTED,NARROW_INT") {
  return text_log(fmt::format(
      "BESTPOSA,COM1,0,70.0,FINESTEERING,2400,{}.000,02000000,b1f6,16248;{},-41.76000000000,"
      "123.44000000000,40.0000,10.5000,WGS84,0.2500,0.5000,1.0000,\"42\",2.000,0.000,30,21,21,21,"
      "00,"
      "01,11,33",
      kNoonMs / 1000 + second, solution));
}

std::string heading(int second) {
  return novatel(1335, kNoonMs + second * 1000,
                 Payload{48}.put(4, 50).put(12, 10.0F + float(second)));
}

std::string septentrio(int second, int mode = 4) {
  Payload block{96};
  block.put(8, kNoonMs + second * 1000).word(12, 2400).byte(14, mode).put(16, -kPi / 4);
  block.put(24, kPi / 2).put(32, 50.0).put(40, -2e10F).put(44, 3.0F).put(48, 4.0F).put(56, -2e10F);
  return sbf(4007 | 2U << 13U, block.byte(74, 19).word(76, 65535).word(78, 150).word(92, 4));
}

TEST(Checksums, MatchThePublishedCheckValues) {
  EXPECT_EQ(novatel_crc(as_bytes("123456789")), 0x2DFD2D88U);
  EXPECT_EQ(sbf_crc(as_bytes("123456789")), 0x31C3U);
}

TEST(Ubx, PvtAloneGivesAWholeFix) {
  const Fix fix = Decoded{ubx(1, 7, pvt_payload(0, -127'759))}.fixes.at(0);
  EXPECT_EQ(format_iso(fix.time), "2026-01-04T12:00:00.000Z");
  EXPECT_EQ(fix.lat_deg, -41.76);
  EXPECT_EQ(fix.lon_deg, 123.44);
  EXPECT_EQ(fix.height_m, 50);
  EXPECT_EQ(fix.geoid_separation_m, 10);
  EXPECT_EQ(fix.quality, Quality::kFixed);
  EXPECT_EQ(fix.speed_mps, 1.5);
  EXPECT_EQ(fix.correction_age_s, 2);
  EXPECT_NEAR(fix.sigma_east_m.value(), 0.0099, 1e-5);
  EXPECT_FALSE(fix.heading);
}

TEST(Ubx, ANegativeFractionReachesBackOverMidnight) {
  const Decoded got{ubx(1, 7, pvt_payload(0, -250'000'000).byte(8, 0))};
  EXPECT_EQ(format_iso(got.fixes.at(0).time), "2026-01-03T23:59:59.750Z");
}

TEST(Ubx, NoFixGivesNoPositionButCountsSatellites) {
  const Decoded got{ubx(1, 7, pvt_payload(0).byte(21, 0).byte(23, 3)) + high_precision(0)};
  EXPECT_TRUE(got.fixes.empty());
  EXPECT_EQ(got.satellites, 3);
  EXPECT_EQ(Decoded{ubx(1, 7, pvt_payload(0).byte(20, 1))}.fixes.at(0).quality, Quality::kOther);
}

TEST(Mixed, OneEpochIsOneFixAtTheBestPrecisionInAnyOrder) {
  std::vector<std::string> messages{pvt(0), high_precision(0), gga(0)};
  std::ranges::sort(messages);
  do {
    const Decoded got{messages[0] + messages[1] + messages[2] + pvt(1)};
    ASSERT_EQ(got.fixes.size(), 2U);
    EXPECT_NEAR(got.fixes[0].lat_deg, -41.760000034, 1e-12);
    EXPECT_NEAR(got.fixes[0].lon_deg, 123.440000012, 1e-12);
    EXPECT_EQ(got.fixes[0].height_m, 49.9995);
    EXPECT_EQ(got.fixes[0].satellites, 27);
    EXPECT_EQ(got.fixes[0].correction_age_s, 1.3);
    EXPECT_EQ(got.fixes[1].time - got.fixes[0].time, 1s);
  } while (std::ranges::next_permutation(messages).found);
  const Decoded long_gga{pvt(0) + gga(0, "4145.6000006")};
  EXPECT_NEAR(long_gga.fixes.at(0).lat_deg, -41.76000001, 1e-12);
}

TEST(Mixed, AHeadingThatLagsAnEpochJoinsItsOwnPosition) {
  std::string stream = best_position_text(0);
  for (int second = 1; second < 5; ++second)
    stream += best_position_text(second) + heading(second - 1);
  const Decoded got{stream};
  ASSERT_EQ(got.fixes.size(), 5U);
  EXPECT_EQ(got.fixes[1].heading.value().deg, 11);
  EXPECT_EQ(got.fixes[3].heading.value().deg, 13);
  EXPECT_FALSE(got.fixes[4].heading);
}

TEST(Ubx, OnlyAMovingBaseGivesAHeading) {
  for (const int version : {0, 1}) {
    const Decoded still{pvt(0) + baseline(version, 0x117)};
    EXPECT_FALSE(still.fixes.at(0).heading);
    EXPECT_EQ(still.fixes.at(0).base_id, 7);
    EXPECT_EQ(still.baselines.at(0).down_m, 0.0325);
    const Decoded moving{pvt(0) + baseline(version, 0x137)};
    EXPECT_NEAR(moving.fixes.at(0).heading.value().deg, 225, 1e-9);
    EXPECT_FALSE(Decoded{pvt(0) + baseline(version, 0x12F)}.fixes.at(0).heading) << "float";
  }
}

TEST(Ubx, ReportsTheSurveyAndTheFateOfCorrections) {
  const Decoded got{
      ubx(1, 0x3B, Payload{40}.put(8, 95).put(12, -100).byte(24, -7).put(28, 15'000).byte(37, 1)) +
      ubx(2, 0x32, Payload{8}.byte(1, 4)) + ubx(2, 0x32, Payload{8}.byte(1, 1)) +
      ubx(2, 0x32, Payload{8}.byte(1, 2))};
  const SurveyState survey = got.ubx.survey.value();
  EXPECT_EQ(survey.elapsed, 95s);
  EXPECT_EQ(survey.mean.x_m, -1.0007);
  EXPECT_EQ(survey.accuracy_m, 1.5);
  EXPECT_TRUE(survey.active && !survey.valid);
  EXPECT_EQ(got.ubx.corrections_taken, 1U);
  EXPECT_EQ(got.ubx.corrections_refused, 2U);
}

TEST(Novatel, TextAndBinaryOfBothMakersAgree) {
  const std::string unicore_text = text_log(
      "BESTNAVA,97,GPS,FINE,2400,43218000,0,0,18,16;SOL_COMPUTED,NARROW_INT,-41.76,123.44,40.0,10."
      "5,"
      "WGS84,0.25,0.5,1.0,\"42\",2.0,0.0,30,21,21,0,1,12,12,41,SOL_COMPUTED,DOPPLER_VELOCITY,0.0,"
      "0.0,1.25,335.5,0.0,0.0,0.0");
  const std::string unicore_binary =
      unicore(2118, kNoonMs, best_position(50, 120).put(88, 1.25).put(96, 335.5));
  for (const std::string& log : {best_position_text(0), novatel(42, kNoonMs, best_position(50)),
                                 unicore_text, unicore_binary}) {
    const Fix fix = Decoded{log}.fixes.at(0);
    EXPECT_EQ(format_iso(fix.time), "2026-01-04T12:00:00.000Z");
    EXPECT_EQ(std::tuple(fix.lat_deg, fix.lon_deg, fix.height_m, fix.quality, fix.satellites),
              std::tuple(-41.76, 123.44, 50.5, Quality::kFixed, 21));
    EXPECT_EQ(std::tuple(fix.sigma_north_m, fix.sigma_east_m, fix.correction_age_s, fix.base_id),
              std::tuple(0.25, 0.5, 2.0, 42));
  }
  EXPECT_EQ(Decoded{unicore_text}.fixes.at(0).speed_mps, 1.25);
  EXPECT_EQ(Decoded{unicore_binary}.fixes.at(0).course.value().deg, 335.5);
}

TEST(Novatel, ABasesFixedPositionIsNoRtkFix) {
  EXPECT_EQ(Decoded{best_position_text(0, "SOL_COMPUTED,FIXEDPOS")}.fixes.at(0).quality,
            Quality::kOther);
  EXPECT_EQ(Decoded{novatel(42, kNoonMs, best_position(1))}.fixes.at(0).quality, Quality::kOther);
  EXPECT_TRUE(Decoded{best_position_text(0, "COV_TRACE,NARROW_INT")}.fixes.empty());
}

TEST(Novatel, AHeadingJoinsTheGgaOfItsEpochOnlyWithFixedAmbiguities) {
  const auto with = [](std::string_view type) {
    const std::string log = text_log(fmt::format(
        "UNIHEADINGA,85,GPS,FINE,2400,43218000,0,0,18,16;SOL_COMPUTED,{},1.2,213.75,0.5", type));
    return Decoded{gga(0) + log}.fixes.at(0);
  };
  EXPECT_EQ(with("NARROW_INT").heading.value().deg, 213.75);
  EXPECT_TRUE(with("NARROW_INT").dated);
  EXPECT_FALSE(with("NARROW_FLOAT").heading);
  const Decoded binary{gga(0) + unicore(972, kNoonMs, Payload{44}.put(4, 50).put(12, 7.5F))};
  EXPECT_EQ(binary.fixes.at(0).heading.value().deg, 7.5);
}

TEST(Sbf, UnknownValuesStayEmpty) {
  const Fix fix = Decoded{septentrio(0)}.fixes.at(0);
  EXPECT_EQ(format_iso(fix.time), "2026-01-04T12:00:00.000Z");
  EXPECT_NEAR(fix.lat_deg, -45, 1e-12);
  EXPECT_EQ(std::tuple(fix.quality, fix.speed_mps, fix.correction_age_s, fix.sigma_up_m),
            std::tuple(Quality::kFixed, 5.0, 1.5, 0.02));
  EXPECT_FALSE(fix.geoid_separation_m || fix.course || fix.base_id);
  EXPECT_TRUE(Decoded{septentrio(0, 0)}.fixes.empty());
}

/// One epoch in the protocol with that number.
std::string epoch_in(int protocol, int second) {
  const int time_ms = kNoonMs + second * 1000;
  const std::array<std::string, 6> forms{gga(second),
                                         pvt(second),
                                         best_position_text(second),
                                         novatel(42, time_ms, best_position(50)),
                                         unicore(2118, time_ms, best_position(50, 120)),
                                         septentrio(second)};
  return forms.at(static_cast<std::size_t>(protocol));
}

TEST(EveryProtocol, AnySplitGivesTheSameAndDamageCostsOnlyItsOwnMessage) {
  expect_property([] {
    std::string stream;
    std::vector<int> intact;
    for (int second = 0; second < 12; ++second) {
      std::string message = epoch_in(*rc::gen::inRange(0, 6), second);
      const auto place =
          *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, message.size() - 4));
      const int harm = *rc::gen::resize(100, rc::gen::inRange(0, 4));
      if (harm == 0) {
        message[place] = static_cast<char>(message[place] ^ 0x10);
      } else if (harm == 1) {
        message.resize(place);
      } else {
        intact.push_back(second);
      }
      stream += message;
    }
    std::vector<int> found;
    ReceiverDecoder decoder{[&](const Fix& fix) {
      found.push_back(read_clock(to_civil(fix.time).time_of_day).second);
    }};
    push_in_pieces(decoder, as_bytes(stream));
    RC_ASSERT(found == intact);
    RC_ASSERT(decoder.damaged() == Decoded{stream}.damaged);
  });
}

TEST(EveryProtocol, NonsenseUnderAGoodChecksumNeverGivesAnImpossibleFix) {
  expect_property([] {
    Payload body{*rc::gen::element<std::size_t>(16, 36, 40, 64, 72, 92, 120)};
    body.bytes = *rc::gen::container<std::string>(body.bytes.size(), rc::gen::arbitrary<char>());
    std::string stream = novatel(42, kNoonMs, body) + unicore(2118, kNoonMs, body);
    for (const int id : {0x07, 0x14, 0x3B, 0x3C}) stream += ubx(1, id, body);
    for (const std::size_t id : {4006U, 4007U, 5906U}) stream += sbf(id, body.word(12, 2400));
    const Decoded got{stream};
    RC_ASSERT(got.messages == 9U);
    for (const Fix& fix : got.fixes)
      RC_ASSERT(is_on_earth({fix.lat_deg, fix.lon_deg, *fix.height_m}));
  });
}

}  // namespace
}  // namespace navgauge
