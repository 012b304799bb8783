// Advice to the C library's allocator.
#pragma once

#include <malloc.h>
#include <sys/mman.h>

#include <bit>
#include <cstdint>
#include <cstdlib>

namespace zinc {

// The next few megabytes that `malloc` gives will be in large pages, if the system has them.
// Expanding a large program fills that much with small tables, and would otherwise spend a quarter
// of its time in page faults. The freed block stays with the allocator, and keeps its advice.
inline void prefer_large_pages_for_malloc() {
#ifdef M_MMAP_THRESHOLD
  constexpr int kBytes = 12 << 20;
  constexpr uintptr_t kPage = 4096;
  mallopt(M_MMAP_THRESHOLD, kBytes + kPage);
  mallopt(M_TRIM_THRESHOLD, 2 * kBytes);
  void* const block = std::malloc(kBytes);
  if (block == nullptr) return;
  madvise(std::bit_cast<void*>(std::bit_cast<uintptr_t>(block) & -kPage), kBytes, MADV_HUGEPAGE);
  std::free(block);
#endif
}

}  // namespace zinc
