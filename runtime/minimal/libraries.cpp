// In place of runtime/libraries/.
#include "runtime/primitives/bind.hpp"

namespace zinc {

const Primitive* find_library_primitive(std::string_view /*name*/) { return nullptr; }

}  // namespace zinc
