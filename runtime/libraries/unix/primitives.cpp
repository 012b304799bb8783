#include "runtime/libraries/tables.hpp"

namespace zinc {

std::span<const Primitive> unix_primitives() { return {}; }

}  // namespace zinc
