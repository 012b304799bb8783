#include "runtime/brevity.hpp"

namespace zinc {
namespace {

using bytecode::Opcode;
using bytecode::OperandKind;

constexpr size_t kBriefInstructions = 500;

// Without a jump backwards, a call runs each instruction once at most. A recursion uses up the
// budget, and a closure that is applied could be anything.
bool fits(const bytecode::Image& image, size_t index, size_t& budget) {
  if (index >= image.functions.size()) return false;
  const bytecode::Function& function = image.functions[index];
  if (function.code.size() >= budget || !function.tables.empty()) return false;
  budget -= function.code.size() + 1;
  for (int64_t at = 0; at < std::ssize(function.code); at++) {
    const auto [opcode, x, y] = function.code[at];
    const auto [first, second] = info(opcode).operands;
    if ((first == OperandKind::Target && x <= at) || (second == OperandKind::Target && y <= at))
      return false;
    if (opcode == Opcode::Apply || opcode == Opcode::TailApply) return false;
    if (first == OperandKind::Function && !fits(image, x, budget)) return false;
  }
  return true;
}

}  // namespace

bool is_brief(const bytecode::Image& image) {
  size_t budget = kBriefInstructions;
  return fits(image, image.entry, budget);
}

}  // namespace zinc
