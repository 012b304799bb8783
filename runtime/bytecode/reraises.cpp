// A handler keeps its exception in one slot, and Reraise follows the Local that fetches it. So the
// question is what can have run since that slot was pushed.
#include "runtime/bytecode/reraises.hpp"

#include <algorithm>
#include <map>

namespace zinc::bytecode {
namespace {

using enum Opcode;

// A guard that can reach more functions than this is assumed to catch exceptions.
constexpr size_t kMostCallees = 64;

template <class Visit>
void each_successor(const Function& function, size_t at, Visit visit) {
  const auto [opcode, x, y] = function.code[at];
  const auto follow = [&](OperandKind kind, int64_t operand) {
    if (kind == OperandKind::Target) visit(operand);
    if (kind == OperandKind::Targets) std::ranges::for_each(function.tables[operand], visit);
  };
  follow(info(opcode).operands[0], x);
  follow(info(opcode).operands[1], y);
  if (info(opcode).leaves != Holds::Stops) visit(at + 1);
}

// Negative if the instruction is not a Reraise of a slot.
int64_t reraised_slot(const Function& function, const std::vector<State>& states, size_t at) {
  const bool plain = function.code[at].opcode == Reraise && states[at].reached() &&
                     !states[at].is_target && function.code[at - 1].opcode == Local;
  return plain ? function.code[at - 1].x : -1;
}

// For each instruction, how many slots are older than the latest instruction of some kind, on the
// path where they are most. PushTrap must be of that kind. Only handlers are walked.
template <class Kind>
std::vector<int32_t> slots_older_than(const Function& function, const std::vector<State>& states,
                                      Kind is_of_kind) {
  std::vector<int32_t> older(function.code.size(), -1);
  std::vector<size_t> waiting;
  int32_t lowest_trap = kMaxFrameSlots;
  for (size_t at = 1; at < older.size(); at++) {
    if (function.code[at].opcode != PushTrap || !states[at].reached()) continue;
    waiting.push_back(function.code[at].x);
    older[waiting.back()] = states[at].depth;
    lowest_trap = std::min(lowest_trap, states[at].depth);
  }
  while (!waiting.empty()) {
    const size_t at = waiting.back();
    waiting.pop_back();
    const int32_t after = is_of_kind(function.code[at]) ? states[at].depth : older[at];
    each_successor(function, at, [&](size_t next) {
      const int32_t left = std::min(after, states[next].depth);
      if (left <= older[next] || states[next].depth <= lowest_trap) return;
      older[next] = left;
      waiting.push_back(next);
    });
  }
  return older;
}

// In native code, primitives and the collector run on the same stack.
bool makes_frames(const Instruction& instruction) {
  constexpr std::array kOpcodes = {Apply, Call, Primitive, Closure, Block, Box, PushTrap};
  return std::ranges::find(kOpcodes, instruction.opcode) != kOpcodes.end();
}

bool may_catch(Opcode opcode) {
  return opcode == PushTrap || opcode == Apply || opcode == TailApply;
}

// The callees may not have been verified yet.
bool call_may_catch(const Image& image, int64_t function) {
  std::vector<int64_t> reached = {function};
  for (size_t i = 0; i < reached.size(); i++) {
    if (reached.size() > kMostCallees || reached[i] >= std::ssize(image.functions)) return true;
    for (const auto& [opcode, x, y] : image.functions[reached[i]].code) {
      if (may_catch(opcode)) return true;
      const bool calls = opcode == Call || opcode == TailCall;
      if (calls && std::ranges::find(reached, x) == reached.end()) reached.push_back(x);
    }
  }
  return false;
}

}  // namespace

std::vector<Evidence> evidence_left(const Image& image, const Function& function,
                                    const std::vector<State>& states) {
  std::vector<Evidence> evidence(function.code.size(), Evidence::Frames);
  const auto spoil = [&](Evidence left, const std::vector<int32_t>& older) {
    bool any = false;
    for (size_t at = 1; at < evidence.size(); at++) {
      if (function.code[at].opcode != Reraise) continue;
      if (older[at] >= 0 && reraised_slot(function, states, at) >= older[at]) continue;
      evidence[at] = left;
      any = true;
    }
    return any;
  };
  if (!spoil(Evidence::Place, slots_older_than(function, states, makes_frames))) return evidence;

  std::map<int64_t, bool> callees;
  spoil(Evidence::Nothing, slots_older_than(function, states, [&](const Instruction& instruction) {
          if (instruction.opcode != Call) return may_catch(instruction.opcode);
          const auto [callee, added] = callees.try_emplace(instruction.x);
          if (added) callee->second = call_may_catch(image, instruction.x);
          return callee->second;
        }));
  return evidence;
}

std::vector<bool> handler_tests(const Function& function, const std::vector<State>& states) {
  std::vector<bool> tests(function.code.size());
  if (std::ranges::find(function.code, Reraise, &Instruction::opcode) == function.code.end()) {
    return tests;
  }
  std::vector<std::vector<size_t>> predecessors(tests.size());
  std::vector<std::pair<size_t, int64_t>> waiting;  // an instruction, and the exception's slot
  for (size_t at = 1; at < tests.size(); at++) {
    if (!states[at].reached()) continue;
    each_successor(function, at, [&](size_t next) { predecessors[next].push_back(at); });
    if (const int64_t slot = reraised_slot(function, states, at); slot >= 0) {
      waiting.emplace_back(at, slot);
    }
  }
  while (!waiting.empty()) {
    const auto [at, slot] = waiting.back();
    waiting.pop_back();
    if (tests[at] || states[at].depth <= slot) continue;
    tests[at] = true;
    for (const size_t before : predecessors[at]) waiting.emplace_back(before, slot);
  }
  return tests;
}

}  // namespace zinc::bytecode
