#include "runtime/memory/region.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace zinc {
namespace {

// A multiple of every page size in use.
constexpr size_t kGrain = size_t{64} << 10;

size_t round_up(size_t bytes) { return (bytes + kGrain - 1) / kGrain * kGrain; }

}  // namespace

// Addresses without access count against no data limit and no commit limit.
Region::Region(size_t bytes, size_t least) {
  for (; bytes >= least; bytes /= 2) {
    reserved_ = round_up(bytes);
    start_ =
        mmap(nullptr, reserved_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start_ != MAP_FAILED) return;
  }
  throw std::bad_alloc();
}

Region::~Region() { munmap(start_, reserved_); }

bool Region::commit(size_t bytes) {
  if (bytes <= committed_) return true;
  if (bytes > reserved_) return false;
  const size_t end = round_up(bytes);
  if (mprotect(begin<char>() + committed_, end - committed_, PROT_READ | PROT_WRITE) != 0) {
    return false;
  }
  committed_ = end;
  return true;
}

void Region::release(size_t bytes) {
  const size_t end = round_up(bytes);
  if (end >= committed_) return;
  madvise(begin<char>() + end, committed_ - end, MADV_DONTNEED);
  mprotect(begin<char>() + end, committed_ - end, PROT_NONE);
  committed_ = end;
}

void Region::prefer_large_pages(size_t offset) {
  const size_t start = std::min(round_up(offset), reserved_);
  madvise(begin<char>() + start, reserved_ - start, MADV_HUGEPAGE);
}

}  // namespace zinc
