// Fusion: from a function's verified stack code to operations that name their operands.
#pragma once

#include "runtime/engine/fused.hpp"
#include "runtime/engine/symbolic_stack.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

// What the numbers in an image's instructions stand for.
struct Bindings {
  std::vector<Value> constants;
  std::vector<PrimitiveFunction> primitives;
  std::span<const CodeOffset> globals;
};

// Replaces the content of `out`. Without `fold`, every base instruction gets operations of its own.
void fuse(const bytecode::Image& image, size_t function, const bytecode::FrameShapes& shapes,
          const Bindings& bindings, bool fold, FusedFunction& out);

}  // namespace zinc::engine
