// Built in place of the rest of this folder on any processor but x86-64.
#include "runtime/native/native.hpp"

namespace zinc::native {

std::unique_ptr<engine::Machine> make_machine(const Options& /*options*/,
                                              const std::vector<std::string>& /*command_line*/) {
  throw Unavailable("it exists only for x86-64");
}

}  // namespace zinc::native
