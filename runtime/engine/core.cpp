#include "runtime/engine/core.hpp"

#include <new>

#include "runtime/engine/loader.hpp"
#include "runtime/primitives/signals.hpp"

namespace zinc::engine {

bool Core::make_room() {
  try {
    runtime.heap.make_room(wanted_words);
    return true;
  } catch (const std::bad_alloc&) {
    return false;
  }
}

Code Core::enter(size_t function, Value* frame) { return loader->enter(function, frame); }

// No site describes the frame here, so it passes for an empty one while its values are parked.
bool Core::serve_signals() {
  if (signals.due() == 0) return true;
  try {
    Parked parked(runtime.heap);
    for (const int32_t slot : loader->live_slots(offset(pc))) parked.add(fp[-1 - slot]);
    pc = finished;
    return run_handlers(runtime);
  } catch (const std::bad_alloc&) {
    runtime.raised = runtime.out_of_memory;
    return false;
  }
}

// The fields lie on the stack, where the collector keeps them current.
Value Core::large_block(Tag tag, std::span<const Value> fields) {
  try {
    const Value block = runtime.heap.block(tag, fields.size());
    for (size_t i = 0; i < fields.size(); i++) runtime.heap.store(block.field(i), fields[i]);
    return block;
  } catch (const std::bad_alloc&) {
    return Value::none();
  }
}

}  // namespace zinc::engine
