#include "analyzer/formats/nmea_tail.hpp"

#include <gmock/gmock.h>

#include <random>

#include "common/gnss/nmea_writer.hpp"
#include "common/gnss/receiver_decoder.hpp"
#include "tests/analyzer/formats/read_text.hpp"

namespace navgauge {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr int kEpochs = 16'000;

/// At 1 Hz. It is dated from one epoch on, and has a second base from another.
struct LongLog {
  int first_s = 0;
  int dated_from = 0;
  int second_base_from = kEpochs;

  std::string text() const {
    std::string all;
    for (int epoch = 0; epoch < kEpochs; ++epoch) {
      const int second = first_s + epoch;
      const std::string time =
          fmt::format("{:02}{:02}{:02}.00", second / 3600 % 24, second / 60 % 60, second % 60);
      const std::string place = fmt::format("4145.6{:06},N,12326.4000000,E", epoch);
      all += make_sentence(fmt::format("GPGGA,{},{},4,9,1,40,M,10,M,1,{}", time, place,
                                       epoch < second_base_from ? 1 : 2));
      if (epoch >= dated_from)
        all += make_sentence(
            fmt::format("GPRMC,{},A,{},0,0,0{}0526,,,R", time, place, 4 + second / 86'400));
    }
    return all;
  }
};

bool tail_joins(const LongLog& made_up) {
  const ScratchFolder folder;
  const std::string text = made_up.text();
  const InputFile file{folder.write("long.nmea", text)};
  NmeaTail tail{file};
  LogBuilder fixes{file};
  ReceiverDecoder decoder{[&](const Fix& fix) { fixes.add(fix); }};
  decoder.push(as_bytes(text).first(tail.start_bytes()));
  return tail.append_to(fixes);
}

TEST(NmeaTail, JoinsUnlessTheTwoPartsKnowDifferentDates) {
  EXPECT_TRUE(tail_joins({}));
  EXPECT_TRUE(tail_joins({.first_s = 86'000}));
  EXPECT_TRUE(tail_joins({.dated_from = kEpochs}));
  EXPECT_FALSE(tail_joins({.first_s = 86'000, .dated_from = kEpochs}));
  EXPECT_FALSE(tail_joins({.dated_from = kEpochs - 100}));
}

TEST(NmeaTail, EveryEpochOfALongLogComesOnceWithItsTime) {
  for (const LongLog& made_up : std::vector<LongLog>{
           {}, {86'000}, {86'000, kEpochs}, {72'000, kEpochs}, {86'000, kEpochs - 100}}) {
    const Log log = read_text(made_up.text());
    ASSERT_EQ(log.samples.size(), kEpochs);
    EXPECT_EQ(log.clock, made_up.dated_from < kEpochs ? Clock::kUtc : Clock::kTimeOfDay);
    EXPECT_THAT(log.warnings, ElementsAre());
    for (std::size_t i = 0; i < log.samples.size(); ++i) {
      ASSERT_EQ(log.seconds_at(log.samples[i]), i);
      ASSERT_NEAR(std::get<LatLon>(log.samples[i].position).lat_deg,
                  41.76 + static_cast<double>(i) / 6e8, 1e-12);
    }
  }
}

TEST(NmeaTail, AChangeOfBaseCountsOnceWhereverItComes) {
  // The tail begins near epoch 10,000, and is read from 900 epochs before.
  for (int epoch = 8000; epoch < 12'500; epoch += 700)
    EXPECT_THAT(read_text(LongLog{.second_base_from = epoch}.text()).warnings,
                ElementsAre(HasSubstr("changed 1 time")));
}

TEST(NmeaTail, EachDamagedSentenceCountsOnce) {
  std::string text = LongLog{.dated_from = kEpochs}.text();
  std::mt19937 dice{1};
  std::size_t damaged = 0;
  for (std::size_t at = 0; (at = text.find(",N,", at + 1)) != std::string::npos;) {
    if (dice() % 3 != 0) continue;
    text[at + 1] = 'S';
    ++damaged;
  }
  const Log log = read_text(text);
  EXPECT_EQ(log.damaged, damaged);
  EXPECT_EQ(log.samples.size(), kEpochs - damaged);
}

TEST(NmeaTail, WhatOnlyTheTailSaysIsKept) {
  const std::string text = LongLog{}.text();
  EXPECT_TRUE(read_text(text + make_sentence(kSimulatorAddress)).simulated);
  // An empty NAV-PVT poll, with its checksum.
  EXPECT_EQ(read_text(text + std::string{"\xB5\x62\x01\x07\x00\x00\x08\x19", 8}).format, "ubx");
}

}  // namespace
}  // namespace navgauge
