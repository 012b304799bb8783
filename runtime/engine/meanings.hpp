// What each operation does, written once. step.hpp decodes the operands of a form and passes them
// here; every dispatch strategy is made from that.
//
// A function that returns Flow::Jump has set r.pc. One that needs the collector has changed nothing
// yet, and runs again afterwards.
#pragma once

#include <algorithm>
#include <functional>

#include "runtime/engine/arithmetic.hpp"
#include "runtime/engine/core.hpp"
#include "runtime/engine/interrupts.hpp"

// Inlined without fail: the registers must never have an address.
#define ZINC_INLINE [[gnu::always_inline]] inline

namespace zinc::engine {

ZINC_INLINE Flow move(Registers& r, Value& result, Value value) {
  result = r.accumulator = value;
  return Flow::Next;
}

ZINC_INLINE Flow jump(Registers& r, Code target) {
  r.pc = target;
  return Flow::Jump;
}

ZINC_INLINE Flow divert(Registers& r, Code routine) {
  r.core->pc = r.pc;
  return jump(r, routine);
}

ZINC_INLINE Code routine_for(Registers& r, Fault which) {
  return r.core->faults[static_cast<size_t>(which)];
}

ZINC_INLINE Flow fault(Registers& r, Fault which) { return divert(r, routine_for(r, which)); }

// No call preserves a float register. The loader does not count on it either, and saying so lets
// the C++ compiler keep it out of memory.
ZINC_INLINE void after_call(Registers& r) { r.float_accumulator = 0; }

ZINC_INLINE void save(Registers& r) {
  r.core->fp = r.fp;
  r.core->runtime.heap.top = r.heap_top;
}

ZINC_INLINE void restore(Registers& r) {
  r.heap_top = r.core->runtime.heap.top;
  after_call(r);
}

// Exceptions

ZINC_INLINE Flow push_trap(Registers& r, int32_t slot, int32_t handler) {
  continuation(r.fp + slot) = {static_cast<CodeOffset>(handler),
                               static_cast<uint32_t>(-slot * sizeof(Value))};
  r.fp[slot - 1] = Value::pointer(r.core->trap);
  r.core->trap = r.fp + slot;
  return Flow::Next;
}

ZINC_INLINE Flow pop_trap(Registers& r, int32_t slot) {
  r.core->trap = r.fp[slot - 1].address();
  return Flow::Next;
}

// Serves marks and traps: the value takes the continuation's slot.
ZINC_INLINE Flow deliver(Registers& r, Value* slot, Value value) {
  const CodeOffset code = continuation(slot).code;
  r.fp = continuation(slot).frame(slot);
  *slot = r.accumulator = value;
  return jump(r, r.core->at(code));
}

ZINC_INLINE Flow unwind(Registers& r, Value exception) {
  Value* const trap = r.core->trap;
  r.core->trap = trap[-1].address();
  return deliver(r, trap, exception);
}

// A comparison that is interrupted gives up as if it had met a function.
ZINC_INLINE Flow fail(Registers& r, Value exception) {
  r.core->raised = {r.core->pc, r.fp};
  if (r.pc == routine_for(r, Fault::FullStack)) r.core->traces.overflow = r.core->raised;
  if (r.pc == routine_for(r, Fault::FunctionalValue)) {
    const bool interrupted = r.core->interrupts->take();
    after_call(r);
    if (interrupted) return jump(r, routine_for(r, Fault::Break));
  }
  return unwind(r, exception);
}

ZINC_INLINE Flow raise(Registers& r, Value exception) {
  r.core->raised = {r.pc, r.fp};
  return unwind(r, exception);
}

ZINC_INLINE Flow keep_trace(Registers& r, Value exception, int32_t slot, int32_t by_value) {
  r.core->keep_trace({r.fp, slot}, exception, by_value != 0);
  after_call(r);
  return Flow::Next;
}

ZINC_INLINE Flow raise_kept(Registers& r, Value exception, int32_t slot) {
  r.core->traces.resume({r.fp, slot}, {r.pc, r.fp});
  after_call(r);
  return raise(r, exception);
}

ZINC_INLINE Flow raise_value(Registers& r, Value exception) {
  if (r.core->traces.any_by_value) {
    r.core->traces.raise_value(exception, {r.pc, r.fp});
    after_call(r);
  }
  return raise(r, exception);
}

// Allocation

ZINC_INLINE bool reserve(Registers& r, size_t fields) {
  r.heap_top -= fields + 1;
  return __builtin_expect(r.heap_top >= r.core->runtime.heap.limit, 1);
}

ZINC_INLINE Flow collect_for(Registers& r, size_t fields) {
  r.heap_top += fields + 1;
  r.core->wanted_words = fields + 1;
  return divert(r, r.core->collect);
}

ZINC_INLINE Flow collect(Registers& r) {
  save(r);
  r.core->float_accumulator = r.float_accumulator;
  const bool made = r.core->make_room();
  restore(r);
  r.float_accumulator = r.core->float_accumulator;
  return jump(r, made ? r.core->pc : routine_for(r, Fault::OutOfMemory));
}

// These set fields of the block allocated last, from `first` on.
template <class... Values>
ZINC_INLINE Flow fill(Registers& r, Value& result, int32_t first, Values... values) {
  Value* field = r.heap_top + 1 + first;
  ((*field++ = values), ...);
  return move(r, result, Value::pointer(r.heap_top + 1));
}

// A block of three fields may have more, which Fill operations then set.
template <class... Values>
ZINC_INLINE Flow block(Registers& r, Value& result, int32_t header_bits, Values... values) {
  const Header header(static_cast<uint32_t>(header_bits));
  const size_t fields = sizeof...(values) < 3 ? sizeof...(values) : header.size();
  if (!reserve(r, fields)) return collect_for(r, fields);
  start_block(r.heap_top, header);
  return fill(r, result, 0, values...);
}

inline constexpr auto block1 = block<Value>;
inline constexpr auto block2 = block<Value, Value>;
inline constexpr auto block3 = block<Value, Value, Value>;
inline constexpr auto fill1 = fill<Value>;
inline constexpr auto fill2 = fill<Value, Value>;
inline constexpr auto fill3 = fill<Value, Value, Value>;

ZINC_INLINE Flow large_block(Registers& r, Value& result, int32_t tag, int32_t top, int32_t size) {
  save(r);
  r.core->pc = r.pc;
  const Value block = r.core->large_block(tag, {r.fp + top, static_cast<size_t>(size)});
  restore(r);
  return block == Value::none() ? fault(r, Fault::OutOfMemory) : move(r, result, block);
}

// Calls

ZINC_INLINE bool push_frame(Registers& r, int32_t distance, Code back) {
  auto* const fp = reinterpret_cast<Value*>(reinterpret_cast<std::byte*>(r.fp) - distance);
  if (__builtin_expect(fp < r.core->stack_limit, 0)) return false;
  continuation(fp).code = r.core->offset(back);
  continuation(fp).distance = distance;
  r.fp = fp;
  return true;
}

ZINC_INLINE Flow call(Registers& r, Code entry, int32_t distance, Code next) {
  return push_frame(r, distance, next) ? jump(r, entry) : fault(r, Fault::FullStack);
}

ZINC_INLINE Code code_of(Value closure) {
  check(!kChecked || closure.has_tag(kClosureTag), "a function was expected");
  return reinterpret_cast<Code>(closure.field(0).address());
}

ZINC_INLINE Flow tail_apply(Registers& r, Value closure, int32_t count) {
  r.fp[-1L - count] = r.accumulator = closure;
  const Code entry = code_of(closure);
  if (__builtin_expect(arity_of(entry) == count, 1)) return jump(r, entry);
  return jump(r, r.core->at(r.core->arities[count].mismatch));
}

ZINC_INLINE Flow apply(Registers& r, Value closure, int32_t count, int32_t distance, Code next) {
  if (!push_frame(r, distance, next)) return fault(r, Fault::FullStack);
  return tail_apply(r, closure, count);
}

ZINC_INLINE Flow return_value(Registers& r, Value value) { return deliver(r, r.fp, value); }

// The frame holds `count` arguments and, above them, a closure of another arity.
ZINC_INLINE Flow mismatch(Registers& r, int32_t count) {
  Value* const top = r.fp - 1 - count;
  r.accumulator = *top;
  const Code entry = code_of(r.accumulator);
  const int32_t arity = arity_of(entry);
  if (arity < count) {
    // Slip a mark under the arguments that it takes; the others stay behind as a frame.
    const int32_t rest = count - arity;
    for (int32_t i = 0; i <= arity; i++) top[i - 1] = top[i];
    return call(r, entry, (rest + 1) * sizeof(Value), r.core->at(r.core->arities[rest].rest));
  }
  // A partial application holds the closure and the arguments, as they lie on the stack.
  const size_t fields = count + 2;
  const CodeOffset resume = r.core->arities[arity - count].resume[std::min(count, 3) - 1];
  const Value code = Value::pointer(r.core->at(resume));
  if (fields > Heap::kMaxYoungWords) [[unlikely]] {
    save(r);
    r.core->pc = r.pc;
    top[-1] = code;
    const Value partial = r.core->large_block(kClosureTag, {top - 1, fields});
    restore(r);
    return partial == Value::none() ? fault(r, Fault::OutOfMemory) : return_value(r, partial);
  }
  if (!reserve(r, fields)) return collect_for(r, fields);
  const Value partial = start_block(r.heap_top, Header(kClosureTag, fields));
  partial.field(0) = code;
  for (size_t i = 1; i < fields; i++) partial.field(i) = top[i - 1];
  return return_value(r, partial);
}

// The saved arguments come first, so they go on top of the `count` new ones. `Saved` is their
// number, or 0 for any. Whoever enters a closure's code leaves the closure in the accumulator.
template <size_t Saved>
ZINC_INLINE Flow resume(Registers& r, int32_t count) {
  Value* slot = r.fp - 1 - count;
  const Value partial = r.accumulator;
  *(slot - (Saved > 0 ? Saved : partial.size() - 2)) = r.accumulator = partial.field(1);
  const Code entry = code_of(r.accumulator);
  for (size_t i = Saved > 0 ? Saved + 1 : partial.size() - 1; i > 1; i--)
    *slot-- = partial.field(i);
  return jump(r, entry);
}

ZINC_INLINE Flow enter(Registers& r, int32_t function) {
  const Code code = r.core->enter(function, r.fp);
  after_call(r);
  if (code != nullptr) return jump(r, code);
  return fault(r, r.fp < r.core->stack_limit ? Fault::FullStack : Fault::OutOfMemory);
}

ZINC_INLINE Flow barrier(Registers& r) {
  r.pc = r.core->at(r.core->stack.cross_barrier(r.fp));
  after_call(r);
  return Flow::Jump;
}

ZINC_INLINE Flow raise_or_exit(Registers& r) {
  if (r.core->runtime.exit_status) return jump(r, r.core->finished);
  return raise(r, r.core->runtime.raised);
}

ZINC_INLINE Flow primitive(Registers& r, Value& result, int32_t top, Word function) {
  save(r);
  r.core->pc = r.pc;
  const Value value = std::bit_cast<PrimitiveFunction>(function)(r.core->runtime, r.fp + top);
  restore(r);
  if (__builtin_expect(value != Value::none(), 1)) return move(r, result, value);
  return raise_or_exit(r);
}

ZINC_INLINE Flow interrupt(Registers& r) {
  const bool pending = r.core->interrupts->take();
  after_call(r);
  if (pending) return fault(r, Fault::Break);
  save(r);
  r.core->pc = r.pc;
  const bool returned = r.core->serve_signals();
  restore(r);
  return returned ? Flow::Jump : raise_or_exit(r);
}

ZINC_INLINE Flow stop(Registers& r, int32_t uncaught) {
  r.core->runtime.heap.top = r.heap_top;
  r.core->runtime.raised = r.accumulator;
  r.core->uncaught = uncaught != 0;
  return Flow::Stop;
}

// Branches

// The empty statement keeps this a real branch. A conditional move would make every later operand
// wait for the condition. The compiler puts the likelier arm next, so that one is laid out
// straight.
ZINC_INLINE Flow jump_if(Registers& r, bool condition, Code target) {
  if (__builtin_expect_with_probability(!condition, 1, 0.7)) return Flow::Next;
  asm volatile("");
  return jump(r, target);
}

template <bool (*Holds)(Value, Value)>
ZINC_INLINE Flow branch(Registers& r, Value a, Value b, Code target) {
  return jump_if(r, Holds(a, b), target);
}

template <bool Block>
ZINC_INLINE Flow branch_block(Registers& r, Value value, Code target) {
  return jump_if(r, value.is_int() != Block, target);
}

template <bool Same>
ZINC_INLINE Flow branch_tag(Registers& r, Value value, int32_t tag, Code target) {
  return jump_if(r, (!value.is_int() && value.tag() == static_cast<Tag>(tag)) == Same, target);
}

ZINC_INLINE Flow jump_through(Registers& r, Code table, size_t index) {
  return jump(r, r.core->at(read<CodeOffset>(table + index * sizeof(CodeOffset))));
}

ZINC_INLINE Flow switch_constructor(Registers& r, Value value, int32_t count, Code table) {
  const size_t number = value.is_int() ? value.as_int() : value.tag();
  check(number < static_cast<size_t>(count), "a constructor of another type");
  return jump_through(r, table, number);
}

ZINC_INLINE Flow switch_int(Registers& r, Value value, Value low, int32_t count, Code table) {
  const size_t index = (word(value) - word(low)) >> 1;
  return jump_through(r, table, index < static_cast<size_t>(count) - 1 ? index + 1 : 0);
}

template <int Step>
ZINC_INLINE Flow next_turn(Registers& r, int32_t slot, Code target) {
  const Value index = r.fp[slot];
  if (__builtin_expect(index == r.fp[slot - 1], 0)) return Flow::Next;
  r.fp[slot] = Value::from_bits(word(index) + static_cast<Word>(2 * Step));
  return jump(r, target);
}

// Stores, vectors and strings

ZINC_INLINE Flow store(Registers& r, Value& place, Value value) {
  Heap& heap = r.core->runtime.heap;
  const bool remember = heap.must_remember(place, place, value);
  place = value;
  if (__builtin_expect(remember, 0)) {
    heap.remember(place);
    after_call(r);
  }
  return Flow::Next;
}

ZINC_INLINE Flow set_global(Registers& r, int32_t global, Value value) {
  return store(r, r.core->global(global), value);
}

ZINC_INLINE Flow set_field(Registers& r, Value block, Value value, int32_t index) {
  return store(r, block.field(index), value);
}

ZINC_INLINE Flow length(Registers& r, Value& result, Value block) {
  return move(r, result, Value::integer(static_cast<int64_t>(block.size())));
}

ZINC_INLINE bool outside(Value block, Value index) {
  return __builtin_expect(static_cast<size_t>(index.as_int()) >= block.size(), 0);
}

ZINC_INLINE Flow vect_get(Registers& r, Value& result, Value vect, Value index) {
  if (outside(vect, index)) return fault(r, Fault::VectItem);
  return move(r, result, vect.field(index.as_int()));
}

ZINC_INLINE Flow vect_set(Registers& r, Value vect, Value index, Value value) {
  if (outside(vect, index)) return fault(r, Fault::VectAssign);
  return store(r, vect.field(index.as_int()), value);
}

ZINC_INLINE uint8_t byte_at(Value string, size_t index) { return string.bytes().data()[index]; }

ZINC_INLINE Flow string_get(Registers& r, Value& result, Value string, Value index) {
  if (outside(string, index)) return fault(r, Fault::NthChar);
  return move(r, result, Value::integer(byte_at(string, index.as_int())));
}

ZINC_INLINE Flow string_set(Registers& r, Value string, Value index, Value byte) {
  if (outside(string, index)) return fault(r, Fault::SetNthChar);
  string.bytes().data()[index.as_int()] = static_cast<char>(byte.as_int());
  return Flow::Next;
}

ZINC_INLINE Flow string_span(Registers& r, Value& result, Value string, Value start, Value table) {
  check(!kChecked || table.size() == 256, "a table of 256 bytes was expected");
  size_t index = start.as_int();
  while (index < string.size() && byte_at(table, byte_at(string, index)) != 0) index++;
  return move(r, result, Value::integer(static_cast<int64_t>(index)));
}

// Arithmetic and comparison

template <Word (*Compute)(Value, Value)>
ZINC_INLINE Flow binary(Registers& r, Value& result, Value a, Value b) {
  return move(r, result, Value::from_bits(Compute(a, b)));
}

template <int64_t (*Compute)(int64_t, int64_t)>
ZINC_INLINE Flow division(Registers& r, Value& result, Value a, Value b) {
  if (__builtin_expect(b == Value::integer(0), 0)) return fault(r, Fault::DivisionByZero);
  return move(r, result, Value::integer(Compute(a.as_int(), b.as_int())));
}

ZINC_INLINE Flow divide_by(Registers& r, Value& result, Value a, Word multiplier, int32_t shift) {
  return move(r, result, Value::integer(quotient_by(a, multiplier, shift)));
}

ZINC_INLINE Flow modulo_by(Registers& r, Value& result, Value a, Word multiplier, int32_t shift,
                           int32_t divisor) {
  const auto whole = static_cast<Word>(quotient_by(a, multiplier, shift));
  return move(r, result, Value::from_bits(word(a) - whole * (2 * static_cast<Word>(divisor))));
}

template <bool (*Holds)(Value, Value)>
ZINC_INLINE Flow test(Registers& r, Value& result, Value a, Value b) {
  return move(r, result, Value::boolean(Holds(a, b)));
}

// Decides in line for integers, constant constructors, and strings that differ in their first word
// or have no other.
ZINC_INLINE Value are_equal(Registers& r, Value a, Value b) {
  if (a == b) return Value::boolean(true);
  const Word tags = a.bits() | b.bits();
  if ((tags & 1) != 0) return Value::boolean(false);
  if ((tags & 2) == 0 && a.tag() == kStringTag) {
    if (a.header().bits() != b.header().bits()) return Value::boolean(false);
    if (*a.address() != *b.address()) return Value::boolean(false);
    if (a.size() <= sizeof(Word)) return Value::boolean(true);
  }
  const Value answer = equal_values(a, b);
  after_call(r);
  return answer;
}

ZINC_INLINE Flow equal(Registers& r, Value& result, Value a, Value b) {
  const Value answer = are_equal(r, a, b);
  return answer == Value::none() ? fault(r, Fault::FunctionalValue) : move(r, result, answer);
}

template <bool Same>
ZINC_INLINE Flow branch_equal(Registers& r, Value a, Value b, Code target) {
  const Value answer = are_equal(r, a, b);
  if (answer == Value::none()) return fault(r, Fault::FunctionalValue);
  return jump_if(r, answer == Value::boolean(Same), target);
}

ZINC_INLINE Flow compare(Registers& r, Value& result, Value a, Value b) {
  int64_t difference = 0;
  if ((a.bits() & b.bits() & 1) != 0 &&
      !__builtin_sub_overflow(signed_word(a), signed_word(b), &difference)) [[likely]] {
    return move(r, result, Value::from_bits(difference + 1));
  }
  const Value order = compare_values(a, b);
  after_call(r);
  return order == Value::none() ? fault(r, Fault::FunctionalValue) : move(r, result, order);
}

// Floats

ZINC_INLINE Flow float_move(Registers& r, Value& result, double x) {
  r.float_accumulator = x;
  result = std::bit_cast<Value>(x);
  return Flow::Next;
}

ZINC_INLINE Flow box(Registers& r, Value& result, double x) {
  const Value small = Value::small_float(x);
  if (__builtin_expect(small.is_small_float(), 1)) return move(r, result, small);
  if (!reserve(r, 1)) return collect_for(r, 1);
  return move(r, result, write_float(start_block(r.heap_top, kFloatHeader), x));
}

ZINC_INLINE Flow float_of_int(Registers& r, Value& result, Value n) {
  return float_move(r, result, static_cast<double>(n.as_int()));
}

ZINC_INLINE Flow int_of_float(Registers& r, Value& result, double x) {
  return move(r, result, Value::integer(truncated(x)));
}

template <double (*Compute)(double)>
ZINC_INLINE Flow float_unary(Registers& r, Value& result, double x) {
  return float_move(r, result, Compute(x));
}

template <class Compute>
ZINC_INLINE Flow float_binary(Registers& r, Value& result, double x, double y) {
  return float_move(r, result, Compute()(x, y));
}

template <class Holds>
ZINC_INLINE Flow float_test(Registers& r, Value& result, double x, double y) {
  return move(r, result, Value::boolean(Holds()(x, y)));
}

}  // namespace zinc::engine
