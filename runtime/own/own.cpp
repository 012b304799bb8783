// The runtime's side of <zinc/primitive.hpp>. Only an executable with primitives of its own has it.
#include <algorithm>
#include <bit>
#include <span>

#include "runtime/include/zinc/primitive.hpp"
#include "runtime/primitives/bind.hpp"

// The linker defines these, at the two ends of the section.
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" zinc::own1::Offer __start_zinc_primitives[], __stop_zinc_primitives[];
// NOLINTEND(bugprone-reserved-identifier)

namespace zinc::own1 {
namespace {

static_assert(sizeof(Offer) == 128, "zinc-src/toolchain/offers.ml knows the layout");

std::span<const Offer> offers() { return {__start_zinc_primitives, __stop_zinc_primitives}; }

Value value_of(Word word) { return std::bit_cast<Value>(word); }
Word word_of(Value value) { return std::bit_cast<Word>(value); }

// An argument that does not fit its parameter. No compiler has compared their types.
struct Misfit {
  std::string_view reason;
};

Raise refusal(Entry primitive, const Misfit& misfit) {
  const Offer& offer = *std::ranges::find(offers(), primitive, &Offer::entry);
  return invalid_argument(std::string(offer.name) + ": " + std::string(misfit.reason));
}

// As an ordinary primitive would raise it.
Raise translate_current_exception(Entry primitive) {
  try {
    throw;
  } catch (const Misfit& misfit) {
    return refusal(primitive, misfit);
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& exception) {
    return failure(exception.what());
  } catch (...) {
    return failure("a primitive threw something that is not a std::exception");
  }
}

}  // namespace

int64_t read_integer(Word word, int64_t least, int64_t most) {
  if (!value_of(word).is_int()) throw Misfit{"expected an int, a bool or a char"};
  const int64_t number = value_of(word).as_int();
  if (number < least || number > most) throw Misfit{"an integer is out of its C++ type's range"};
  return number;
}

double read_float(Word word) {
  if (!value_of(word).is_float()) throw Misfit{"expected a float"};
  return value_of(word).as_float();
}

std::string_view read_string(Word word) {
  if (!value_of(word).has_tag(kStringTag)) throw Misfit{"expected a string"};
  return value_of(word).text();
}

const char* read_c_string(Word word) {
  const std::string_view text = read_string(word);
  if (text.find('\0') != std::string_view::npos) throw Misfit{"a C string cannot hold a zero byte"};
  return text.data();
}

size_t read_length(Word vector) {
  if (!value_of(vector).has_tag(0)) throw Misfit{"expected a vector"};
  return value_of(vector).size();
}

Word read_item(Word vector, size_t index) { return word_of(value_of(vector).field(index)); }

Word make_integer(int64_t number) { return word_of(Value::integer(number)); }

Word make_float(Runtime& runtime, double number) {
  return word_of(binding::result(runtime, number));
}

Word make_string(Runtime& runtime, std::string_view text) {
  return word_of(binding::result(runtime, text));
}

Word make_vector(Runtime& runtime, size_t length, const void* items,
                 Word (*make_item)(Runtime&, const void*, size_t)) {
  if (length == 0) return word_of(runtime.empty_vector);
  const Root vector(runtime.heap, runtime.heap.block(0, length));
  for (size_t i = 0; i < length; ++i) {
    const Value item = value_of(make_item(runtime, items, i));
    runtime.heap.store(vector->field(i), item);
  }
  return word_of(*vector);
}

Word guard(Runtime& runtime, const Word* arguments, Entry body, Entry primitive) {
  try {
    try {
      return body(runtime, arguments);
    } catch (...) {
      return word_of(deliver(runtime, translate_current_exception(primitive)));
    }
  } catch (const std::bad_alloc&) {
    runtime.raised = runtime.out_of_memory;
    return word_of(Value::none());
  }
}

}  // namespace zinc::own1

namespace zinc {

const Primitive* find_own_primitive(std::string_view name) {
  static const std::vector<Primitive> table = [] {
    std::vector<Primitive> all;
    for (const own1::Offer& offer : own1::offers()) {
      // A Word and a Value are passed alike.
      const auto function = std::bit_cast<PrimitiveFunction>(offer.entry);
      all.push_back({offer.name, static_cast<int>(offer.arity), function});
    }
    return all;
  }();
  return find_among({table}, name);
}

}  // namespace zinc
