// Where a handler must copy the backtrace of its exception. A raise notes only its place and its
// frame, and the frames that it abandons stay in memory. So a handler need do nothing, unless it is
// about to write over them while the exception may yet be raised again.
#pragma once

#include <span>

#include "runtime/bytecode/verifier.hpp"

namespace zinc::bytecode {

// What an instruction owes to the exception that a handler holds in `slot`.
struct Duty {
  enum class Kind : uint8_t {
    None,
    Spare,         // the abandoned frames are whole, and must stay so
    Keep,          // first copy the backtrace, for a Reraise in this handler
    KeepForValue,  // likewise, but the exception is handed to other code, which may raise it
    Resume,        // a Reraise, which goes on from the copy
  };
  Kind kind = Kind::None;
  int32_t slot = 0;

  [[nodiscard]] bool keeps() const { return kind == Kind::Keep || kind == Kind::KeepForValue; }
};

class Duties {
 public:
  // Of a verified function. Calls and allocations are taken to write over the abandoned frames, and
  // so are the instructions that are listed in `overwriting`.
  Duties(const Function& function, const std::vector<State>& states,
         std::span<const size_t> overwriting = {});

  Duty operator[](size_t at) const { return duties_.empty() ? Duty{} : duties_[at]; }

 private:
  std::vector<Duty> duties_;  // empty if there is no handler
};

// Whether a Raise or Reraise names or builds its exception, which then has no earlier backtrace.
bool raises_afresh(const Function& function, const std::vector<State>& states, size_t at);

}  // namespace zinc::bytecode
