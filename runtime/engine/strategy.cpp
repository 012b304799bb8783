#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

extern const Strategy kThreaded;
extern const Strategy kCall;

std::span<const Strategy* const> strategies() {
#ifdef ZINC_CHECKED
  static constexpr std::array kAll = {&kCall};
#else
  static constexpr std::array kAll = {&kThreaded};
#endif
  return kAll;
}

}  // namespace zinc::engine
