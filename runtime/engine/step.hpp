// `step<id>` runs one handler: it decodes the operands of each of its forms and passes them to the
// operation's meaning. A dispatch strategy only has to get from one step to the next.
#pragma once

#include <array>
#include <utility>

#include "runtime/engine/handlers.hpp"
#include "runtime/engine/meanings.hpp"

namespace zinc::engine {

template <Op>
inline constexpr auto kMeaning = nullptr;
#define ZINC_OPERATION(name, meaning, ...) \
  template <>                              \
  inline constexpr auto kMeaning<Op::name> = meaning;
#include "runtime/engine/operations.def"
#undef ZINC_OPERATION

// Slots are encoded as their distance from the frame pointer.
template <Kind K>
ZINC_INLINE decltype(auto) decode(const Registers& r, Code at) {
  using enum Kind;
  if constexpr (K == Accumulator) {
    return Value(r.accumulator);
  } else if constexpr (K == Result) {
    return r.fp[read<int32_t>(at)];
  } else if constexpr (K == Slot) {
    return Value(r.fp[read<int32_t>(at)]);
  } else if constexpr (K == Offset) {
    return Value::from_bits(word(r.fp[read<int32_t>(at)]) + read<int32_t>(at + 4));
  } else if constexpr (K == Field) {
    return Value(r.fp[read<int32_t>(at)].field(read<uint32_t>(at + 4)));
  } else if constexpr (K == Indirect) {
    return Value(r.accumulator.field(read<uint32_t>(at)));
  } else if constexpr (K == Global) {
    return Value(r.core->global(read<CodeOffset>(at)));
  } else if constexpr (K == Small) {
    return Value::from_bits(read<int32_t>(at));
  } else if constexpr (K == Wide) {
    return read<Value>(at);
  } else if constexpr (K == FloatAccumulator) {
    return double{r.float_accumulator};
  } else if constexpr (K == FloatSlot) {
    return std::bit_cast<double>(r.fp[read<int32_t>(at)]);
  } else if constexpr (K == UnboxedSlot) {
    return r.fp[read<int32_t>(at)].as_float();
  } else if constexpr (K == UnboxedField) {
    return r.fp[read<int32_t>(at)].field(read<uint32_t>(at + 4)).as_float();
  } else if constexpr (K == FloatWide) {
    return read<double>(at);
  } else if constexpr (K == Number) {
    return read<int32_t>(at);
  } else if constexpr (K == Target) {
    return r.core->at(read<CodeOffset>(at));
  } else if constexpr (K == Pointer) {
    return read<Word>(at);
  } else {
    static_assert(K == Next);
    return at;
  }
}

// Where an operand lies, from the start of its instruction.
template <FormId Id, size_t I>
inline constexpr size_t kPlace = kForms.forms[Id].kinds[I] == Kind::Next
                                     ? kForms.forms[Id].size
                                     : kForms.forms[Id].offset(I);

template <FormId Id, size_t... I>
ZINC_INLINE Flow run_form(Registers& r, std::index_sequence<I...> /*operands*/) {
  constexpr Form kForm = kForms.forms[Id];
  if constexpr (kChecked && kForm.op != Op::Collect && kForm.op != Op::Fail &&
                kForm.op != Op::Stop) {
    r.core->pc = r.pc;  // for the report of a failed check
    r.core->fp = r.fp;
  }
  const Flow flow = kMeaning<kForm.op>(r, decode<kForm.kinds[I]>(r, r.pc + kPlace<Id, I>)...);
  if (flow == Flow::Next) r.pc += kForm.size;
  return flow;
}

template <FormId Id>
using OperandsOf = std::make_index_sequence<operation(kForms.forms[Id].op).count>;

// A handler is instantiated once for all its forms: a function for each part would take the C++
// compiler much longer.
template <FormId... Id>
ZINC_INLINE Flow run_forms(Registers& r) {
  Flow flow = Flow::Next;
  (void)(... && ((flow = run_form<Id>(r, OperandsOf<Id>())) == Flow::Next));
  return flow;
}

template <HandlerId Id, size_t... Part>
constexpr auto forms_of(std::index_sequence<Part...> /*parts*/) {
  return run_forms<kHandlers.handlers[Id].forms[Part]...>;
}

// Leaves r.pc at the instruction to run next. After Flow::Next that is the one that follows.
template <HandlerId Id>
inline constexpr auto step =
    forms_of<Id>(std::make_index_sequence<kHandlers.handlers[Id].length>());

// For a strategy that has a function for each handler: `Handlers::template handle<id>`, by id.
template <class Handlers>
inline constexpr auto kHandlerFunctions = []<size_t... Id>(std::index_sequence<Id...> /*ids*/) {
  using Function = decltype(&Handlers::template handle<0>);
  return std::array<Function, sizeof...(Id)>{Handlers::template handle<Id>...};
}
(std::make_index_sequence<kHandlers.count>());

template <class Handlers>
Word handler_address(size_t handler) {
  return reinterpret_cast<Word>(kHandlerFunctions<Handlers>.at(handler));
}

}  // namespace zinc::engine

// Calls each(0x000), each(0x001)... for every possible handler, where C++ needs a label or a case.
// clang-format off
#define ZINC_EACH_16(each, p)                                                                      \
  each(p##0) each(p##1) each(p##2) each(p##3) each(p##4) each(p##5) each(p##6) each(p##7)          \
  each(p##8) each(p##9) each(p##A) each(p##B) each(p##C) each(p##D) each(p##E) each(p##F)
#define ZINC_EACH_256(each, p)                                                                     \
  ZINC_EACH_16(each, p##0) ZINC_EACH_16(each, p##1) ZINC_EACH_16(each, p##2)                       \
  ZINC_EACH_16(each, p##3) ZINC_EACH_16(each, p##4) ZINC_EACH_16(each, p##5)                       \
  ZINC_EACH_16(each, p##6) ZINC_EACH_16(each, p##7) ZINC_EACH_16(each, p##8)                       \
  ZINC_EACH_16(each, p##9) ZINC_EACH_16(each, p##A) ZINC_EACH_16(each, p##B)                       \
  ZINC_EACH_16(each, p##C) ZINC_EACH_16(each, p##D) ZINC_EACH_16(each, p##E)                       \
  ZINC_EACH_16(each, p##F)
#define ZINC_EACH_HANDLER(each)                                                                    \
  ZINC_EACH_256(each, 0x0) ZINC_EACH_256(each, 0x1) ZINC_EACH_256(each, 0x2) ZINC_EACH_256(each, 0x3)
// clang-format on
