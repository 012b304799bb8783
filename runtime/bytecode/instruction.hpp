// The instruction table as C++ data, and a decoded instruction.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace zinc::bytecode {

enum class Opcode : uint8_t {
#define ZINC_INSTRUCTION(name, ...) name,
#include "runtime/bytecode/instructions.def"
#undef ZINC_INSTRUCTION
};

enum class OperandKind : uint8_t {
  None,
  Integer,
  Count,
  Slot,
  Tag,
  Constant,
  Global,
  Function,
  Primitive,
  Target,
  Targets,
};

// What an instruction needs in the accumulator, or leaves there.
enum class Holds : uint8_t { Nothing, Value, Float, Either, Same, Stops };

struct InstructionInfo {
  std::string_view name;
  std::array<OperandKind, 2> operands;
  Holds reads;
  int pops;
  Holds leaves;
};

inline constexpr std::array kInstructions = {
#define ZINC_INSTRUCTION(name, x, y, reads, pops, leaves, meaning) \
  InstructionInfo{#name, {OperandKind::x, OperandKind::y}, Holds::reads, pops, Holds::leaves},
#include "runtime/bytecode/instructions.def"
#undef ZINC_INSTRUCTION
};

constexpr const InstructionInfo& info(Opcode opcode) {
  return kInstructions[static_cast<size_t>(opcode)];
}

// A Target operand is the index of an instruction in the same function; a Targets operand is an
// index into that function's `tables`.
struct Instruction {
  Opcode opcode;
  int64_t x = 0;
  int64_t y = 0;
};

}  // namespace zinc::bytecode
