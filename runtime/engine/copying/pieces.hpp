// Divides a function among handlers.
#pragma once

#include "runtime/engine/fused.hpp"

namespace zinc::engine::copying {

// The instructions that one handler runs.
struct Piece {
  size_t handler;
  CodeOffset start;
  bool is_entered;  // by a jump, a call or a return
  bool is_loop_head;
};

// `starts` are those of the function's instructions. A sequence stops short of a place that is
// entered, so that each such place begins a piece.
std::vector<Piece> divide(const FusedFunction& function, std::span<const CodeOffset> starts,
                          bool sequences);

}  // namespace zinc::engine::copying
