// The calls that led to an uncaught exception or a failed check (docs/using/backtraces.md).
#pragma once

#include <string>

#include "runtime/engine/machine.hpp"

namespace zinc::report {

// Whole lines; none if the program was stripped.
std::string backtrace(const engine::Machine& machine);

// The same for Machine::trace_kept, with only the frames of images that the program has added.
std::string kept_backtrace(engine::Machine& machine, Value exception);

}  // namespace zinc::report
