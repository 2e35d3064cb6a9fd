// Preloaded under qemu-i386 only, for two faults of Debian 12's emulator. A real processor needs
// neither.

#include <asm/ldt.h>
#include <dlfcn.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <csignal>
#include <cstdint>

namespace {

std::array<void (*)(int), NSIG>& handlers() {
  static std::array<void (*)(int), NSIG> all{};
  return all;
}

/// qemu gives all threads one table of segments, from which the return from a signal reloads GS.
/// The thread would go on with the thread-local variables of the last that was started.
void handle_and_restore_segment(int number) {
  handlers().at(static_cast<std::size_t>(number))(number);
  unsigned selector = 0;  // NOLINT(misc-const-correctness): the instruction sets it
  asm("mov %%gs, %0" : "=r"(selector));
  user_desc segment{.entry_number = (selector & 0xFFFFU) >> 3U};
  ::syscall(SYS_get_thread_area, &segment);
  segment.base_addr =
      static_cast<unsigned>(reinterpret_cast<std::uintptr_t>(__builtin_thread_pointer()));
  ::syscall(SYS_set_thread_area, &segment);
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): glibc's names are reserved

int sigaction(int number, const struct sigaction* action, struct sigaction* before) noexcept {
  const auto install = reinterpret_cast<decltype(&sigaction)>(::dlsym(RTLD_NEXT, "sigaction"));
  if (action == nullptr || (action->sa_flags & SA_SIGINFO) != 0 || action->sa_handler == SIG_DFL ||
      action->sa_handler == SIG_IGN)
    return install(number, action, before);
  handlers().at(static_cast<std::size_t>(number)) = action->sa_handler;
  struct sigaction mended = *action;
  mended.sa_handler = handle_and_restore_segment;
  return install(number, &mended, before);
}

/// qemu's FPREM1 leaves out the quotient, by which GeographicLib tells an angle's quadrant.
double remquo(double x, double y, int* quotient) noexcept {
  const double rest = std::remainder(x, y);
  const double low_bits = std::fmod(std::round((x - rest) / y), 8);
  *quotient = std::isnan(low_bits) ? 0 : static_cast<int>(low_bits);
  return rest;
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)
}
#pragma GCC visibility pop
