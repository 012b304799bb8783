// Code that every function shares: the way in and out, and the slow paths.
#pragma once

#include "runtime/bytecode/reraises.hpp"
#include "runtime/native/writer.hpp"

namespace zinc::native {

// The C++ behind the routines. None throws.
struct Host {
  bool (*collect)(Context&);  // false if memory ran out
  // The stack limit was passed. False if the code cannot go on, as for a primitive that failed.
  bool (*stopped_in_loop)(Context&);
  bool (*stopped_at_entry)(Context&);
  Value (*comparison_exception)(Context&);      // Break or Invalid_argument
  Address (*adapter)(Context&, Value closure);  // null if memory ran out
  // The code of the function of that number. Null if it fails, as a primitive does.
  Address (*first_call)(Context&, uint32_t function);
  Address (*cross_barrier)(Context&, const Value* frame);
  // Of the handler whose frame is Context::frame, and whose exception is the first argument there.
  void (*keep_trace)(Context&, bytecode::Duty duty);
};

struct Routines {
  // Applies a closure to (). Returns the exception that escaped, or Value::none().
  Value (*enter)(Context*, Value closure) = nullptr;
  Address outermost_return = nullptr;
  Address barrier = nullptr;  // a diverted return address
  Address adapt = nullptr;    // stands in for an adapter that has not been made
  // Where a stub leads, with the number of its function in the scratch register.
  Address first_call = nullptr;
  // As `past_limit`, for a function that has no frame yet. Its entry is in the scratch register.
  Address past_limit_at_entry = nullptr;
  // With the exception in rax and Context::raised set. The first takes the handler's slot in edx.
  Address raise_kept = nullptr;
  Address raise_value = nullptr;
  decltype(Host::keep_trace) keep_trace = nullptr;

  // These are called, so that the return address says from where.
  Address collect = nullptr;     // preserves every register
  Address past_limit = nullptr;  // likewise, if it returns
  Address primitive_failed = nullptr;
  std::array<Address, engine::kFaults> faults{};

  [[nodiscard]] Address fault(engine::Fault which) const {
    return faults[static_cast<size_t>(which)];
  }
};

Routines write_routines(Writer& out, const Host& host);

}  // namespace zinc::native
