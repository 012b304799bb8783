// The machine of a program that was compiled through C (docs/using/via-c.md).
#pragma once

#include <memory>

#include "runtime/engine/machine.hpp"

namespace zinc::via_c {

// This function is null unless such a program is linked. The machine loads only that one's image.
[[gnu::weak]] std::unique_ptr<engine::Machine> make_machine(
    const std::vector<std::string>& command_line);

}  // namespace zinc::via_c
