// The stack of a function as the loader imagines it, with the accumulator as one more entry on top.
//
// An entry is an operand: either it is at home in its slot, or it is pending, and says how to get
// the value from a constant, a global or a slot that is not above it. A pending entry costs
// nothing if the operation that takes it can fetch it. Otherwise it is settled: moved home.
#pragma once

#include <span>

#include "runtime/engine/fused.hpp"

namespace zinc::engine {

class SymbolicStack {
 public:
  // Slots above a frame's deepest that the code made here may use.
  static constexpr int32_t kScratchSlots = 24;

  explicit SymbolicStack(std::vector<Fused>& code) : code_(code) {}

  // Starts a block of code that is entered with that many entries, all at home.
  void restart(int32_t height);
  [[nodiscard]] int32_t height() const { return height_; }

  void push(Operand operand);
  // Pushes a slot that an operation wrote, or will.
  void push_written() { push(Operand::in_slot(height_)); }
  Operand pop();
  void drop(int32_t count);
  // Counted from the top.
  [[nodiscard]] const Operand& peek(int32_t index) const { return entries_[height_ - 1 - index]; }
  // An operand for the present content of a slot.
  Operand fetch(int32_t slot);
  // The top entry as a plain slot, to take a field of or to unbox.
  Operand pop_slot();

  void settle(int32_t slot);
  void settle_from(int32_t first);
  void settle_memory_reads(int32_t first_of_all);
  // Pops entries into the slots from `first` up, all at once. Entries left there are overwritten.
  // The slot `spared` keeps its content, even if it is no longer on the stack.
  void assign(int32_t first, int32_t count, int32_t spared = -1);

  // Appends an operation, first settling any operand that no form of it can fetch.
  Fused& emit(Op op, Operands operands);
  // The same for one that pops `inputs` entries and pushes its result.
  Fused& compute(Op op, int32_t inputs);
  // The slots that must survive a collection, if these are the live entries below `depth`. A
  // pending entry needs the slot that it reads; so does a dead one, if settling it would follow a
  // pointer.
  [[nodiscard]] SlotSet slots_needed(int32_t depth, SlotSet live) const;
  // To be called before an operation that needs a site.
  void prepare_site();

 private:
  struct Transfer {
    int32_t slot;
    Operand source;
  };

  template <class Predicate>
  void settle_where(Predicate wanted);
  void move(int32_t slot, Operand source);
  bool redirect(const Transfer& transfer);
  void transfer_all(std::span<Transfer> transfers, int32_t scratch);
  Fused use_accumulator(Op op, Operands operands, const Fused& plain) const;
  void note_effects(const Fused& fused);

  std::vector<Fused>& code_;
  std::vector<Operand> entries_;
  int32_t height_ = 0;
  int32_t floor_ = 0;       // no entry below is pending
  size_t block_start_ = 0;  // in `code_`
  // The slots that the two accumulators are known to equal, or -1. Reading one spares a load.
  int32_t value_copy_ = -1;
  int32_t float_copy_ = -1;
};

}  // namespace zinc::engine
