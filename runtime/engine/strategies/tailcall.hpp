// The handlers of the `tailcall` strategy, which moved code and the sampling profiler use too.
#pragma once

#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

// The parameters are the Registers. The accumulator is passed as a word: as a Value, g++ 12 often
// parks it on the stack.
using TailFunction = void (*)(Code, Value*, Word, Value*, Core*, double);

// Its handler words are the addresses of such functions.
extern const Strategy tailcall_strategy;

}  // namespace zinc::engine
