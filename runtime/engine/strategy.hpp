// A way of getting from one handler to the next. The code of strategy NAME is in the namespace
// NAME_dispatch, which is how its indirect jumps are found and counted.
#pragma once

#include <span>
#include <string_view>

#include "runtime/engine/core.hpp"

namespace zinc::engine {

struct Strategy {
  std::string_view name;
  // What the loader writes at the start of an instruction that this handler is to run.
  Word (*handler_word)(size_t handler);
  // Runs until a step gives Flow::Stop.
  void (*run)(Registers registers);
  // If it counts as it runs: what it has counted since the last call.
  std::string (*report)() = nullptr;
};

inline Word handler_number(size_t handler) { return handler; }

// The default comes first.
std::span<const Strategy* const> strategies();

// The strategy of `zincrun --profile`. The minimal runtime has none.
const Strategy* profiler();

}  // namespace zinc::engine
