// What a handler does to the evidence. A raise notes only its place and its frame; the frames that
// it abandons stay in memory, for a backtrace to read if no handler wants the exception. That holds
// unless a handler's guard runs other code before the Reraise.
#pragma once

#include "runtime/bytecode/verifier.hpp"

namespace zinc::bytecode {

// What is still to be trusted at a Reraise.
enum class Evidence : uint8_t {
  Frames,   // the place of the raise, and each frame whose return address is still there
  Place,    // a guard has made frames of its own, which look as good as the abandoned ones
  Nothing,  // a guard may even have raised and caught another exception
};

// Both take the states of a verified function, and have an item for each instruction.

// Only the items of the Reraises have a meaning.
std::vector<Evidence> evidence_left(const Image& image, const Function& function,
                                    const std::vector<State>& states);

// Whether the instruction lies between the start of a handler and its Reraise.
std::vector<bool> handler_tests(const Function& function, const std::vector<State>& states);

}  // namespace zinc::bytecode
