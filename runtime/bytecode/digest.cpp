#include "runtime/bytecode/digest.hpp"

// Compiled in, here alone, so that no program needs the library.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace zinc::bytecode {

uint64_t checksum(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

std::string digest(std::string_view bytes) {
  XXH128_canonical_t canonical;
  XXH128_canonicalFromHash(&canonical, XXH3_128bits(bytes.data(), bytes.size()));
  return {std::begin(canonical.digest), std::end(canonical.digest)};
}

}  // namespace zinc::bytecode
