#include "runtime/native/adapters.hpp"

namespace zinc::native {
namespace {

using enum bytecode::Opcode;
using Code = std::vector<bytecode::Instruction>;

void push_slots(Code& code, int64_t first, int64_t end) {
  for (int64_t slot = first; slot < end; slot++) code.insert(code.end(), {{Local, slot}, {Push}});
}

Code apply_in_two_steps(int64_t given, int64_t arity) {
  const int64_t rest = given - arity;
  Code code = {{Grab, given, 1}};
  push_slots(code, 0, rest);
  code.push_back({Mark});
  push_slots(code, rest, given);
  code.insert(code.end(), {{Local, given}, {Apply, arity}, {TailApply, rest}});
  return code;
}

// The partial application holds the closure, then the arguments from the first.
Code make_partial(int64_t given) {
  Code code = {{Grab, given, 1}};
  push_slots(code, 0, given);
  code.insert(code.end(), {{Local, given}, {Closure, 1}, {Return}});
  return code;
}

Code resume_partial(int64_t given, int64_t arity) {
  const int64_t rest = arity - given;
  Code code = {{Grab, rest, given + 1}};
  push_slots(code, 0, rest);
  for (int64_t field = given + 1; field > 1; field--) {
    code.insert(code.end(), {{Local, rest}, {Field, field}, {Push}});
  }
  code.insert(code.end(), {{Local, rest}, {Field, 1}, {TailApply, arity}});
  return code;
}

}  // namespace

bytecode::Image adapter_image(int64_t given, int64_t arity) {
  if (given > arity) return {.functions = {{apply_in_two_steps(given, arity)}}};
  return {.functions = {{make_partial(given)}, {resume_partial(given, arity)}}};
}

}  // namespace zinc::native
