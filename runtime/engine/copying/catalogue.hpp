// What the proof has found for each handler. It is made when a strategy first asks.
#pragma once

#include "runtime/engine/copying/proof.hpp"

namespace zinc::engine::copying {

#ifdef __x86_64__
inline constexpr bool kIsX86 = true;
#else
inline constexpr bool kIsX86 = false;
#endif

struct Movable {
  Body body;
  // Where it leads, faults and raises apart. A handler that branches has no such exit.
  std::optional<Exit> usual_exit;
};

// By handler. Nothing can be moved on a processor other than x86-64.
const std::vector<std::optional<Movable>>& catalogue();

}  // namespace zinc::engine::copying
