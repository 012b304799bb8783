// The handlers as ordinary functions, which the profiler uses too.
#pragma once

#include <span>

#include "runtime/engine/core.hpp"

namespace zinc::engine {

// Returns whether to go on.
using HandlerFunction = bool (*)(Registers&);

std::span<const HandlerFunction> handler_functions();

}  // namespace zinc::engine
