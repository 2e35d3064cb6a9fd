// Preloaded to put the system's clock whole days ahead, by twenty years. In a cross build it is
// loaded into the emulator, so the board's own C library meets that time.

#include <sys/syscall.h>
#include <unistd.h>

#include <ctime>

extern "C" [[gnu::visibility("default")]] int clock_gettime(clockid_t clock_id,
                                                            timespec* tp) noexcept {
  constexpr std::time_t kAheadS = std::time_t{7305} * 86'400;
  if (::syscall(SYS_clock_gettime, clock_id, tp) != 0) return -1;
  if (clock_id == CLOCK_REALTIME || clock_id == CLOCK_REALTIME_COARSE) tp->tv_sec += kAheadS;
  return 0;
}
