#include "runtime/libraries/tables.hpp"

namespace zinc {

std::span<const Primitive> num_primitives() { return {}; }

}  // namespace zinc
