#include "common/program/program_main.hpp"

#include <csignal>
#include <cstdio>
#include <exception>

namespace navgauge {

int program_main(std::string_view program, const std::function<int()>& body) noexcept {
  // A closed pipe or a file size limit must show as a failed write, not end a recording.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return body();
  } catch (const std::exception& error) {
    std::fwrite(program.data(), 1, program.size(), stderr);
    std::fprintf(stderr, ": %s\n", error.what());
    return kExitBadInput;
  }
}

}  // namespace navgauge
