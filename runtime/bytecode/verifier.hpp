// Checks that an image is well structured, and works out the shape of the stack at every
// instruction, on which fusion and the collector depend. It knows nothing of types.
#pragma once

#include <cstdint>
#include <vector>

#include "runtime/bytecode/image.hpp"

namespace zinc::bytecode {

inline constexpr int32_t kMaxFrameSlots = 1 << 24;

// A slot that holds no value. A frame's holes form a list from the top down, and lists share their
// tails. Index 0 is the empty list.
struct Hole {
  enum class Kind : uint8_t { Float, Mark, Trap };
  int32_t slot = -1;
  uint32_t next = 0;
  Kind kind = Kind::Float;
  int32_t trap = -1;     // the upper slot of the innermost trap, here or below
  uint32_t handler = 0;  // that trap's instruction to go to, or 0
};

// The machine just before an instruction.
struct State {
  int32_t depth = -1;  // negative where no path leads
  uint32_t holes = 0;
  Holds accumulator = Holds::Nothing;  // Nothing, Value or Float
  bool is_target = false;
  bool is_loop_head = false;  // the target of a jump backwards

  [[nodiscard]] bool reached() const { return depth >= 0; }
};

struct FrameShapes {
  std::vector<State> states;
  int32_t deepest_frame = 0;
  int64_t widest_call = 0;             // the most arguments that the function takes or gives
  std::vector<Hole> holes = {Hole{}};  // kept from one function to the next
};

// Calls `visit` with each instruction that may come next. A handler counts as following its trap.
template <class Visit>
void each_successor(const Function& function, size_t at, Visit visit) {
  const Instruction& instruction = function.code[at];
  const InstructionInfo& row = info(instruction.opcode);
  if (row.leaves != Holds::Stops) visit(at + 1);
  const bool second = row.operands[1] != OperandKind::None;
  const int64_t operand = second ? instruction.y : instruction.x;
  const OperandKind kind = row.operands[second ? 1 : 0];
  if (kind == OperandKind::Target) visit(operand);
  if (kind != OperandKind::Targets) return;
  for (const uint32_t target : function.tables[operand]) visit(target);
}

// All throw BadImage. A constant or a function is checked only after the image's tables; checking
// those includes the constants, unless they are read lazily.
void verify_tables(const Image& image);
void verify_constant(const Image& image, size_t index);
void verify_function(const Image& image, size_t function, FrameShapes& shapes);
void verify(const Image& image);

}  // namespace zinc::bytecode
