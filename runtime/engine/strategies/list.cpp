// The table of the strategies in list.def.
#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

#define ZINC_STRATEGY(name) extern const Strategy name##_strategy;
#include "runtime/engine/strategies/list.def"
#undef ZINC_STRATEGY

std::span<const Strategy* const> strategies() {
  static constexpr std::array kAll = {
#ifdef ZINC_CHECKED  // the one that compiles quickest with all the checks in
      &call_strategy,
#else
#define ZINC_STRATEGY(name) &name##_strategy,
#include "runtime/engine/strategies/list.def"
#undef ZINC_STRATEGY
#endif
  };
  return kAll;
}

}  // namespace zinc::engine
