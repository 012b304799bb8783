// Primitives of one's own, for ZINC programs (docs/using/primitives.md). This offers a C++
// function:
//
//   std::string shout(std::string_view text, int marks) { ... }
//   ZINC_PRIMITIVE(shout);
//
// and this declares it in a program, which `zinc build main.ml shout.cpp` then links:
//
//   value shout : string -> int -> string = 2 "shout";;
//
//   ZINC type   C++ type of a parameter or a result
//   int         any integer type but bool and char
//   float       double, float
//   bool, char  bool, char
//   string      std::string, std::string_view, const char*
//   'a vect     std::vector of any type here; for a parameter, also std::span of a const one
//   unit        no parameter at all; a void result
//
// A parameter is taken by value or by const reference, and lasts until the function returns.
// std::bad_alloc becomes Out_of_memory, and any other std::exception Failure with its text.
//
// ZINC_PRIMITIVE is the whole interface: the names in the namespace below may change.
#pragma once

#if !defined(__cplusplus) || __cplusplus < 201703L
#error "<zinc/primitive.hpp> needs C++17 or later. Offer a C function from a .cpp file."
#endif

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>
#if __cplusplus >= 202002L
#include <span>
#endif

namespace zinc {
struct Runtime;
}

// The number changes with anything that a compiled object relies on, so that a stale one does not
// link. runtime/own/ defines these functions, which keeps the runtime's headers out of this one.
namespace zinc::own1 {

// A value of the program. It is valid until the next allocation.
enum class Word : std::uint64_t {};

// Each throws if the value is of another kind, or out of range.
std::int64_t read_integer(Word word, std::int64_t least, std::int64_t most);
double read_float(Word word);
std::string_view read_string(Word word);
const char* read_c_string(Word word);
std::size_t read_length(Word vector);
Word read_item(Word vector, std::size_t index);

// Text must lie outside the heap.
Word make_integer(std::int64_t number);
Word make_float(Runtime& runtime, double number);
Word make_string(Runtime& runtime, std::string_view text);
Word make_vector(Runtime& runtime, std::size_t length, const void* items,
                 Word (*make_item)(Runtime&, const void* items, std::size_t index));

// Runs the body, and turns what it throws into an exception of the program.
using Entry = Word (*)(Runtime&, const Word* arguments);
Word guard(Runtime& runtime, const Word* arguments, Entry body, Entry primitive);

// The section `zinc_primitives` of an executable is an array of these. Both the runtime and
// zinc-src/toolchain/offers.ml read it.
struct Offer {
  Entry entry;
  std::int64_t arity;
  char name[112];
};

// How a C++ type is read from a value. A result is first turned into something that it `own`s,
// since a view may look into an argument, which the next allocation moves. That is then made a
// value.
template <class T, class = void>
struct Convert {
  static_assert(sizeof(T*) == 0,
                "ZINC_PRIMITIVE cannot convert this type. It knows integers, double, float, bool, "
                "char, std::string, std::string_view, const char*, and std::vector of those");
};

template <class T>
struct Convert<T, std::enable_if_t<std::is_integral_v<T>>> {
  static T read(Word word) {
    // ZINC's characters run from 0 to 255, whatever the sign of C++'s.
    using Range = std::numeric_limits<std::conditional_t<std::is_same_v<T, char>, std::uint8_t, T>>;
    if constexpr (Range::digits < 63) {
      return static_cast<T>(read_integer(word, Range::min(), Range::max()));
    } else {
      return static_cast<T>(read_integer(word, Range::is_signed ? INT64_MIN : 0, INT64_MAX));
    }
  }
  static T own(T number) { return number; }
  static Word make(Runtime& /*runtime*/, T number) {
    if constexpr (std::is_same_v<T, char>) return make_integer(static_cast<std::uint8_t>(number));
    return make_integer(static_cast<std::int64_t>(number));
  }
};

template <class T>
struct Convert<T, std::enable_if_t<std::is_floating_point_v<T>>> {
  static T read(Word word) { return static_cast<T>(read_float(word)); }
  static T own(T number) { return number; }
  static Word make(Runtime& runtime, T number) {
    return make_float(runtime, static_cast<double>(number));
  }
};

template <>
struct Convert<std::string> {
  static std::string read(Word word) { return std::string(read_string(word)); }
  static std::string own(std::string text) { return text; }
  static Word make(Runtime& runtime, const std::string& text) { return make_string(runtime, text); }
};

template <>
struct Convert<std::string_view> {
  static std::string_view read(Word word) { return read_string(word); }
  static std::string own(std::string_view text) { return std::string(text); }
};

template <>
struct Convert<const char*> {
  static const char* read(Word word) { return read_c_string(word); }
  static std::string own(const char* text) {
    if (text == nullptr) throw std::runtime_error("a primitive returned a null string");
    return text;
  }
};

// Only a result: a function may not write to its arguments.
template <>
struct Convert<char*> {
  static std::string own(const char* text) { return Convert<const char*>::own(text); }
};

template <class T>
struct Convert<std::vector<T>> {
  static std::vector<T> read(Word word) {
    const std::size_t length = read_length(word);
    std::vector<T> items;
    items.reserve(length);
    for (std::size_t i = 0; i < length; ++i) items.push_back(Convert<T>::read(read_item(word, i)));
    return items;
  }
  static auto own(std::vector<T> items) {
    using Owned = decltype(Convert<T>::own(std::declval<T>()));
    if constexpr (std::is_same_v<Owned, T>) {
      return items;
    } else {
      std::vector<Owned> owned;
      owned.reserve(items.size());
      for (T& item : items) owned.push_back(Convert<T>::own(std::move(item)));
      return owned;
    }
  }
  static Word make(Runtime& runtime, const std::vector<T>& items) {
    return make_vector(runtime, items.size(), &items, make_item);
  }
  static Word make_item(Runtime& runtime, const void* items, std::size_t index) {
    return Convert<T>::make(runtime, (*static_cast<const std::vector<T>*>(items))[index]);
  }
};

#if __cplusplus >= 202002L
template <class T>
struct Convert<std::span<const T>> {
  static std::vector<T> read(Word word) { return Convert<std::vector<T>>::read(word); }
};
#endif

template <class T>
using Plain = std::remove_cv_t<std::remove_reference_t<T>>;

template <class T>
inline constexpr bool kIsWritable =
    std::is_lvalue_reference_v<T> && !std::is_const_v<std::remove_reference_t<T>>;

template <class Result, class... Parameters>
struct Signature {
  static_assert(!(... || kIsWritable<Parameters>),
                "a primitive takes its parameters by value or by const reference: "
                "the program would not see a change to one");

  // A function of no parameter takes ().
  static constexpr std::int64_t kArity = sizeof...(Parameters) == 0 ? 1 : sizeof...(Parameters);

  template <auto kFunction, std::size_t... kIndex>
  static Word call(Runtime& runtime, [[maybe_unused]] const Word* arguments,
                   std::index_sequence<kIndex...> /*all*/) {
    if constexpr (std::is_void_v<Result>) {
      kFunction(Convert<Plain<Parameters>>::read(arguments[kIndex])...);
      return make_integer(0);
    } else {
      const auto result = Convert<Plain<Result>>::own(
          kFunction(Convert<Plain<Parameters>>::read(arguments[kIndex])...));
      return Convert<Plain<decltype(result)>>::make(runtime, result);
    }
  }

  template <auto kFunction>
  static Word body(Runtime& runtime, const Word* arguments) {
    return call<kFunction>(runtime, arguments, std::index_sequence_for<Parameters...>());
  }

  template <auto kFunction>
  static Word entry(Runtime& runtime, const Word* arguments) {
    return guard(runtime, arguments, body<kFunction>, entry<kFunction>);
  }
};

template <class Result, class... Parameters>
Signature<Result, Parameters...> signature_of(Result (*function)(Parameters...));

}  // namespace zinc::own1

// The symbol takes the primitive out of an archive, and clashes if it is offered twice.
#define ZINC_PRIMITIVE(function)                                                                   \
  extern "C" {                                                                                     \
  [[gnu::used, gnu::section("zinc_primitives")]] ::zinc::own1::Offer zinc_primitive_##function = { \
      decltype(::zinc::own1::signature_of(&function))::entry<&function>,                           \
      decltype(::zinc::own1::signature_of(&function))::kArity, #function};                         \
  }
