// The cases that are files in the tree (docs/internals/testing.md).
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tests/harness/images.hpp"
#include "tests/harness/process.hpp"

namespace zinc::harness {

// A way to run the programs, other than `zinc run`.
struct Variant {
  std::string name;
  Path runtime;
  Words runtime_flags{};
  Words compiler_flags{};
  Words environment{};
  Words except{};  // globs for the paths of the programs that it leaves out
  // Of the others it runs a sample: in each suite, every `stride`th from number `first` on.
  size_t stride = 1;
  size_t first = 0;
  // The flags make an executable, which is built in `environment`. `runtime` may then be empty.
  bool through_c = false;
};

struct Setup {
  Path root;
  std::vector<Variant> variants;
  bool update = false;    // rewrite expected files that differ
  bool long_run = false;  // add the long cases, and run every scenario at its full size
  mutable Images images{};
};

struct Case {
  std::string name;
  std::string tag;
  std::function<void(const Scratch&)> check;  // throws Failure
};

// The cases refer to the setup.
std::vector<Case> find_cases(const Setup& setup);

}  // namespace zinc::harness
