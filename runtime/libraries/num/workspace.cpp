#include "runtime/libraries/num/workspace.hpp"

#include <algorithm>
#include <cstdlib>

#include "runtime/memory/allowance.hpp"

namespace zinc::num {
namespace {

// GMP passes its allocator no context.
Workspace* current_workspace = nullptr;

}  // namespace

Operand::Operand(Value integer) : view_(integer) {
  const size_t count = view_.limbs().size();
  if (count > kMostLimbs) throw std::bad_alloc();
  mpz_roinit_n(&number_, view_.limbs().data(), view_.sign() * static_cast<mp_size_t>(count));
}

Workspace::Workspace(Heap& heap) : heap_(heap) {
  mp_get_memory_functions(&outer_allocate_, &outer_reallocate_, &outer_free_);
  mp_set_memory_functions(lend, lend_more, take_back);
  current_workspace = this;
}

Workspace::~Workspace() {
  for (void* block : lent_) std::free(block);
  mp_set_memory_functions(outer_allocate_, outer_reallocate_, outer_free_);
  current_workspace = nullptr;
}

Value Workspace::integer(mpz_srcptr number) {
  const size_t count = mpz_size(number);
  const bool negative = mpz_sgn(number) < 0;
  if (count <= 1 && fits_small(mpz_getlimbn(number, 0), negative)) {
    return Value::integer(mpz_get_si(number));
  }
  if (count > kMostLimbs) throw std::bad_alloc();
  const auto* limbs = std::bit_cast<const char*>(mpz_limbs_read(number));
  return as_big_int(string({limbs, count * sizeof(Word)}), negative);
}

Value Workspace::string(std::string_view text) {
  if (text.size() > kArenaBytes) require_room(text.size());
  return heap_.string(text);
}

// GMP's work counts against the heap's share of memory. Where malloc grants more than there is,
// as it does in a container, the kernel would otherwise kill the process.
void Workspace::require_room(size_t bytes) const {
  const size_t used = heap_.stats().used_words * sizeof(Word) + lent_bytes_;
  if (used + bytes > process_allowance().heap_bytes()) throw std::bad_alloc();
}

void* Workspace::lend(size_t bytes) {
  Workspace& self = *current_workspace;
  if (bytes < kArenaBytes - self.arena_used_) {
    constexpr size_t kAlignment = alignof(std::max_align_t);
    void* const block = &self.arena_[self.arena_used_];
    self.arena_used_ += (bytes + kAlignment - 1) / kAlignment * kAlignment;
    return block;
  }
  self.require_room(bytes);
  void*& block = self.lent_.emplace_back();
  block = std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  self.lent_bytes_ += bytes;
  return block;
}

void* Workspace::lend_more(void* block, size_t bytes, size_t wanted) {
  if (wanted <= bytes) return block;
  void* const larger = std::memcpy(lend(wanted), block, bytes);
  take_back(block, bytes);
  return larger;
}

// What lies in the arena stays there.
void Workspace::take_back(void* block, size_t bytes) {
  Workspace& self = *current_workspace;
  if (std::erase(self.lent_, block) == 0) return;
  std::free(block);
  self.lent_bytes_ -= bytes;
}

bool reclaim(Heap& heap) {
  constexpr size_t kWorthwhileWords = size_t{1} << 17;
  const size_t before = heap.stats().used_words;
  heap.collect_major();
  return heap.stats().used_words + kWorthwhileWords < before;
}

}  // namespace zinc::num
