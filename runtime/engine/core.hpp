// The state that running code can reach. A Core lies at the start of the region that holds the code
// and the globals, so one register leads to all three, and a code address fits 32 bits.
#pragma once

#include <array>
#include <cstring>

#include "runtime/engine/bindings.hpp"
#include "runtime/engine/stack.hpp"
#include "runtime/engine/traces.hpp"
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

// The routines for calls with the wrong number of arguments, for one number n.
struct ArityRoutines {
  CodeOffset mismatch;  // the function does not take the n arguments in the frame
  // The code of a partial application that lacks n arguments, and holds one, two or more.
  std::array<CodeOffset, 3> resume;
  CodeOffset rest;  // a return address that applies the result to n more
};

class Interrupts;
class Loader;

struct Core {
  Core(std::vector<std::string> command_line, bool stress)
      : runtime(std::move(command_line), stress) {}

  [[nodiscard]] Code at(CodeOffset offset) const { return reinterpret_cast<Code>(this) + offset; }
  [[nodiscard]] CodeOffset offset(Code code) const { return code - at(0); }
  [[nodiscard]] Value& global(CodeOffset offset) {
    return *reinterpret_cast<Value*>(reinterpret_cast<std::byte*>(this) + offset);
  }

  // Out of line, so that handlers stay small. Memory that runs out gives false, null or none.
  bool make_room();
  Code enter(size_t function, Value* frame);
  Value large_block(Tag tag, std::span<const Value> fields);
  // Runs the handlers that are due, at the entry or loop head `pc`. The result is run_handlers'.
  bool serve_signals();
  void keep_trace(Catcher catcher, Value exception, bool by_value);  // in tracer.cpp

  Value* stack_limit = nullptr;
  Value* trap = nullptr;
  Runtime runtime;

  // The registers, as of the last slow path or primitive.
  Code pc = nullptr;
  Value* fp = nullptr;
  double float_accumulator = 0;
  size_t wanted_words = 0;
  bool uncaught = false;  // then the exception is runtime.raised
  Origin raised;

  // One-instruction routines that handlers go to for their slow paths.
  Code collect = nullptr;
  Code finished = nullptr;
  Code escaped = nullptr;  // the outermost handler
  std::array<Code, kFaults> faults{};
  std::vector<ArityRoutines> arities;
  Stack stack{runtime.heap.stack()};
  Interrupts* interrupts = nullptr;
  Loader* loader = nullptr;
  Traces traces{runtime};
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
