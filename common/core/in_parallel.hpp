#pragma once

#include <atomic>
#include <cstddef>
#include <optional>

#include "common/core/side_thread.hpp"

namespace navgauge {

/// Calls `work` with every index below `count`, on two threads and in no fixed order. No call may
/// write what another uses.
template <typename Work>
void in_parallel(std::size_t count, Work work) {
  std::atomic<std::size_t> next = 0;
  const auto take_turns = [&] {
    for (std::size_t index = next++; index < count; index = next++) work(index);
  };
  std::optional<SideThread> helper;
  if (count > 1) helper.emplace(take_turns);
  take_turns();
  if (helper) helper->join();
}

}  // namespace navgauge
