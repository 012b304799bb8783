// What the numbers in an image's instructions stand for in a running program.
#pragma once

#include <functional>
#include <vector>

#include "runtime/bytecode/verifier.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

struct Bindings {
  std::vector<Value> constants;  // Value::none() until `bind_constant` makes them
  std::vector<PrimitiveFunction> primitives;
};

// The image's tables must be verified. Throws bytecode::BadImage for an unknown primitive.
Bindings bind(const bytecode::Image& image, Statics& statics);

// Is passed each new closure, with the number of its function.
using GiveCode = std::function<void(Value, size_t)>;

// Makes a constant and its parts, unless that has been done. Throws bytecode::BadImage.
void bind_constant(const bytecode::Image& image, size_t index, Statics& statics, Bindings& bindings,
                   const GiveCode& give_code);
// The same for each constant that a function mentions. `shapes` is what the verifier made of it.
void bind_constants(const bytecode::Image& image, const bytecode::Function& function,
                    const bytecode::FrameShapes& shapes, Statics& statics, Bindings& bindings,
                    const GiveCode& give_code);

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
