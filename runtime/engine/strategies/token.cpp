// Token threading: an instruction begins with the number of its handler, and every handler ends
// with its own jump through a table.
#include "runtime/engine/step.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine::token_dispatch {

[[gnu::flatten]] void run(Registers start) {
#define ZINC_ADDRESS(id) &&handler_##id,
  static const void* const kLabels[] = {ZINC_EACH_HANDLER(ZINC_ADDRESS)};
  Registers r = start;
  goto* kLabels[read<Word>(r.pc)];

#define ZINC_HANDLER(id)                               \
  handler_##id : if constexpr (id < kHandlers.count) { \
    if (step<id>(r) == Flow::Stop) return;             \
    goto* kLabels[read<Word>(r.pc)];                   \
  }
  ZINC_EACH_HANDLER(ZINC_HANDLER)
#undef ZINC_HANDLER
#undef ZINC_ADDRESS
}

}  // namespace zinc::engine::token_dispatch

namespace zinc::engine {
extern const Strategy token_strategy = {"token", handler_number, token_dispatch::run};
}
