#include "runtime/memory/region.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace zinc {
namespace {

// A multiple of every page size in use.
constexpr size_t kGrain = size_t{64} << 10;

size_t round_up(size_t bytes) { return (bytes + kGrain - 1) / kGrain * kGrain; }

bool open_pages(char* start, size_t bytes) {
  return mprotect(start, bytes, PROT_READ | PROT_WRITE) == 0;
}

void close_pages(char* start, size_t bytes) {
  madvise(start, bytes, MADV_DONTNEED);
  mprotect(start, bytes, PROT_NONE);
}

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
  if (bytes > reserved()) return false;
  const size_t end = round_up(bytes);
  if (!open_pages(begin<char>() + committed_, end - committed_)) return false;
  committed_ = end;
  return true;
}

void Region::release(size_t bytes) {
  const size_t end = round_up(bytes);
  if (end >= committed_) return;
  close_pages(begin<char>() + end, committed_ - end);
  committed_ = end;
}

bool Region::resize_tail(size_t bytes) {
  const size_t tail = round_up(bytes);
  if (tail > reserved_ - committed_) return false;
  char* const end = begin<char>() + reserved_;
  if (tail > tail_ && !open_pages(end - tail, tail - tail_)) return false;
  if (tail < tail_) close_pages(end - tail_, tail_ - tail);
  tail_ = tail;
  return true;
}

void Region::prefer_large_pages(size_t offset) {
  const size_t start = std::min(round_up(offset), reserved());
  madvise(begin<char>() + start, reserved() - start, MADV_HUGEPAGE);
}

}  // namespace zinc
