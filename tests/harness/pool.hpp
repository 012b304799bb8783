// Runs cases side by side.
#pragma once

#include <vector>

#include "tests/harness/cases.hpp"
#include "tests/harness/progress.hpp"

namespace zinc::harness {

// Starts the cases in their order, and returns when all have ended.
void run_cases(const std::vector<Case>& cases, int jobs, int time_limit_seconds,
               Progress& progress);

}  // namespace zinc::harness
