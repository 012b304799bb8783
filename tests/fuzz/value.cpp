// Fuzzes the reader behind `input_value`. Whether it accepts or refuses, the heap must be sound;
// and what it accepts must survive being collected, written and read again.
#include "runtime/primitives/runtime.hpp"
#include "tests/fuzz/fuzzer.hpp"

namespace zinc::fuzz {
namespace {

Value call(Runtime& runtime, std::string_view primitive, Value argument) {
  return find_primitive(primitive)->function(runtime, &argument);
}

void read(Runtime& runtime, std::string_view data) {
  const Value result = call(runtime, "unmarshal", runtime.heap.string(data));
  if (result == Value::none()) {
    require(describe_exception(runtime.statics, runtime.raised).starts_with("Failure"),
            "a refusal is not a Failure");
    runtime.heap.collect_major();
    return;
  }
  const Root value(runtime.heap, result);
  runtime.heap.collect_major();
  const Root written(runtime.heap, call(runtime, "marshal", *value));
  require(*written != Value::none(), "a value that was read cannot be written");
  const Value again = call(runtime, "unmarshal", *written);
  require(again != Value::none(), "a value that was written cannot be read");
  const Value rewritten = call(runtime, "marshal", again);
  require(rewritten.text() == written->text(), "a value changes when it is written and read");
}

}  // namespace

void try_input(std::string_view input) {
  // Under stress, the heap is verified after each collection.
  Runtime runtime({}, true);
  read(runtime, input);
  read(runtime, with_header_repaired(input));
}

}  // namespace zinc::fuzz
