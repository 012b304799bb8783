// A C++ exception may pass through moved code: a comparison throws when it runs out of memory. So
// the unwinder must be told about that code. It need not follow the pushes of each handler: `run`
// saves every register that it must preserve, and leaves its stack pointer in a variable.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace zinc::engine::copying {

// While this lives, an exception in that range of addresses goes straight back to `run`.
class Unwinding {
 public:
  Unwinding(const std::byte* start, size_t bytes);
  ~Unwinding();
  Unwinding(const Unwinding&) = delete;
  Unwinding& operator=(const Unwinding&) = delete;

 private:
  std::vector<uint8_t> table_;  // in the format of .eh_frame
};

}  // namespace zinc::engine::copying
