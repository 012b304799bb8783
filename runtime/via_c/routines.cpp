// The labels that belong to the runtime. Each finds the registers in `z` and `z_arguments`, leaves
// them there, and gives the label that comes next.
#include <algorithm>

#include "runtime/primitives/signals.hpp"
#include "runtime/via_c/machine.hpp"

namespace zinc::via_c {
namespace {

// A partial application holds this, the function, and the arguments so far. Its arity reads as 0,
// so that every call of it comes to Z_MISMATCH.
constexpr Value kPartialCode = Value::integer(Z_MISMATCH);
constexpr size_t kPartialFields = 2;

uint32_t raise_at(Frame frame, Value exception) {
  z.raised_site = frame.site;
  z.raised_frame = frame.fp;
  z_arguments[0] = exception.bits();
  z.fp = z.trap;
  z.trap = std::bit_cast<z_value*>(z.fp[-1]);
  return *z.fp;
}

// Keeps the first arguments current across an action that may collect, or run other code.
template <class Action>
Value keeping_arguments(Heap& heap, size_t count, Action action) {
  std::vector<Value> kept(as_values(z_arguments), as_values(z_arguments) + count);
  Value result = Value::none();
  {
    Parked parked(heap);
    for (Value& argument : kept) parked.add(argument);
    result = action();
  }
  std::ranges::copy(kept, as_values(z_arguments));
  return result;
}

}  // namespace

// The closure follows the arguments.
uint32_t CompiledMachine::apply(size_t given) {
  Value* const arguments = as_values(z_arguments);
  if (const Value partial = arguments[given]; partial.field(0) == kPartialCode) {
    const size_t held = partial.size() - kPartialFields;
    for (size_t i = given; i-- > 0;) arguments[held + i] = arguments[i];
    for (size_t i = 0; i < held; i++) arguments[i] = partial.field(kPartialFields + i);
    given += held;
    arguments[given] = partial.field(1);
  }
  const Word code = arguments[given].field(0).bits();
  const size_t arity = code >> 32;
  if (given < arity) return make_partial(given);
  if (given > arity) {
    const size_t rest = given - arity;
    z.fp -= rest + 2;
    z.fp[0] = Z_REST;
    z.fp[1] = rest;
    for (size_t i = 0; i < rest; i++) z.fp[2 + i] = z_arguments[arity + i];
    arguments[arity] = arguments[given];
  }
  return static_cast<uint32_t>(code) >> 1;
}

uint32_t CompiledMachine::apply_rest() {
  const size_t rest = z.fp[1];
  z_arguments[rest] = z_arguments[0];
  for (size_t i = 0; i < rest; i++) z_arguments[i] = z.fp[2 + i];
  z.fp += rest + 2;
  return apply(rest);
}

uint32_t CompiledMachine::make_partial(size_t given) {
  Heap& heap = runtime_.heap;
  const Value* const arguments = as_values(z_arguments);
  const size_t size = kPartialFields + given;
  const auto fill = [&](Value partial, auto store) {
    partial.field(0) = kPartialCode;
    store(partial.field(1), arguments[given]);
    for (size_t i = 0; i < given; i++) store(partial.field(kPartialFields + i), arguments[i]);
    z_arguments[0] = partial.bits();
    return static_cast<uint32_t>(*z.fp);
  };
  if (static_cast<size_t>(z.hp - z.heap_limit) > size) {
    z.hp -= size + 1;
    return fill(start_block(as_values(z.hp), Header(kClosureTag, size)),
                [](Value& place, Value value) { place = value; });
  }
  const Value partial = serve({Z_MISMATCH, z.fp}, z.hp, [&] {
    return keeping_arguments(heap, given + 1, [&] { return heap.block(kClosureTag, size); });
  });
  if (partial == Value::none()) return Z_FAILED;
  return fill(partial, [&](Value& place, Value value) { heap.store(place, value); });
}

uint32_t CompiledMachine::fault(z_value which) {
  using enum engine::Fault;
  const std::array faults{DivisionByZero, VectItem,   VectAssign,
                          NthChar,        SetNthChar, comparison_fault_};
  return raise_at({z.detail, z.fp}, exception(faults[which]));
}

uint32_t CompiledMachine::failed() {
  return runtime_.exit_status ? uint32_t{Z_STOP} : raise_at(waiting_, runtime_.raised);
}

// A full stack is blamed on the call. After a signal's handler, the function starts again.
uint32_t CompiledMachine::halted(uint32_t entry) {
  z_value* const fp = z.fp;
  if (fp < lowest_frame()) {
    traces.overflow = origin_of(caller_of(fp));
    return raise_at(caller_of(fp), runtime_.out_of_memory);
  }
  const Value served = serve({Z_HALTED, fp}, z.hp, [&] {
    return keeping_arguments(runtime_.heap, z_program.sites[entry].depth,
                             [&] { return take_signals(); });
  });
  z.fp = fp;
  if (served != Value::none()) return entry;
  waiting_.site = entry;
  return Z_FAILED;
}

uint32_t CompiledMachine::routine(uint32_t label) {
  switch (label) {
    case Z_BARRIER:
      return real_label(*z.fp);
    case Z_MISMATCH:
      return apply(z.detail);
    case Z_REST:
      return apply_rest();
    case Z_FAULT:
      return fault(z_arguments[0]);
    case Z_FAILED:
      return failed();
    case Z_HALTED:
      return halted(z.detail);
    default:  // Z_ESCAPE
      escaped_ = true;
      runtime_.raised = Value::from_bits(z_arguments[0]);
      return Z_STOP;
  }
}

}  // namespace zinc::via_c
