#pragma once

#include <malloc.h>

namespace navgauge {

/// Returns to the system what the allocator keeps of many small blocks that were freed, such as a
/// deque's. Large vectors are mapped by themselves, and so would never use it again.
inline void return_freed_memory() { ::malloc_trim(0); }

/// For the start of a program. Left to itself, the allocator takes ever larger blocks from its
/// heap, where those that are freed leave holes.
inline void map_large_blocks_alone() {
  constexpr int kLargeBytes = 4'000'000;
  ::mallopt(M_MMAP_THRESHOLD, kLargeBytes);
  ::mallopt(M_TRIM_THRESHOLD, kLargeBytes);
}

}  // namespace navgauge
