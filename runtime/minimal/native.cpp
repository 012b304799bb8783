// In place of runtime/native/. The whole runtime has it too, where native code cannot be built.
#include "runtime/native/native.hpp"

namespace zinc::native {

bool is_built_in() { return false; }

std::unique_ptr<engine::Machine> make_machine(const Options& /*options*/,
                                              const std::vector<std::string>& /*command_line*/) {
  throw Unavailable("this zincrun was built without it; it needs x86-64 and asmjit");
}

}  // namespace zinc::native
