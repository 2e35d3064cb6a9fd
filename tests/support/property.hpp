#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cstdlib>

#include "common/core/bytes.hpp"

namespace navgauge {

/// Runs a RapidCheck property with a fixed seed, so that a failure repeats.
template <typename Property>
void expect_property(Property property) {
  ::setenv("RC_PARAMS", "seed=1", /*replace=*/0);
  EXPECT_TRUE(rc::check(property));
}

/// Inside a property: pushes `bytes` in pieces of generated sizes, then flushes.
template <typename Decoder>
void push_in_pieces(Decoder& decoder, Bytes bytes) {
  while (!bytes.empty()) {
    const auto size = std::min(bytes.size(), *rc::gen::inRange<std::size_t>(1, 200));
    decoder.push(bytes.first(size));
    bytes = bytes.subspan(size);
  }
  decoder.flush();
}

}  // namespace navgauge
