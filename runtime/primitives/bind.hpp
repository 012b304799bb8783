// Makes a primitive of an ordinary C++ function: `primitive<sub_string>("sub_string")`.
//
//   parameter                 receives
//   int64_t, double, bool     that value
//   Unit                      ()
//   Value, std::string_view   a value or a string's bytes, valid until the next allocation
//   const Root&               a value that stays valid
//   InChannel&, OutChannel&   an open channel
//   Runtime&                  no argument: it comes first, and is the only way to allocate
//
// The result is void, int64_t, double, bool, Value, Unit, text that lies outside the heap, or
// OrRaise of one of those.
#pragma once

#include <new>
#include <span>
#include <type_traits>
#include <utility>

#include "runtime/primitives/raise.hpp"
#include "runtime/primitives/runtime.hpp"

namespace zinc {

struct Unit {};

// Sets Runtime::raised, and returns Value::none().
Value deliver(Runtime& runtime, const Raise& raise);
// The same, and false; but if the primitive only gave way to a signal's handler (signals.hpp), it
// runs that, and keeps the arguments current.
bool tries_again(Runtime& runtime, const Raise& raise, std::span<const Value> arguments);

namespace binding {

template <class Parameter>
auto argument(Runtime& runtime, Value value) -> decltype(auto) {
  if constexpr (std::is_same_v<Parameter, int64_t>) {
    return value.as_int();
  } else if constexpr (std::is_same_v<Parameter, double>) {
    return value.as_float();
  } else if constexpr (std::is_same_v<Parameter, bool>) {
    return value.as_int() != 0;
  } else if constexpr (std::is_same_v<Parameter, Unit>) {
    return Unit{};
  } else if constexpr (std::is_same_v<Parameter, std::string_view>) {
    return value.text();
  } else if constexpr (std::is_same_v<Parameter, const Root&>) {
    return Root(runtime.heap, value);
  } else if constexpr (std::is_same_v<Parameter, InChannel&>) {
    return runtime.in_channels.at(value.as_int());
  } else if constexpr (std::is_same_v<Parameter, OutChannel&>) {
    return runtime.out_channels.at(value.as_int());
  } else {
    static_assert(std::is_same_v<Parameter, Value>, "a primitive cannot take this type");
    return value;
  }
}

inline Value result(Runtime& /*runtime*/, Value value) { return value; }
inline Value result(Runtime& /*runtime*/, Unit /*unit*/) { return Value::unit(); }
inline Value result(Runtime& /*runtime*/, int64_t n) { return Value::integer(n); }
inline Value result(Runtime& /*runtime*/, bool b) { return Value::boolean(b); }
inline Value result(Runtime& runtime, std::string_view text) { return runtime.heap.string(text); }
inline Value result(Runtime& runtime, double x) {
  const Value small = Value::small_float(x);
  return small.is_small_float() ? small : runtime.heap.real(x);
}

template <class Result>
Value result(Runtime& runtime, const OrRaise<Result>& outcome) {
  if (const Raise* raise = std::get_if<Raise>(&outcome)) return deliver(runtime, *raise);
  return result(runtime, *std::get_if<Result>(&outcome));
}

template <bool kAllocates, class... Parameters>
struct Signature {
  static constexpr int kArity = sizeof...(Parameters);
  static_assert(!kAllocates || (... && (!std::is_same_v<Parameters, Value> &&
                                        !std::is_same_v<Parameters, std::string_view>)),
                "a primitive that can allocate must take its blocks as const Root&");

  template <auto kFunction, size_t... kIndex>
  static auto call(Runtime& runtime, const Value* values, std::index_sequence<kIndex...> /*all*/) {
    if constexpr (kAllocates) {
      return kFunction(runtime, argument<Parameters>(runtime, values[kIndex])...);
    } else {
      return kFunction(argument<Parameters>(runtime, values[kIndex])...);
    }
  }

  template <auto kFunction>
  static Value entry(Runtime& runtime, const Value* values) {
    constexpr std::index_sequence_for<Parameters...> kAll;
    for (;;) {
      try {
        if constexpr (std::is_void_v<decltype(call<kFunction>(runtime, values, kAll))>) {
          call<kFunction>(runtime, values, kAll);
          return Value::unit();
        } else {
          return result(runtime, call<kFunction>(runtime, values, kAll));
        }
      } catch (const Raise& raise) {
        if (!tries_again(runtime, raise, {values, kArity})) return Value::none();
      } catch (const std::bad_alloc&) {
        runtime.raised = runtime.out_of_memory;
        return Value::none();
      }
    }
  }
};

template <class Result, class... Parameters>
Signature<false, Parameters...> signature_of(Result (*)(Parameters...));
template <class Result, class... Parameters>
Signature<true, Parameters...> signature_of(Result (*)(Runtime&, Parameters...));

}  // namespace binding

// Stored images refer to `name`, so it is kept for ever, with its arity and its meaning.
template <auto kFunction>
constexpr Primitive primitive(std::string_view name) {
  using Signature = decltype(binding::signature_of(kFunction));
  return {name, Signature::kArity, &Signature::template entry<kFunction>};
}

// Null if no table has that name.
const Primitive* find_among(std::initializer_list<std::span<const Primitive>> tables,
                            std::string_view name);
// The same for runtime/libraries/, which not every runtime has.
const Primitive* find_library_primitive(std::string_view name);
// The same for a program's own. This function is null unless runtime/own/ is linked.
[[gnu::weak]] const Primitive* find_own_primitive(std::string_view name);

// One table for each file of primitives.
std::span<const Primitive> block_primitives();
std::span<const Primitive> editor_primitives();
std::span<const Primitive> file_primitives();
std::span<const Primitive> hash_primitives();
std::span<const Primitive> io_primitives();
std::span<const Primitive> list_primitives();
std::span<const Primitive> marshal_primitives();
std::span<const Primitive> number_primitives();
std::span<const Primitive> process_primitives();
std::span<const Primitive> string_primitives();
std::span<const Primitive> supervision_primitives();
std::span<const Primitive> toolchain_primitives();
std::span<const Primitive> toplevel_primitives();

}  // namespace zinc
