// The text of a profile.
#pragma once

#include <string>

#include "runtime/profile/samples.hpp"

namespace zinc::profile {

std::string listing(const std::vector<Sample>& samples, Probe& probe);

}  // namespace zinc::profile
