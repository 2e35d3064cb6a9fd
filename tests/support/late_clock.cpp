// Preloaded to put the system's clock whole days ahead, by twenty years. In a cross build it is
// loaded into the emulator, so the board's own C library meets that time.

#include <sys/syscall.h>
#include <unistd.h>

#include <ctime>

extern "C" [[gnu::visibility("default")]] int clock_gettime(clockid_t clock,
                                                            timespec* now) noexcept {
  constexpr std::time_t kAheadS = std::time_t{7305} * 86'400;
  if (::syscall(SYS_clock_gettime, clock, now) != 0) return -1;
  if (clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE) now->tv_sec += kAheadS;
  return 0;
}
