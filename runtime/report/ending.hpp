// What is done and said when a program ends.
#pragma once

#include "runtime/engine/machine.hpp"
#include "runtime/primitives/fatal.hpp"

namespace zinc::report {

inline constexpr int kRefused = 1;
inline constexpr int kFailed = kFailedStatus;
inline constexpr int kCheckFailed = 3;

// Writes a line to standard error.
void complain(const std::string& message);

// Both return the status of the process. Output is flushed first, so that it precedes any message.
int finish(engine::Machine& machine, std::optional<Value> uncaught);
int finish(engine::Machine& machine, const CheckFailure& failure);

void show_collections(const HeapStats& stats);

}  // namespace zinc::report
