// The functions that compiled C calls. No C++ exception leaves them.
#include "runtime/via_c/machine.hpp"
#include "runtime/via_c/via_c.hpp"

namespace zinc::via_c {
namespace {

CompiledMachine* machine = nullptr;

z_value compared(Value (*compare)(Value, Value), z_value a, z_value b) {
  try {
    const Value result = compare(Value::from_bits(a), Value::from_bits(b));
    if (result != Value::none()) return result.bits();
    return machine->failed_comparison(engine::Fault::FunctionalValue).bits();
  } catch (const std::bad_alloc&) {
    return machine->failed_comparison(engine::Fault::OutOfMemory).bits();
  }
}

}  // namespace

std::unique_ptr<engine::Machine> make_machine(const std::vector<std::string>& command_line) {
  auto made = std::make_unique<CompiledMachine>(command_line);
  machine = made.get();
  return made;
}

extern "C" {

z_state z;

uint32_t z_routine(uint32_t label) {
  while (label != Z_STOP && label < Z_ROUTINES) label = machine->routine(label);
  return label;
}

z_value z_collect(z_value* fp, z_value* hp, uint32_t site, uint32_t words) {
  const auto collect = [&] {
    machine->runtime().heap.make_room(words);
    return Value::unit();
  };
  return machine->serve({site, fp}, hp, collect).bits();
}

z_value z_serve_signals(z_value* fp, z_value* hp, uint32_t site) {
  return machine->serve({site, fp}, hp, [] { return machine->take_signals(); }).bits();
}

z_value z_primitive(z_value* fp, z_value* hp, uint32_t site, z_value* arguments, uint32_t number) {
  const auto call = [&] {
    return machine->bindings.primitives[number](machine->runtime(), as_values(arguments));
  };
  return machine->serve({site, fp}, hp, call).bits();
}

// The fields lie in the frame, where the collector keeps them current.
z_value z_large_block(z_value* fp, z_value* hp, uint32_t site, z_value* fields, z_value header) {
  const auto make = [&] {
    Heap& heap = machine->runtime().heap;
    const Value block = heap.block(Header(header).tag(), Header(header).size());
    for (size_t i = 0; i < block.size(); i++) heap.store(block.field(i), as_values(fields)[i]);
    return block;
  };
  return machine->serve({site, fp}, hp, make).bits();
}

z_value z_equal_values(z_value a, z_value b) { return compared(equal_values, a, b); }

z_value z_compare_values(z_value a, z_value b) { return compared(compare_values, a, b); }

void z_remember(z_value* place) { machine->runtime().heap.remember(*as_values(place)); }

void z_keep_trace(z_value* fp, int32_t slot, z_value exception, int by_value) {
  machine->traces.keep({as_values(fp), slot}, Value::from_bits(exception), by_value != 0,
                       CompiledMachine::raised(), Walk{});
  z.keeps_by_value = machine->traces.any_by_value ? 1 : 0;
}

void z_resume_trace(int32_t slot) {
  machine->traces.resume({as_values(z.raised_frame), slot}, CompiledMachine::raised());
}

void z_find_trace(z_value exception) {
  machine->traces.raise_value(Value::from_bits(exception), CompiledMachine::raised());
}

}  // extern "C"

}  // namespace zinc::via_c
