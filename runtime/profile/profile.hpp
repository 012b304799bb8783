// `zinc run --profile`: where a program spends its processor time (docs/using/profiling.md).
#pragma once

#include <functional>
#include <string>

#include "runtime/engine/strategy.hpp"

namespace zinc::profile {

// For a new interpreter that is to be sampled. Null if this runtime has no profiler.
const engine::Strategy* sampled_strategy();

// Calls `run`, which runs a machine that was made to be sampled, and returns the report. That is
// empty in a child that the program has forked. Throws std::system_error if there is no timer.
std::string measure(const std::function<void()>& run);

// The same two for `zincrun --times`, whose report has a row for each handler.
const engine::Strategy* timed_strategy();
std::string time_instructions(const std::function<void()>& run);

}  // namespace zinc::profile
