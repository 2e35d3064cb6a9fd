// Where time_t has 32 bits, glibc's clock_gettime() fails after January 2038, and the C++ library
// then reads whatever was on the stack. This takes its place in the whole process, and goes back by
// whole cycles of the calendar, since only the time of day is used. time() still fails, so no
// certificate is judged by a false date.

#include <ctime>

#if __TIMESIZE == 32 && !defined(__USE_TIME_BITS64)

#include <cstdint>

extern "C" {

struct WideTime {
  std::int64_t seconds;
  std::int32_t nanoseconds;
  std::int32_t padding;
};

int wide_clock_gettime(clockid_t clock, WideTime* now) noexcept asm("__clock_gettime64");

[[gnu::visibility("default")]] int clock_gettime(clockid_t clock, timespec* now) noexcept {
  constexpr std::int64_t kTwentyEightYearsS = std::int64_t{10'227} * 86'400;
  WideTime wide{};
  if (wide_clock_gettime(clock, &wide) != 0) return -1;
  while (wide.seconds > INT32_MAX) wide.seconds -= kTwentyEightYearsS;
  *now = {.tv_sec = static_cast<time_t>(wide.seconds), .tv_nsec = wide.nanoseconds};
  return 0;
}
}

#endif
