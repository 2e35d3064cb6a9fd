#include "common/core/side_thread.hpp"

#include <gtest/gtest.h>

#include <stdexcept>

namespace navgauge {
namespace {

int usable_cores() {
  cpu_set_t cores{};
  ::sched_getaffinity(0, sizeof cores, &cores);
  return CPU_COUNT(&cores);
}

TEST(SideThread, MayUseEveryCoreThatItsMakerMay) {
  int cores = 0;
  SideThread{[&] { cores = usable_cores(); }}.join();
  EXPECT_EQ(cores, usable_cores());
}

TEST(SideThread, JoiningThrowsWhatTheWorkThrew) {
  SideThread thread{[] { throw std::length_error{"too long"}; }};
  EXPECT_THROW(thread.join(), std::length_error);
}

}  // namespace
}  // namespace navgauge
