// Fusion: from a function's verified stack code to operations that name their operands.
#pragma once

#include "runtime/engine/bindings.hpp"
#include "runtime/engine/fused.hpp"
#include "runtime/engine/symbolic_stack.hpp"

namespace zinc::engine {

// Replaces the content of `out`. Without `fold`, every base instruction that has work to do gets
// operations of its own; one that only moves the stack pointer, such as Push, gets none.
// Without `liveness` the sites are rough, and the code is the same.
void fuse(const bytecode::Image& image, size_t function, const bytecode::FrameShapes& shapes,
          const Bindings& bindings, std::span<const CodeOffset> globals, bool fold,
          const Liveness* liveness, WideFrames& wide_frames, FusedFunction& out);

}  // namespace zinc::engine
