// From an instruction to the lines that its time is charged to.
#pragma once

#include <map>
#include <vector>

#include "runtime/bytecode/line_tables.hpp"
#include "runtime/engine/machine.hpp"

namespace zinc::profile {

class Sources {
 public:
  // As LineTables::place. An instruction that has no entry takes that of a neighbour, and in a
  // function without entries it has only the function's name.
  std::vector<bytecode::SourceFrame> frames(const engine::CodePoint& point);

 private:
  struct Tables {
    bytecode::LineTables lines;
    // By function and instruction: the instruction whose entry stands for it, or -1.
    std::map<size_t, std::vector<int64_t>> stand_ins{};
  };

  std::map<const bytecode::Image*, Tables> tables_;
};

}  // namespace zinc::profile
