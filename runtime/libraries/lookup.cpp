#include "runtime/libraries/tables.hpp"

namespace zinc {

const Primitive* find_library_primitive(std::string_view name) {
  return find_among({graphics_primitives(), num_primitives(), unix_primitives()}, name);
}

}  // namespace zinc
