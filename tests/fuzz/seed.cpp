// Fuzzes zinc0, from text to image. It leaves case.ml in the working folder, and expects the
// library there, as `library`.
#include "runtime/bytecode/verifier.hpp"
#include "seed/modules.hpp"
#include "tests/fuzz/fuzzer.hpp"

namespace zinc::fuzz {

void try_input(std::string_view input) {
  seed::write_file("case.ml", input);
  try {
    seed::Program program({}, "library/");
    bytecode::verify(bytecode::decode(encode(program.compile("case.ml"))));
  } catch (const seed::Error& error) {
    require(*error.what() != '\0', "a refusal gives no reason");
  }
}

}  // namespace zinc::fuzz
