// One loop around a switch: an instruction begins with the number of its handler, and all of them
// share the loop's indirect jump.
#include "runtime/engine/step.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine::switch_dispatch {

[[gnu::flatten]] void run(Registers start) {
  Registers r = start;
  for (;;) {
#define ZINC_CASE(id)                        \
  case id:                                   \
    if constexpr (id < kHandlers.count) {    \
      if (step<id>(r) == Flow::Stop) return; \
      break;                                 \
    }                                        \
    __builtin_unreachable();
    switch (read<Word>(r.pc)) {
      ZINC_EACH_HANDLER(ZINC_CASE)
#undef ZINC_CASE
      default:
        __builtin_unreachable();
    }
  }
}

}  // namespace zinc::engine::switch_dispatch

namespace zinc::engine {
extern const Strategy switch_strategy = {"switch", handler_number, switch_dispatch::run};
}
