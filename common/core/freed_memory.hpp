#pragma once

#include <malloc.h>

namespace navgauge {

/// Returns to the system what the allocator keeps of many small blocks that were freed, such as a
/// deque's. Large vectors are mapped by themselves, and so would never use it again.
inline void return_freed_memory() { ::malloc_trim(0); }

}  // namespace navgauge
