// Tells the programs that end too soon to repay the start of a native machine.
#pragma once

#include "runtime/bytecode/image.hpp"

namespace zinc {

// Whether it is certain that the image's entry returns after a few hundred instructions. The image
// need not be verified. Throws bytecode::BadImage.
bool is_brief(const bytecode::Image& image);

}  // namespace zinc
