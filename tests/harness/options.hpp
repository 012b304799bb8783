// The test program's command line. A wrong one throws std::invalid_argument.
#pragma once

#include <string>
#include <vector>

#include "tests/harness/cases.hpp"

namespace zinc::harness {

inline constexpr const char* kUsage = R"(Usage: build/tests/run [PATTERN...] [OPTION...]

Runs the cases that match a pattern, or all of them. A case is named TAG:PATH. A pattern is [TAG]
or a name with wildcards; ~PATTERN leaves cases out, and a comma separates patterns.

  --long                adds the [long] cases, and runs every scenario at its full size
  --list                prints the names, and runs nothing
  --slowest N           prints the processor time of each tag, and of the N slowest cases
  --update              rewrites the expected files that differ
  --jobs N              cases to run at once (default: one for each core)
  --time-limit SECONDS  for each command (default 180, and 900 with --long)
  --runtime FILE        the zincrun of the [custom] variant
  --runtime-flag FLAG   its flag, with or without the dashes
  --compiler-flag FLAG  its compiler's flag, likewise
  --via-c SCHEME        adds [via-c] and [via-c-stress]; --runtime is then their emulator
)";

struct Options {
  Words patterns;
  bool help = false;
  bool long_run = false;
  bool list = false;
  bool update = false;
  int slowest = 0;
  int jobs = 0;
  int time_limit_seconds = 0;
  std::string runtime;
  std::string scheme;
  Words runtime_flags;
  Words compiler_flags;
};

Options read_options(const Words& arguments);

// A pattern that matches no case is an error, so that a renamed folder cannot go untested.
std::vector<Case> choose(std::vector<Case> cases, const Words& patterns);

}  // namespace zinc::harness
