// Fuzzes all that happens to an image before it runs: decoding, verification, binding, fusion and
// native expansion; and the reading of its line tables.
#include "runtime/brevity.hpp"
#include "runtime/bytecode/line_tables.hpp"
#include "runtime/bytecode/verifier.hpp"
#include "runtime/engine/interpreter.hpp"
#include "runtime/native/native.hpp"
#include "tests/fuzz/fuzzer.hpp"

namespace zinc::fuzz {
namespace {

// Loading takes time in proportion to the globals, and a few bytes can ask for millions.
constexpr int64_t kMostGlobals = 1 << 16;

template <class Action>
bool accepts(Action action) {
  try {
    action();
    return true;
  } catch (const bytecode::BadImage& refusal) {
    require(*refusal.what() != '\0', "a refusal gives no reason");
    return false;
  }
}

bool translates(engine::Machine& machine, const bytecode::Image& image) {
  return accepts([&] {
    machine.load(image);
    machine.translate_all();
  });
}

void require_native_verdict(const bytecode::Image& image, bool verdict) {
  try {
    require(translates(*native::make_machine({}, {}), image) == verdict,
            "native expansion changes the verdict");
  } catch (const Unavailable&) {
    // Not on this processor.
  }
}

void read_lines(const bytecode::Image& image) {
  bytecode::LineTables tables(image);
  for (size_t function = 0; function < image.functions.size(); function++) {
    tables.place(function, 0);
  }
}

// As an executable reads its own image: through the index, with no function verified beforehand.
void translate_in_place(std::string_view file) {
  bytecode::Image image;
  if (!accepts([&] { image = bytecode::read_in_place(file); })) return;
  if (image.globals > kMostGlobals) return;
  accepts([&] { is_brief(image); });
  engine::Interpreter interpreter({}, {});
  const bool bound = translates(interpreter, image);
  require_native_verdict(image, bound);
}

void translate(const bytecode::Image& image) {
  engine::Interpreter fused({}, {});
  engine::Interpreter plain({.fuse = false}, {});
  const bool bound = translates(fused, image);
  require(translates(plain, image) == bound, "fusion changes the verdict");
  require_native_verdict(image, bound);
}

}  // namespace

void try_input(std::string_view input) {
  bytecode::Image image;
  accepts([&] { bytecode::decode(input); });
  const std::string repaired = with_header_repaired(input);
  accepts([&] { bytecode::encode(bytecode::read_in_place(repaired)); });
  translate_in_place(repaired);
  if (!accepts([&] { image = bytecode::decode(repaired); })) return;
  if (!accepts([&] { bytecode::verify(image); })) return;
  read_lines(image);
  if (image.globals <= kMostGlobals) translate(image);
}

}  // namespace zinc::fuzz
