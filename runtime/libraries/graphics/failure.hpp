#pragma once

#include "runtime/primitives/raise.hpp"

namespace zinc::graphics {

// Raises Graphic_failure.
[[noreturn]] inline void fail(std::string message) {
  throw Raise{"std/graphics.Graphic_failure", std::move(message)};
}

}  // namespace zinc::graphics
