// What expanded code and the C++ around it share.
//
// Conventions of the code: rsp is the ZINC stack, r14 the Context, r15 the top of the nursery, and
// r11 and xmm15 are scratch. Arguments go in kArgumentRegisters and then in Context::arguments, a
// closure in r10, a result or exception in rax. A call preserves no other register.
#pragma once

#include <array>
#include <cstdint>

#include "runtime/bytecode/image.hpp"
#include "runtime/engine/bindings.hpp"
#include "runtime/engine/slot_set.hpp"
#include "runtime/engine/traces.hpp"

namespace zinc::native {

// x86-64's own numbers for the general registers, then the xmm registers.
using Register = int8_t;
using RegisterSet = uint32_t;
inline constexpr Register kNoRegister = -1;
inline constexpr Register kRax = 0, kRcx = 1, kRdx = 2, kClosureRegister = 10, kFirstXmm = 16;
inline constexpr int kRegisters = 32;

inline constexpr std::array<Register, 10> kArgumentRegisters = {0, 3, 7, 6, 8, 9, 12, 13, 2, 1};
// In order of preference: division and shifts need the last two.
inline constexpr std::array<Register, 12> kGeneralRegisters = {0,  3,  7, 6,  8, 9,
                                                               12, 13, 5, 10, 2, 1};
inline constexpr std::array<Register, 15> kFloatRegisters = {16, 17, 18, 19, 20, 21, 22, 23,
                                                             24, 25, 26, 27, 28, 29, 30};
// Those that a C++ function may change.
inline constexpr RegisterSet kVolatileRegisters = 0x7FFF07C7;

constexpr RegisterSet only(Register reg) { return reg == kNoRegister ? 0 : RegisterSet{1} << reg; }

// Near slots may live in registers. Far ones are in memory wherever control joins or the collector
// runs.
using engine::kNearSlots;
using engine::slot_bit;
using engine::slots_below;
using engine::SlotSet;

// Calls `visit` with the number of each bit that is set, lowest first.
template <class Visit>
void each_bit(uint64_t bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

// Where the values are, at a call during which the collector may run.
struct Site {
  uint32_t key = 0;  // the return address, from the start of the code
  uint32_t frame_bytes = 0;
  uint64_t words = 0;  // of the frame, by number
  RegisterSet registers = 0;
  bool is_ordered = false;  // then words are numbered from the far end of the frame
  int32_t depth = 0;
  uint32_t instruction = 0;
  uint32_t wide = 0;  // if there are far slots: the frame's number in WideFrames
};

using Address = const std::byte*;

// Adapters for calls with the wrong number of arguments are found in a table by the number given
// and the arity. Its last row and column stand for all larger numbers.
inline constexpr int32_t kAdapterTable = 16;

// Here its address lies past the start of the instruction, like a return address.
using engine::Origin;

class NativeMachine;

// The globals follow it in memory. Arrays without an initialiser take no memory until used.
struct Context {  // NOLINT(*-member-init)
  Context(std::vector<std::string> command_line, bool stress)
      : runtime(std::move(command_line), stress) {}

  [[nodiscard]] Value* globals() { return reinterpret_cast<Value*>(this + 1); }

  Word stack_limit = 0;     // an interrupt raises it past any stack pointer
  Address* trap = nullptr;  // the frame word that holds the innermost handler's address
  Word nursery_start = 0;
  Word float_offset = Value::kFloatOffset;
  double float_scale = 0x1p640;  // what that offset multiplies a float of ordinary magnitude by
  Origin raised;
  Value* frame = nullptr;  // the stack pointer at the latest call that may collect
  Runtime runtime;

  Word wanted_words = 0;
  Word argument_count = 0;
  void* host_stack = nullptr;
  NativeMachine* machine = nullptr;
  // Code for the profiler has a landmark at every instruction, and notes its latest call of C++.
  bool sampled = false;
  struct {
    const Value* stack = nullptr;
    const Value* unaligned_stack = nullptr;  // if a routine called
  } host_call;
  engine::Traces traces{runtime};
  std::array<Value, kRegisters> saved;
  std::array<std::array<Address, kAdapterTable>, kAdapterTable> adapters;
  std::array<Value, bytecode::kMaxArity> arguments;  // of primitives too
};

}  // namespace zinc::native
