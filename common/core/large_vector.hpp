#pragma once

#include <sys/mman.h>

#include <memory>
#include <vector>

namespace navgauge {

/// Like reserve(), and asks the kernel for huge pages. Filling a day's fixes page by page otherwise
/// takes a quarter of the whole analysis.
template <typename Value>
void reserve_large(std::vector<Value>& values, std::size_t count) {
  constexpr std::size_t kHugePageBytes = std::size_t{2} << 20U;
  values.reserve(count);
  void* start = values.data();
  std::size_t bytes = count * sizeof(Value);
  if (std::align(kHugePageBytes, kHugePageBytes, start, bytes) != nullptr) {
    ::madvise(start, bytes - bytes % kHugePageBytes, MADV_HUGEPAGE);  // only advice: it may fail
  }
}

}  // namespace navgauge
