// What the numbers in an image's instructions stand for in a running program.
#pragma once

#include <vector>

#include "runtime/bytecode/image.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

struct Bindings {
  std::vector<Value> constants;  // a closure among them has yet to get its code
  std::vector<PrimitiveFunction> primitives;
};

// The image's tables must be verified. Throws bytecode::BadImage for an unknown primitive.
Bindings bind(const bytecode::Image& image, Statics& statics);

// The exceptions that instructions raise.
enum class Fault : uint8_t {
  OutOfMemory,
  FullStack,  // the same exception
  DivisionByZero,
  VectItem,
  VectAssign,
  NthChar,
  SetNthChar,
  FunctionalValue,
  Break,
};
inline constexpr size_t kFaults = static_cast<size_t>(Fault::Break) + 1;

Value exception_for(Fault fault, Statics& statics);

}  // namespace zinc::engine
