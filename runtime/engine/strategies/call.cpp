// Call threading: an instruction begins with the address of a function, which a loop calls. The
// machine's registers live in memory.
#include "runtime/engine/strategies/call.hpp"

#include "runtime/engine/step.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine::call_dispatch {

template <HandlerId Id>
[[gnu::flatten]] bool handle(Registers& __restrict r) {
  return step<Id>(r) != Flow::Stop;
}

template <size_t... Id>
constexpr std::array<HandlerFunction, sizeof...(Id)> functions(std::index_sequence<Id...> /*ids*/) {
  return {handle<Id>...};
}

constexpr auto kFunctions = functions(std::make_index_sequence<kHandlers.count>());

Word handler_word(size_t handler) { return reinterpret_cast<Word>(kFunctions.at(handler)); }

void run(Registers r) {
  while (read<HandlerFunction>(r.pc)(r)) {
  }
}

}  // namespace zinc::engine::call_dispatch

namespace zinc::engine {

std::span<const HandlerFunction> handler_functions() { return call_dispatch::kFunctions; }

extern const Strategy call_strategy = {"call", call_dispatch::handler_word, call_dispatch::run};

}  // namespace zinc::engine
