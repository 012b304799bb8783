// Native expansion: a machine that turns each function into x86-64 code at its first call.
#pragma once

#include <memory>

#include "runtime/code/unavailable.hpp"
#include "runtime/engine/machine.hpp"

namespace zinc::native {

struct Options {
  bool stress = false;    // collect at every allocation
  bool perf_map = false;  // name the code for perf, in /tmp/perf-PID.map
  bool sampled = false;   // for profile::measure
};

// If so, the system may still refuse executable memory.
bool is_built_in();

// Throws Unavailable.
std::unique_ptr<engine::Machine> make_machine(const Options& options,
                                              const std::vector<std::string>& command_line);

}  // namespace zinc::native
