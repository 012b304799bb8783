// A machine loads images and runs them: by interpreting, or by expanding them to native code.
#pragma once

#include <optional>

#include "runtime/bytecode/image.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

struct CodePoint {
  const bytecode::Image* image = nullptr;  // null in the machine's own routines
  uint32_t function = 0;
  uint32_t instruction = 0;

  bool operator==(const CodePoint&) const = default;
};

// Is shown the frames that led to an exception, innermost first.
class FrameVisitor {
 public:
  virtual ~FrameVisitor() = default;

  virtual void frame(const CodePoint& point) = 0;
  // Some may be missing here.
  virtual void gap() = 0;
  // The exception was caught in the last frame, and the next one raised it again.
  virtual void raised_again() = 0;
};

class Machine {
 public:
  virtual ~Machine() = default;

  // Adds an image to what is loaded, and returns the closure of its entry. Throws
  // bytecode::BadImage; so may `run`, unless the whole image has been verified.
  virtual Value load(bytecode::Image image) = 0;

  // Applies a closure to (). Returns the exception that escaped, if one did; a call of `exit` sets
  // runtime().exit_status.
  virtual std::optional<Value> run(Value closure) = 0;

  // Translates whatever has not been yet, and returns the size of all the code in bytes.
  virtual size_t translate_all() = 0;

  // After `run` has returned an exception or thrown a CheckFailure, and before it runs again.
  virtual void trace(FrameVisitor& visitor) const = 0;
  // Likewise: whether the exception was first raised because the stack was full.
  [[nodiscard]] virtual bool stack_ran_out() const = 0;
  // At any time: the frames from where an exception was raised out to the latest handler that kept
  // its backtrace by value (traces.hpp). There are none if that has been forgotten.
  virtual void trace_kept(Value exception, FrameVisitor& visitor) = 0;

  virtual Runtime& runtime() = 0;
};

}  // namespace zinc::engine
