// The state that running code can reach. A Core lies at the start of the region that holds the code
// and the globals, so one register leads to all three, and a code address fits 32 bits.
#pragma once

#include <array>
#include <cstring>

#include "runtime/engine/stack.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

using Code = const std::byte*;

template <class T>
[[gnu::always_inline]] inline T read(Code at) {
  T datum;
  std::memcpy(&datum, at, sizeof datum);
  return datum;
}

// A function's arity is kept just before its first instruction.
[[gnu::always_inline]] inline int32_t arity_of(Code entry) { return read<int32_t>(entry - 4); }

// One-instruction routines that handlers go to for their slow paths. From OutOfMemory on, each
// raises an exception.
enum class Service : uint8_t {
  Collect,
  Barrier,
  Finished,
  Uncaught,
  OutOfMemory,
  DivisionByZero,
  VectItem,
  VectAssign,
  NthChar,
  SetNthChar,
  FunctionalValue,
  Break,
};
inline constexpr size_t kServices = static_cast<size_t>(Service::Break) + 1;

// The routines for calls with the wrong number of arguments, for one number n.
struct ArityRoutines {
  CodeOffset mismatch;  // the function does not take the n arguments in the frame
  CodeOffset resume;    // the code of a partial application that lacks n arguments
  CodeOffset rest;      // a return address that applies the result to n more
};

class Interrupts;

struct Core {
  Core(std::vector<std::string> command_line, bool stress)
      : runtime(std::move(command_line), stress) {}

  [[nodiscard]] Code at(CodeOffset offset) const { return reinterpret_cast<Code>(this) + offset; }
  [[nodiscard]] CodeOffset offset(Code code) const { return code - at(0); }
  [[nodiscard]] Value& global(CodeOffset offset) {
    return *reinterpret_cast<Value*>(reinterpret_cast<std::byte*>(this) + offset);
  }
  [[nodiscard]] Code service(Service which) const { return services[static_cast<size_t>(which)]; }

  // Out of line, so that handlers stay small. Memory that runs out gives false, or Value::none().
  bool make_room();
  Value large_block(Tag tag, std::span<const Value> fields);

  Value* stack_limit = nullptr;
  Value* trap = nullptr;
  Runtime runtime;

  // The registers, as of the last slow path, primitive or raise.
  Code pc = nullptr;
  Value* fp = nullptr;
  double float_accumulator = 0;
  size_t wanted_words = 0;
  bool uncaught = false;  // then the exception is runtime.raised

  std::array<Code, kServices> services{};
  std::vector<ArityRoutines> arities;
  Stack stack;
  Interrupts* interrupts = nullptr;
};

// Every dispatch strategy keeps these in the processor's registers.
struct Registers {
  Code pc;
  Value* fp;
  Value accumulator;
  Value* heap_top;
  Core* core;
  double float_accumulator;
};

// Where control goes after an operation.
enum class Flow : uint8_t { Next, Jump, Stop };

}  // namespace zinc::engine
