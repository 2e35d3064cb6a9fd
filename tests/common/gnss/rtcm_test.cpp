#include <gmock/gmock.h>

#include "common/gnss/bit_field.hpp"
#include "common/gnss/rtcm_framer.hpp"
#include "common/gnss/rtcm_messages.hpp"
#include "tests/support/property.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

struct Collector {
  std::vector<ByteBuffer> frames;
  RtcmFramer framer{[this](Bytes frame) { frames.emplace_back(frame.begin(), frame.end()); }};
};

TEST(Rtcm, CrcMatchesThePublishedCheckValues) {
  EXPECT_EQ(crc24q(as_bytes("123456789")), 0xCDE703U);
  EXPECT_THAT(make_rtcm_frame({}), ElementsAre(0xD3, 0, 0, 0x47, 0xEA, 0x4B));
}

TEST(RtcmFramer, WaitsForTheLastByte) {
  const ByteBuffer frame = make_rtcm_frame(as_bytes("payload"));
  Collector got;
  for (std::size_t i = 0; i < frame.size(); ++i) {
    EXPECT_TRUE(got.frames.empty());
    got.framer.push(Bytes{frame}.subspan(i, 1));
  }
  EXPECT_THAT(got.frames, ElementsAre(frame));
}

TEST(RtcmFramer, DropsAFrameWithAnyOneBitWrongAndFindsTheNext) {
  const ByteBuffer good = make_rtcm_frame(as_bytes("payload"));
  for (std::size_t bit = 0; bit < good.size() * 8; ++bit) {
    ByteBuffer stream = good;
    write_bits(stream, {bit, 1}, ~read_unsigned(stream, {bit, 1}));
    append(stream, good);
    Collector got;
    got.framer.push(stream);
    got.framer.flush();
    EXPECT_THAT(got.frames, ElementsAre(good)) << "bit " << bit;
    EXPECT_EQ(got.framer.counts().skipped_bytes, good.size());
  }
}

TEST(RtcmFramer, FindsEveryFrameAmongJunkHoweverTheBytesAreCut) {
  expect_property([](const std::vector<std::pair<ByteBuffer, ByteBuffer>>& junk_and_payloads) {
    ByteBuffer stream;
    std::vector<ByteBuffer> sent;
    for (const auto& [junk, payload] : junk_and_payloads) {
      append(stream, as_bytes("\xD3\x01"));
      append(stream, junk);
      append(stream, sent.emplace_back(make_rtcm_frame(payload)));
    }
    Collector got;
    push_in_pieces(got.framer, stream);
    RC_ASSERT(got.frames == sent);
  });
}

TEST(RtcmMessages, ReadsTheStandardsExampleOfMessage1005) {
  const ByteBuffer frame{0xD3, 0x00, 0x13, 0x3E, 0xD7, 0xD3, 0x02, 0x02, 0x98,
                         0x0E, 0xDE, 0xEF, 0x34, 0xB4, 0xBD, 0x62, 0xAC, 0x09,
                         0x41, 0x98, 0x6F, 0x33, 0x36, 0x0B, 0x98};
  const BaseStation station = read_base_station(frame).value();
  EXPECT_EQ(station.id, 2003);
  EXPECT_NEAR(distance(station.antenna, {1114104.5999, -4850729.7108, 3975521.4643}), 0, 1e-6);
  EXPECT_EQ(make_station_frame(station), frame);
}

TEST(RtcmMessages, BeidouTimeIsBroughtToGpsTimeAcrossTheWeeksEnd) {
  ByteBuffer payload;
  write_bits(payload, {0, 12}, 1124);
  write_bits(payload, {24, 30}, 604'790'000);
  EXPECT_EQ(read_time_of_week(make_rtcm_frame(payload)), 4s);
}

TEST(RtcmMessages, ShortFramesHoldNothing) {
  EXPECT_EQ(rtcm_type(make_rtcm_frame({})), 0);
  EXPECT_FALSE(read_base_station(make_rtcm_frame(as_bytes("\x3E\xD7"))));
  EXPECT_FALSE(read_time_of_week(make_rtcm_frame(as_bytes("\x43\x20"))));
}

}  // namespace
}  // namespace navgauge
