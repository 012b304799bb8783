#include "runtime/libraries/tables.hpp"

namespace zinc {

std::span<const Primitive> graphics_primitives() { return {}; }

}  // namespace zinc
