// Reads the x86-64 instructions that C++ compilers use in handlers. It accepts only what it lists,
// so whatever it accepts means the same at any address, but for the target of a jump or a call.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

namespace zinc::engine::copying {

// As the processor numbers them.
enum Register : int8_t { kNoRegister = -1, kRax, kRcx, kRdx, kRbx, kRsp, kRbp, kRsi, kRdi, kR8 };
inline constexpr int kRegisters = 16;

using RegisterSet = uint16_t;
constexpr RegisterSet only(int number) { return number < 0 ? 0 : 1U << number; }

inline constexpr RegisterSet kAllRegisters = 0xFFFF;
inline constexpr RegisterSet kScratch = only(kRax) | only(9) | only(10) | only(11);
inline constexpr RegisterSet kCallerSaved =
    kScratch | only(kRcx) | only(kRdx) | only(kRsi) | only(kRdi) | only(kR8);

// A register, or the memory at base + index * 2^scale + displacement.
struct Place {
  bool is_memory = false;
  int8_t base = kNoRegister;
  int8_t index = kNoRegister;
  uint8_t scale = 0;
  int32_t displacement = 0;
};

enum class Action : uint8_t {
  Other,  // goes on to the next instruction
  Padding,
  Move,         // `source` to the register `destination`
  LoadAddress,  // of `source`, likewise
  Add,          // the register `source`, if there is one, and `immediate` to `destination`
  Jump,         // to `target`
  Branch,       // likewise, on `condition`
  Call,         // likewise
  JumpThrough,  // to the address in `source`
  CallThrough,
};

struct Instruction {
  const std::byte* start = nullptr;
  uint8_t length = 0;
  Action action = Action::Other;
  bool is_wide = false;          // works on 64 bits
  bool only_writes = false;      // has no effect but to replace the whole of `writes`
  bool needs_alignment = false;  // of the stack pointer, perhaps
  RegisterSet reads = 0;         // at least those that it reads, or changes in part
  RegisterSet writes = 0;        // at least those that it changes
  int8_t destination = kNoRegister;
  Place source;
  int64_t immediate = 0;
  uint8_t condition = 0;
  const std::byte* target = nullptr;
};

// Gives nothing for a return, an operand relative to the instruction pointer, and anything unknown.
std::optional<Instruction> decode_instruction(const std::byte* code);

}  // namespace zinc::engine::copying
