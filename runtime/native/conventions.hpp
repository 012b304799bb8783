// Raw floats across calls. In bytecode every argument and result is a value. But where a call of a
// known function would box an argument, or unbox the result, native code calls a variant of that
// function, expanded for the purpose, which takes or gives the float in a vector register.
#pragma once

#include <unordered_map>

#include "runtime/bytecode/verifier.hpp"

namespace zinc::native {

// The default one is that of closures: nothing is raw.
struct Convention {
  uint16_t raw_arguments = 0;  // if bit i is set, argument i is in xmm register i
  bool raw_result = false;     // it is in xmm0

  [[nodiscard]] bool is_raw(int64_t argument) const {
    return argument < 16 && (raw_arguments >> argument & 1) != 0;
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the implicit 0 for a pointer
  friend auto operator<=>(Convention, Convention) = default;
};

class Conventions {
 public:
  // All that may be raw in a call of this function. Any part of that will do as well.
  Convention offered(const bytecode::Image& image, size_t function);

 private:
  std::unordered_map<const bytecode::Function*, Convention> known_;
};

}  // namespace zinc::native
