#include "runtime/primitives/signals.hpp"

#include "runtime/primitives/bind.hpp"

namespace zinc {

void hold_signals(Runtime& runtime, bool held) {
  signals.held = held;
  if (signals.arrived != 0) runtime.review_signals();
}

void install_handler(Runtime& runtime, int number, const Root& holder) {
  if (runtime.signal_handlers->is_int()) runtime.signal_handlers.set(runtime.heap.block(0, NSIG));
  runtime.heap.store(runtime.signal_handlers->field(number), holder->field(0));
  signals.handled |= Signals::only(number);
  runtime.catch_signal(number);
}

bool run_handlers(Runtime& runtime) {
  while (const uint64_t due = signals.due()) {
    const int number = std::countr_zero(due);
    signals.running |= Signals::only(number);
    signals.arrived &= ~Signals::only(number);
    runtime.review_signals();
    const bool returned = runtime.call_back(runtime.signal_handlers->field(number));
    signals.running &= ~Signals::only(number);
    runtime.review_signals();
    if (!returned) return false;
  }
  return true;
}

bool tries_again(Runtime& runtime, const Raise& raise, std::span<const Value> arguments) {
  if (raise.key != kGivesWay) {
    deliver(runtime, raise);
    return false;
  }
  try {
    Parked parked(runtime.heap);
    // NOLINTNEXTLINE(*-const-cast): they lie in the engine's own memory
    for (const Value& argument : arguments) parked.add(const_cast<Value&>(argument));
    return run_handlers(runtime);
  } catch (const std::bad_alloc&) {
    runtime.raised = runtime.out_of_memory;
    return false;
  }
}

}  // namespace zinc
