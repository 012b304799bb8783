// Samples a run, through the current probe.
#pragma once

#include <functional>
#include <string>

#include "runtime/profile/samples.hpp"

namespace zinc::profile {

// Returns what `list` makes of the samples, or nothing in a child that the program has forked.
// Throws std::system_error if there is no timer.
std::string sample(const std::function<void()>& run,
                   std::string (*list)(const std::vector<Sample>&));

}  // namespace zinc::profile
