// What can be learnt about a zincrun without timing it.
#pragma once

#include <string>
#include <vector>

#include "bench/child.hpp"
#include "bench/dispatch/files.hpp"
#include "bench/dispatch/results.hpp"

namespace bench {

std::string processor_name();
int handler_count();

// `tree` is a checkout, in which zincrun and its description have been built.
Path zincrun_in(const Path& tree);
Build describe_build(const Path& tree);

// In zincrun's own order, the default first.
std::vector<std::string> strategy_names(const Path& zincrun);

// What zincrun says if it will not run this image in this way; otherwise empty.
std::string refusal(const Path& zincrun, const std::string& strategy, const Path& image);

// Reads objdump's listing of x86-64 or AArch64 code.
Jumps count_jumps(const std::string& listing, const std::string& strategy);

// `runner` is zincrun with its options. Sets the size and the load time.
void measure_load(Command runner, const Path& image, Cell& cell);

// Slow, so the answer is kept under a digest of zincrun, the image and the arguments.
Profile profile_of(const Path& zincrun, Mode mode, const Path& image, const Command& arguments);

}  // namespace bench
