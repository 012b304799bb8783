// A conditional whose arms are a variable, its negation or a small integer, such as `min`, `max`
// and `abs`, becomes a conditional move. Such tests tend to depend on data, so a jump would often
// be mispredicted.
#include <algorithm>
#include <utility>

#include "runtime/native/expander.hpp"

namespace zinc::native {
namespace {

using bytecode::Holds;
using bytecode::Opcode;

// The most instructions that are compared after the two arms.
constexpr int kMostSteps = 32;

struct Arm {
  bytecode::Instruction value;  // Local or Int
  bool negated;
  size_t last;  // its last instruction
};

std::optional<Arm> arm_at(const Subject& in, size_t first) {
  const auto& code = in.function.code;
  if (code[first].opcode != Opcode::Local && code[first].opcode != Opcode::Int) return std::nullopt;
  const bytecode::State& after = in.shapes.states[first + 1];
  if (after.accumulator != Holds::Value ||
      (code[first].opcode == Opcode::Local && in.came_raw(code[first].x)))
    return std::nullopt;
  const bool negated = code[first + 1].opcode == Opcode::Neg && !after.is_target;
  return Arm{code[first], negated, first + (negated ? 1 : 0)};
}

bool is_test(Opcode opcode) { return opcode == Opcode::JumpIf || opcode == Opcode::JumpIfNot; }

// Whether going on from either instruction does the same. The compiler may have given each arm its
// own copy of what follows. Only instructions that have no line in a backtrace count as the same.
bool same_future(const Subject& in, size_t a, size_t b, int& steps) {
  using enum bytecode::Opcode;
  constexpr std::array kPlain = {Push, Local, Int, SetLocal, Add, Sub, Eq, Ne, Lt, Le, Gt, Ge};
  const auto& code = in.function.code;
  const auto skips = [&](size_t& at) {
    if (code[at].opcode != Jump && code[at].opcode != Pop) return false;
    at = code[at].opcode == Jump ? code[at].x : at + 1;
    return true;
  };
  while (a != b) {
    if (--steps < 0) return false;
    if (skips(a) || skips(b)) continue;
    const bytecode::Instruction& one = code[a];
    const bytecode::Instruction& other = code[b];
    if (one.opcode == Return) return other.opcode == Return;
    if (one.opcode == Int && code[a + 1].opcode == Return)
      return other.opcode == Int && one.x == other.x && code[b + 1].opcode == Return;
    if (in.shapes.states[a].depth != in.shapes.states[b].depth) return false;
    if (is_test(one.opcode) && is_test(other.opcode)) {
      const bool alike = one.opcode == other.opcode;
      return same_future(in, one.x, alike ? other.x : b + 1, steps) &&
             same_future(in, a + 1, alike ? b + 1 : other.x, steps);
    }
    if (one.opcode != other.opcode || one.x != other.x ||
        std::ranges::find(kPlain, one.opcode) == kPlain.end())
      return false;
    a++;
    b++;
  }
  return true;
}

}  // namespace

// In place of a jump to `target`. The flags are set, and stay so until the move.
bool Expander::chooses(Condition condition, size_t target) {
  if (in_.function.code[at_].opcode == Opcode::Next || state(1).is_target ||
      state().depth + 2 >= kNearSlots)
    return false;
  const std::optional<Arm> near = arm_at(in_, at_ + 1);
  const std::optional<Arm> far = near ? arm_at(in_, target) : std::nullopt;
  int steps = kMostSteps;
  if (!near || !far || !same_future(in_, near->last + 1, far->last + 1, steps)) return false;
  if (duties_[at_ + 1].keeps() || duties_[near->last].keeps()) return false;
  const auto fetch = [&](const Arm& arm) {
    if (arm.value.opcode == Opcode::Local) {
      stack_.push_copy(static_cast<int32_t>(arm.value.x), false);
    } else {
      stack_.push(Entry::constant(Value::integer(arm.value.x).bits()));
    }
    return stack_.general(0);
  };
  const auto compute = [&](const x86::Gp& to, const Arm& arm, const x86::Gp& from) {
    if (to != from) out_.mov(to, from);
    if (!arm.negated) return;
    out_.not_(to);
    out_.lea(to, x86::ptr(to, 3));
  };
  stack_.unlock_all_but(0);
  x86::Gp taken = fetch(*far);
  const x86::Gp otherwise = fetch(*near);
  if (far->negated) compute(kScratch, *far, std::exchange(taken, kScratch));
  const x86::Gp result = gp(stack_.result(2, kNoRegister));
  compute(result, *near, otherwise);
  out_.cmov(condition, result, taken);
  at_ = near->last;
  return true;
}

}  // namespace zinc::native
