// The primitives of the libraries that the stages do not use: a folder and a table for each.
#pragma once

#include "runtime/primitives/bind.hpp"

namespace zinc {

std::span<const Primitive> graphics_primitives();
std::span<const Primitive> num_primitives();
std::span<const Primitive> unix_primitives();

}  // namespace zinc
