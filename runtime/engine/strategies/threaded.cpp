// Direct threading: an instruction begins with the address of its handler, and every handler ends
// with its own indirect jump to the next.
#include "runtime/engine/step.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine::threaded_dispatch {

// A label has an address only inside its function: given no code, this returns the table of them.
[[gnu::noinline, gnu::flatten]] const void* const* interpret(Registers start) {
#define ZINC_ADDRESS(id) &&handler_##id,
  static const void* const kLabels[] = {ZINC_EACH_HANDLER(ZINC_ADDRESS)};
  if (start.pc == nullptr) return kLabels;
  Registers r = start;
  goto* read<void*>(r.pc);

#define ZINC_HANDLER(id)                               \
  handler_##id : if constexpr (id < kHandlers.count) { \
    if (step<id>(r) == Flow::Stop) return nullptr;     \
    goto* read<void*>(r.pc);                           \
  }
  ZINC_EACH_HANDLER(ZINC_HANDLER)
#undef ZINC_HANDLER
  return nullptr;
}

Word handler_word(size_t handler) {
  static const void* const* const kLabels = interpret({});
  return reinterpret_cast<Word>(kLabels[handler]);
}

void run(Registers registers) { interpret(registers); }

}  // namespace zinc::engine::threaded_dispatch

namespace zinc::engine {

extern const Strategy threaded_strategy = {"threaded", threaded_dispatch::handler_word,
                                           threaded_dispatch::run};

}  // namespace zinc::engine
