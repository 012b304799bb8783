// In place of runtime/engine/strategies/list.cpp and the profiler: threaded code alone.
#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

extern const Strategy threaded_strategy;

std::span<const Strategy* const> strategies() {
  static constexpr std::array kAll = {&threaded_strategy};
  return kAll;
}

const Strategy* profiler() { return nullptr; }

}  // namespace zinc::engine
