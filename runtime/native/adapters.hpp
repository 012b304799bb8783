// What to do when a closure gets the wrong number of arguments, written in bytecode and expanded
// like any other function.
#pragma once

#include "runtime/bytecode/image.hpp"

namespace zinc::native {

// Function 0 takes the arguments given, and the closure in place of its own.
bytecode::Image adapter_image(int64_t given, int64_t arity);

}  // namespace zinc::native
