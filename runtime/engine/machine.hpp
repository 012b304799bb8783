// A machine loads images and runs them: by interpreting, or by expanding them to native code.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/bytecode/image.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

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

  // The functions that were running at the last raise or failed check, innermost first.
  [[nodiscard]] virtual std::vector<std::string> active_functions(size_t most) const = 0;

  virtual Runtime& runtime() = 0;
};

}  // namespace zinc::engine
