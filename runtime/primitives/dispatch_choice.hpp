// How a program chooses the dispatch strategy of the one that follows it, as `zinc run` does.
#pragma once

#include <string>
#include <vector>

namespace zinc {

// There is one for the process, since it outlives each machine.
struct DispatchChoice {
  std::vector<std::string> (*names)() = nullptr;  // set by whoever makes the machines
  std::string next;                               // empty if no program has chosen
};

DispatchChoice& dispatch_choice();

}  // namespace zinc
