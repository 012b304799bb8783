// Half the calls in a recursion over a tree, or more, reach a leaf and return at once. If the
// function tells a leaf by its first test, it makes that test before it calls itself:
//
//   cmp rax, rbx
//   cmovle rax, rdi        the result for a leaf
//   jle done
//   call self
#include <algorithm>

#include "runtime/native/expander.hpp"

namespace zinc::native {
namespace {

using bytecode::Instruction;
using bytecode::Opcode;
using x86::CondCode;

// After Grab: the right operand, Push, the left operand, a comparison, and a conditional jump.
constexpr size_t kRight = 1, kLeft = 3, kComparison = 4, kJump = 5;
// The function is read again for each of its calls to itself.
constexpr size_t kLongestToRead = 1000;

std::optional<CondCode> condition_of(Opcode comparison) {
  // clang-format off
  switch (comparison) {
    case Opcode::Eq: return CondCode::kE;
    case Opcode::Ne: return CondCode::kNE;
    case Opcode::Lt: return CondCode::kL;
    case Opcode::Le: return CondCode::kLE;
    case Opcode::Gt: return CondCode::kG;
    case Opcode::Ge: return CondCode::kGE;
    default: return std::nullopt;
  }
  // clang-format on
}

// A small integer, or the register of a parameter.
std::optional<asmjit::Operand> operand_at(const bytecode::Function& function, size_t at) {
  const auto [opcode, x, unused] = function.code[at];
  if (opcode == Opcode::Int && fits_32(x) && fits_32(2 * x + 1)) return asmjit::Imm(2 * x + 1);
  const int64_t argument = function.arity() - 1 - x;
  if (opcode != Opcode::Local || argument < 0 || argument >= std::ssize(kArgumentRegisters))
    return std::nullopt;
  return gp(kArgumentRegisters[argument]);
}

}  // namespace

std::optional<LeafTest> find_leaf_test(const bytecode::Function& function, int64_t index) {
  const auto& code = function.code;
  if (code.size() <= kJump + 2 || code.size() > kLongestToRead ||
      code[kRight + 1].opcode != Opcode::Push ||
      (code[kJump].opcode != Opcode::JumpIf && code[kJump].opcode != Opcode::JumpIfNot))
    return std::nullopt;
  const auto holds = condition_of(code[kComparison].opcode);
  const auto left = operand_at(function, kLeft);
  const auto right = operand_at(function, kRight);
  if (!holds || !left || !left->isReg() || !right) return std::nullopt;
  const auto is_self_call = [&](const Instruction& call) {
    return call.opcode == Opcode::Call && call.x == index;
  };
  if (std::ranges::count_if(code, is_self_call) < 2) return std::nullopt;
  const CondCode jumps = code[kJump].opcode == Opcode::JumpIf ? *holds : negateCond(*holds);
  for (const bool jumped : {true, false}) {
    const size_t arm = jumped ? code[kJump].x : kJump + 1;
    const auto result = operand_at(function, arm);
    if (result && code[arm + 1].opcode == Opcode::Return)
      return LeafTest{*left, *right, jumped ? jumps : negateCond(jumps), *result};
  }
  return std::nullopt;
}

// The arguments are in their registers.
void LeafTest::write(Writer& out, const Label& done) const {
  out.emit(x86::Inst::kIdCmp, left, right);
  if (result.isImm()) out.emit(x86::Inst::kIdMov, kScratch, result);
  out.cmov(holds, x86::rax, result.isImm() ? kScratch : result.as<x86::Gp>());
  out.j(holds, done);
}

}  // namespace zinc::native
