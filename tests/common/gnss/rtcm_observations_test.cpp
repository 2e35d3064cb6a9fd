#include "common/gnss/rtcm_observations.hpp"

#include <gtest/gtest.h>

#include <utility>

#include "tests/common/gnss/msm_builder.hpp"

namespace navgauge {
namespace {

ByteBuffer msm7(std::int64_t range, std::int64_t phase, std::int64_t lock, std::int64_t strength) {
  return build_msm(1097, 5000, true, 3,
                   {{8, 77},
                    {4, 9},
                    {10, 600},
                    {14, -5},
                    {20, range},
                    {24, phase},
                    {10, lock},
                    {1, 1},
                    {10, strength},
                    {15, 99}});
}

ByteBuffer msm4(std::int64_t range, std::int64_t phase, std::int64_t lock, std::int64_t strength) {
  return build_msm(
      1094, 5000, true, 3,
      {{8, 77}, {10, 600}, {15, range}, {22, phase}, {4, lock}, {1, 1}, {6, strength}});
}

TEST(Msm4, RoundsEachFieldToItsCoarserUnit) {
  // Lock indicator 288 means 8192 ms, which the short indicator calls 9.
  EXPECT_EQ(to_msm4(msm7(-3217, 4007, 288, 45 * 16 + 9)), msm4(-101, 1002, 9, 46));
  EXPECT_EQ(to_msm4(msm7(0, 0, 287, 0)), msm4(0, 0, 8, 0));
}

TEST(Msm4, InvalidStaysInvalidAndValidStaysValid) {
  EXPECT_EQ(to_msm4(msm7(-524'288, -8'388'608, 0, 0)), msm4(-16'384, -2'097'152, 0, 0));
  EXPECT_EQ(to_msm4(msm7(-524'287, 8'388'607, 704, 1023)), msm4(-16'383, 2'097'151, 15, 63));
}

TEST(Msm4, ComesFromMsm5AndMsm6Too) {
  EXPECT_EQ(to_msm4(build_msm(1095, 5000, true, 3,
                              {{8, 77},
                               {4, 9},
                               {10, 600},
                               {14, -5},
                               {15, -7},
                               {22, 8},
                               {4, 9},
                               {1, 1},
                               {6, 40},
                               {15, 99}})),
            msm4(-7, 8, 9, 40));
  EXPECT_EQ(to_msm4(build_msm(1096, 5000, true, 3,
                              {{8, 77}, {10, 600}, {20, 64}, {24, 8}, {10, 32}, {1, 1}, {10, 16}})),
            msm4(2, 2, 1, 1));
}

TEST(Msm4, AMessageShorterThanItsMasksSayIsLeftAlone) {
  const ByteBuffer whole = msm7(1, 2, 3, 4);
  for (std::size_t size = 0; size < rtcm_payload(whole).size(); ++size) {
    EXPECT_FALSE(to_msm4(make_rtcm_frame(rtcm_payload(whole).first(size)))) << size;
  }
}

/// One Galileo satellite, whose cells hold their signal's number in every field.
ByteBuffer with_signals(const std::vector<std::size_t>& numbers) {
  ByteBuffer payload;
  write_bits(payload, {0, 12}, 1094);
  write_bits(payload, {80, 1}, 1);
  for (const std::size_t number : numbers) write_bits(payload, {136 + number, 1}, 1);
  write_bits(payload, {169, numbers.size() + 18}, UINT64_MAX);
  std::size_t offset = 169 + numbers.size() + 18;
  for (const std::size_t width : {15U, 22U, 4U, 1U, 6U}) {
    for (const std::size_t number : numbers)
      write_bits(payload, {std::exchange(offset, offset + width), width}, number);
  }
  return make_rtcm_frame(payload);
}

TEST(TwoBands, KeepsE1AndE5bOrElseE5a) {
  EXPECT_EQ(to_two_bands(with_signals({2, 8, 15, 19, 23})), with_signals({2, 15}));
  EXPECT_EQ(to_two_bands(with_signals({2, 8, 23})), with_signals({2, 23}));
  EXPECT_FALSE(to_two_bands(with_signals({2, 15})));
}

TEST(Observations, LegacyGlonassHasItsMultipleMessageBitElsewhere) {
  ByteBuffer payload(8);
  write_bits(payload, {0, 12}, 1012);
  const ByteBuffer closed = make_rtcm_frame(payload);
  write_bits(payload, {51, 1}, 1);
  EXPECT_TRUE(read_observation_header(make_rtcm_frame(payload)).value().more_follow);
  EXPECT_EQ(with_more_follow(make_rtcm_frame(payload), false), closed);
}

}  // namespace
}  // namespace navgauge
