// The one way into GMP. It reads its operands where they lie in the heap, and computes in memory
// that a Workspace lends it. The result is then copied to the heap, so the collector and GMP know
// nothing of each other.
//
// Left to itself, GMP aborts when memory runs out. A Workspace throws std::bad_alloc through it
// instead. That abandons every number that GMP was writing, which is safe because none outlives
// the Workspace, and the Workspace frees all that it lent.
#pragma once

#include <gmp.h>

#include <array>
#include <climits>
#include <new>
#include <vector>

#include "runtime/memory/heap.hpp"
#include "runtime/primitives/big_numbers.hpp"

namespace zinc::num {

static_assert(std::is_same_v<mp_limb_t, Word> && GMP_NAIL_BITS == 0, "a limb must be a word");

// GMP counts limbs in an int, and aborts if that overflows. A product of two of these does not.
inline constexpr size_t kMostLimbs = INT_MAX / 4;

// An integer as GMP reads it. It lasts until the next allocation in the heap.
class Operand {
 public:
  explicit Operand(Value integer);
  operator mpz_srcptr() const { return &number_; }  // NOLINT(google-explicit-constructor)

 private:
  IntegerView view_;
  __mpz_struct number_;
};

// An integer that GMP writes, in the memory of the Workspace.
class Result {
 public:
  Result() { mpz_init(&number_); }
  Result(const Result&) = delete;
  Result& operator=(const Result&) = delete;
  operator mpz_ptr() { return &number_; }  // NOLINT(google-explicit-constructor)

 private:
  __mpz_struct number_;
};

// GMP's allocator is replaced only while one lives, since a program's own primitives may use GMP.
class Workspace {
 public:
  explicit Workspace(Heap& heap);
  ~Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  // Both allocate in the heap.
  Value integer(mpz_srcptr number);
  Value string(std::string_view text);

 private:
  static void* lend(size_t bytes);
  static void* lend_more(void* block, size_t bytes, size_t wanted);
  static void take_back(void* block, size_t bytes);
  void require_room(size_t bytes) const;

  // Most operations fit here, and never call malloc.
  static constexpr size_t kArenaBytes = 8192;

  Heap& heap_;
  void* (*outer_allocate_)(size_t) = nullptr;
  void* (*outer_reallocate_)(void*, size_t, size_t) = nullptr;
  void (*outer_free_)(void*, size_t) = nullptr;
  std::vector<void*> lent_;  // from malloc
  size_t lent_bytes_ = 0;
  size_t arena_used_ = 0;
  alignas(std::max_align_t) std::array<char, kArenaBytes> arena_;
};

// Collects the heap, and says whether that freed enough for an operation to be tried again.
bool reclaim(Heap& heap);

// Gives `work(workspace)`. It may be called twice, so it takes its operands from roots.
template <class Work>
Value with_gmp(Heap& heap, Work work) {
  for (bool retried = false;; retried = true) {
    try {
      Workspace workspace(heap);
      return work(workspace);
    } catch (const std::bad_alloc&) {
      if (retried || !reclaim(heap)) throw;
    }
  }
}

}  // namespace zinc::num
