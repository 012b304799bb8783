// Which slots of a frame may still be read, before each instruction. The collector scans no others,
// so a value is freed after its last use, whatever functions the compiler has merged into the
// frame.
#pragma once

#include <span>
#include <vector>

#include "runtime/bytecode/verifier.hpp"
#include "runtime/engine/slot_set.hpp"

namespace zinc::engine {

// The accumulator counts as the slot above the top one. Under a trap, all that its handler reads is
// live.
class Liveness {
 public:
  // `shapes` is what the verifier made of the function.
  void analyse(const bytecode::Image& image, const bytecode::Function& function,
               const bytecode::FrameShapes& shapes);

  // Slots are analysed in bands of 64. Those above the last band count as live.
  [[nodiscard]] size_t bands() const { return sets_.size() / instructions_; }
  // Bit i is for slot 64 * band + i.
  [[nodiscard]] SlotSet before(size_t at, size_t band = 0) const {
    return sets_[band * instructions_ + at];
  }

 private:
  std::vector<SlotSet> sets_;
  size_t instructions_ = 1;
};

}  // namespace zinc::engine
