// Running another program, and timing it.
#pragma once

#include <string>
#include <vector>

namespace bench {

using Command = std::vector<std::string>;

struct Run {
  std::string output;
  double seconds;  // of processor time, user and system, with that of its own children
};

// Throws std::runtime_error, naming the command, unless it starts and ends with status 0.
Run run_child(const Command& command);

}  // namespace bench
