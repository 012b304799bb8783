// The hashes that stored formats and the fixpoint use. They come from xxHash.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace zinc::bytecode {

// XXH3-64.
uint64_t checksum(std::string_view bytes);

// XXH3-128, as 16 bytes, the most significant first.
std::string digest(std::string_view bytes);

}  // namespace zinc::bytecode
