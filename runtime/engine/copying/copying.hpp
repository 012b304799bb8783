// What the strategies `subroutine` and `copy` are made of. Both move the machine code of the
// `tailcall` strategy's handlers (docs/internals/dispatch.md). Operands stay in the threaded code,
// and its handler words lead to the moved code, so moved and unmoved handlers can follow one
// another.
#pragma once

#include "runtime/engine/strategy.hpp"

namespace zinc::engine::copying {

enum class Technique : uint8_t {
  Call,  // an instruction becomes a call to the one copy of its handler
  Copy,  // it becomes a copy of its own
};

// Throws Unavailable.
std::unique_ptr<CodeMaker> make_copier(Technique technique, Core& core, bool sequences);

template <Technique T>
std::unique_ptr<CodeMaker> copier(Core& core, bool sequences) {
  return make_copier(T, core, sequences);
}

// The handler where the C++ compiler put it.
Word original_handler(size_t handler);
std::vector<bool> moved_handlers();
void run(Registers registers);

}  // namespace zinc::engine::copying
