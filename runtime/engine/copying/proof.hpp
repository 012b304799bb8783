// Proves that a handler's machine code can be moved, and takes it apart for moving.
//
// A handler of the `tailcall` strategy gets the code pointer in rdi and the Core in r8, and ends by
// jumping to the handler word that rdi then points at. The proof follows every path from its entry.
// Each instruction must be one that the decoder accepts, and each path must end in that jump. What
// rdi holds there tells where the path leads.
#pragma once

#include <optional>
#include <vector>

#include "runtime/engine/copying/decoder.hpp"

namespace zinc::engine::copying {

struct Exit {
  enum class To : uint8_t {
    Next,      // the instruction that follows
    Target,    // the one that an operand names; rdi may not have been set
    Routine,   // one that the Core names: a collection or a fault
    Anywhere,  // as after a return
  };

  To to = To::Anywhere;
  int32_t operand = 0;  // of a Target: its distance from the start of the instruction

  bool operator==(const Exit&) const = default;
};

// Straight code, without the jump that ends it.
struct Block {
  struct Call {
    size_t before;  // a place in `code`
    const std::byte* callee;
  };

  std::vector<std::byte> code;  // means the same anywhere
  std::vector<Call> calls;      // the direct ones, which are left out of `code`
  std::optional<Exit> exit;
  // Without an exit, it ends in a conditional jump. These two are blocks.
  uint8_t condition = 0;
  size_t taken = 0;
  size_t not_taken = 0;

  bool reaches_next = false;
  bool is_cold = true;  // leads only to routines

  [[nodiscard]] bool only_jumps() const {
    return exit && exit->to == Exit::To::Target && code.empty() && calls.empty();
  }
};

struct Body {
  std::vector<Block> blocks;  // the entry first
  bool needs_alignment = false;
};

// `size` is that of the instruction which the handler runs. Gives nothing if the proof fails.
std::optional<Body> prove_movable(const std::byte* handler, size_t size);

}  // namespace zinc::engine::copying
