#pragma once

#include <stdexcept>

namespace zinc {

// Why an engine that makes machine code cannot run here.
struct Unavailable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace zinc
