// What can be learnt about a zincrun without timing it.
#pragma once

#include <string>
#include <vector>

#include "bench/child.hpp"
#include "bench/dispatch/files.hpp"
#include "bench/dispatch/results.hpp"

namespace bench {

// `script` runs the command, which it knows as "$@".
std::string output_through(const std::string& script, Command command);

std::string processor_name();
int handler_count();

// `tree` is a checkout, in which zincrun and its description have been built.
Path zincrun_in(const Path& tree);
Build describe_build(const Path& tree);

// The one that `zinc build --via-c` runs.
Build describe_c_compiler();

// In zincrun's own order, the default first.
std::vector<std::string> strategy_names(const Path& zincrun);

struct Attempt {
  std::string refusal;  // if the command failed: its first error, or else its first line
  double seconds;
};

Attempt attempt(Command command);

// Reads objdump's listing of x86-64 or AArch64 code.
Jumps count_jumps(const std::string& listing, const std::string& strategy);

// `runner` is zincrun with its options. Sets the size and the load time.
void measure_load(Command runner, const Path& image, Cell& cell);

}  // namespace bench
