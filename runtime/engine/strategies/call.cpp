// Call threading: an instruction begins with the address of a function, which a loop calls. The
// machine's registers live in memory.
#include "runtime/engine/strategies/call.hpp"

#include "runtime/engine/step.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine::call_dispatch {

struct Handlers {
  template <HandlerId Id>
  [[gnu::flatten]] static bool handle(Registers& __restrict r) {
    return step<Id>(r) != Flow::Stop;
  }
};

void run(Registers r) {
  while (read<HandlerFunction>(r.pc)(r)) {
  }
}

}  // namespace zinc::engine::call_dispatch

namespace zinc::engine {

std::span<const HandlerFunction> handler_functions() {
  return kHandlerFunctions<call_dispatch::Handlers>;
}

extern const Strategy call_strategy = {"call", handler_address<call_dispatch::Handlers>,
                                       call_dispatch::run};

}  // namespace zinc::engine
