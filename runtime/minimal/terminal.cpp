// In place of runtime/terminal/: no line editor, so no libedit.
#include "runtime/primitives/bind.hpp"

namespace zinc {

std::span<const Primitive> editor_primitives() { return {}; }

}  // namespace zinc
