#include "runtime/engine/copying/entry.hpp"

#include <array>
#include <bit>

#include "runtime/engine/copying/copying.hpp"

extern "C" {
// NOLINTBEGIN(bugprone-reserved-identifier): the unwinder's own names
void __register_frame(void* table);
void __deregister_frame(void* table);
// NOLINTEND(bugprone-reserved-identifier)

// Takes the arguments of a `tailcall` handler, and where to leave the stack pointer.
void zinc_enter_moved_code(zinc::engine::Code pc, zinc::Value* fp, zinc::Word accumulator,
                           zinc::Value* heap_top, zinc::engine::Core* core, double unboxed,
                           zinc::Word* stack_pointer);
}

#ifdef __x86_64__
asm(R"(
  .pushsection .text
  .globl zinc_enter_moved_code
  .type zinc_enter_moved_code, @function
zinc_enter_moved_code:
  .cfi_startproc
  .irp saved, rbx, rbp, r12, r13, r14, r15
    push %\saved
    .cfi_adjust_cfa_offset 8
    .cfi_rel_offset %\saved, 0
  .endr
  sub $8, %rsp
  .cfi_adjust_cfa_offset 8
  mov %rsp, (%r9)
  call *(%rdi)
  add $56, %rsp  # handlers that return have preserved the six
  .cfi_adjust_cfa_offset -56
  ret
  .cfi_endproc
  .size zinc_enter_moved_code, . - zinc_enter_moved_code
  .popsection
)");
#endif

namespace zinc::engine::copying {
namespace {

// Of the innermost run: a signal's handler has one of its own.
Word entry_stack_pointer = 0;

template <class T>
void append_to(std::vector<uint8_t>& table, T datum) {
  const auto bytes = std::bit_cast<std::array<uint8_t, sizeof datum>>(datum);
  table.insert(table.end(), bytes.begin(), bytes.end());
}

}  // namespace

Unwinding::Unwinding(const std::byte* start, size_t bytes) {
  constexpr uint8_t kReturnAddress = 16;  // DWARF's number for it
  constexpr uint8_t kOffset = 0x80, kDefineFrameBy = 0x0F, kConstant = 0x0E, kLoad = 0x06;
  // The common entry: its length and kind; version 1, no extras, steps of 1 in code and -8 in data.
  table_ = {28, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0x78, kReturnAddress};
  // The frame ends where the variable says, with the return address in its last word.
  table_.insert(table_.end(), {kOffset | kReturnAddress, 1, kDefineFrameBy, 10, kConstant});
  append_to(table_, &entry_stack_pointer);
  table_.push_back(kLoad);
  table_.resize(32);
  // The entry for the range: its length, and the distance back to the common one.
  append_to<uint32_t>(table_, 20);
  append_to<uint32_t>(table_, table_.size());
  append_to(table_, start);
  append_to(table_, bytes);
  append_to<uint32_t>(table_, 0);
  __register_frame(table_.data());
}

Unwinding::~Unwinding() { __deregister_frame(table_.data()); }

// The unwinder looks for a catch before it destroys anything. Without this one, it would pass the
// frames of an outer run while the variable still described the inner.
void run([[maybe_unused]] Registers r) {
  const Word outer = entry_stack_pointer;
  try {
#ifdef __x86_64__  // elsewhere make_copier has refused
    zinc_enter_moved_code(r.pc, r.fp, r.accumulator.bits(), r.heap_top, r.core, r.float_accumulator,
                          &entry_stack_pointer);
#endif
  } catch (...) {
    entry_stack_pointer = outer;
    throw;
  }
  entry_stack_pointer = outer;
}

}  // namespace zinc::engine::copying
