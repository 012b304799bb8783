#include "runtime/libraries/tables.hpp"

namespace zinc {

std::span<const Primitive> str_primitives() { return {}; }

}  // namespace zinc
