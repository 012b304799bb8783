// Finds the engines that can run on this machine.
#pragma once

#include "bench/dispatch/experiment.hpp"

namespace bench {

// Results that have no rows yet. A note names each engine that is refused, with its reason.
Results find_engines(const Plan& plan, const Path& scratch);

}  // namespace bench
