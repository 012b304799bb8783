// Which slots of a frame may still be read, before each instruction. The collector scans no others,
// so a value is freed after its last use, whatever functions the compiler has merged into the
// frame.
#pragma once

#include <span>
#include <vector>

#include "runtime/bytecode/verifier.hpp"
#include "runtime/engine/slot_set.hpp"

namespace zinc::engine {

// Calls `visit` with each instruction that may come next. A handler counts as following its trap.
template <class Visit>
void each_successor(const bytecode::Function& function, size_t at, Visit visit) {
  using bytecode::OperandKind;
  const bytecode::Instruction& instruction = function.code[at];
  const bytecode::InstructionInfo& row = info(instruction.opcode);
  if (row.leaves != bytecode::Holds::Stops) visit(at + 1);
  const bool second = row.operands[1] != OperandKind::None;
  const int64_t operand = second ? instruction.y : instruction.x;
  const OperandKind kind = row.operands[second ? 1 : 0];
  if (kind == OperandKind::Target) visit(operand);
  if (kind != OperandKind::Targets) return;
  for (const uint32_t target : function.tables[operand]) visit(target);
}

// The accumulator counts as the slot above the top one. Under a trap, all that its handler reads is
// live.
class Liveness {
 public:
  // `shapes` is what the verifier made of the function.
  void analyse(const bytecode::Image& image, const bytecode::Function& function,
               const bytecode::FrameShapes& shapes);

  // Slots are analysed in bands of 64. Those above the last band count as live.
  [[nodiscard]] size_t bands() const { return sets_.size() / instructions_; }
  // Bit i is for slot 64 * band + i.
  [[nodiscard]] SlotSet before(size_t at, size_t band = 0) const {
    return sets_[band * instructions_ + at];
  }

 private:
  std::vector<SlotSet> sets_;
  size_t instructions_ = 1;
};

}  // namespace zinc::engine
