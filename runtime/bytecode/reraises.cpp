// A handler holds its exception in one slot. It passes it on by a Reraise of that slot, or by
// fetching it for anything but a test. The paths from the start of the handler to those uses fall
// in two parts: before the copy is made, and after. The copy is put as late as it can be, so that
// in `with Not_found -> 0 | e -> log e; raise e` the first case pays nothing.
#include "runtime/bytecode/reraises.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace zinc::bytecode {
namespace {

using enum Opcode;

// In native code, primitives and the collector run on the same stack.
bool makes_frames(Opcode opcode) {
  constexpr std::array kOpcodes = {Apply, Call, Primitive, Closure, Block, Box, PushTrap};
  return std::ranges::find(kOpcodes, opcode) != kOpcodes.end();
}

// Whether the value in the accumulator can go no further than this instruction.
bool only_looks(Opcode opcode) {
  constexpr std::array kOpcodes = {Field, Eq, Ne, Equal, JumpIfTag, JumpIfNotTag};
  return std::ranges::find(kOpcodes, opcode) != kOpcodes.end();
}

bool replaces(const Instruction& instruction, int32_t slot) {
  const auto [opcode, x, y] = instruction;
  return (opcode == SetLocal && x == slot) || (opcode == Assign && x <= slot && slot < x + y);
}

class Planner {
 public:
  Planner(const Function& function, const std::vector<State>& states,
          std::span<const size_t> overwriting)
      : function_(function), states_(states), overwriting_(overwriting) {}

  std::vector<Duty> plan() {
    find_handlers();
    nodes_.resize(function_.code.size());
    for (const size_t at : overwriting_) nodes_[at].overwrites = true;
    for (const auto& [slot, handlers] : slots_) cover(slot, handlers.starts);
    duties_.resize(nodes_.size());
    for (const auto& [slot, handlers] : slots_) plan_slot(slot, handlers);
    return std::move(duties_);
  }

 private:
  // Those that catch into one slot. They are planned together, since they may share code.
  struct Handlers {
    std::vector<size_t> starts;
    std::vector<size_t> uses;
  };

  // Each of the first three is the latest slot for which it held.
  struct Node {
    int32_t leads_to_use = -1;
    int32_t on_path = -1;  // from a start to a use
    int32_t after_copy = -1;
    uint32_t last_way_in = 0;  // in `edges_`
    uint32_t ways_out = 0;
    bool covered = false;
    bool overwrites = false;
    bool hands_over = false;
  };

  struct Edge {
    uint32_t from;
    uint32_t other;  // the one before it that leads to the same instruction, or 0
  };

  // Calls `visit(at, add)` on each item of `waiting`, and on each that `visit` adds.
  template <class Visit>
  static void spread(std::vector<size_t> waiting, Visit visit) {
    const auto add = [&waiting](size_t at) { waiting.push_back(at); };
    while (!waiting.empty()) {
      const size_t at = waiting.back();
      waiting.pop_back();
      visit(at, add);
    }
  }

  template <class Visit>
  void each_predecessor(size_t at, Visit visit) const {
    for (uint32_t edge = nodes_[at].last_way_in; edge != 0; edge = edges_[edge].other) {
      visit(edges_[edge].from);
    }
  }

  void find_handlers() {
    for (size_t at = 1; at < function_.code.size(); at++) {
      if (function_.code[at].opcode != PushTrap || !states_[at].reached()) continue;
      slots_[states_[at].depth].starts.push_back(function_.code[at].x);
    }
  }

  void note_use(int32_t slot, size_t fetch, size_t user) {
    const Opcode opcode = function_.code[user].opcode;
    const auto handlers = slots_.find(slot);
    if (handlers == slots_.end() || only_looks(opcode)) return;
    const bool reraises = opcode == Reraise && (user == fetch || !states_[user].is_target);
    if (!reraises) nodes_[fetch].hands_over = true;
    handlers->second.uses.push_back(reraises ? user : fetch);
  }

  // Notes the edges and uses in the code of these handlers. An outer one has covered those inside.
  void cover(int32_t slot, const std::vector<size_t>& starts) {
    for (const size_t start : starts) {
      if (info(function_.code[start].opcode).reads == Holds::Value) note_use(slot, start, start);
    }
    spread(starts, [&](size_t at, auto add) {
      if (std::exchange(nodes_[at].covered, true)) return;
      const auto [opcode, x, y] = function_.code[at];
      if (opcode == Local && x >= slot) note_use(static_cast<int32_t>(x), at, at + 1);
      each_successor(function_, at, [&](size_t next) {
        nodes_[at].ways_out++;
        if (states_[next].depth <= slot) return;
        edges_.push_back({static_cast<uint32_t>(at), nodes_[next].last_way_in});
        nodes_[next].last_way_in = edges_.size() - 1;
        add(next);
      });
    });
  }

  std::vector<size_t> find_paths(int32_t slot, const Handlers& handlers) {
    spread(handlers.uses, [&](size_t at, auto add) {
      if (replaces(function_.code[at], slot)) return;
      if (std::exchange(nodes_[at].leads_to_use, slot) == slot) return;
      if (states_[at].depth > slot) each_predecessor(at, add);
    });
    std::vector<size_t> paths;
    spread(handlers.starts, [&](size_t at, auto add) {
      if (nodes_[at].leads_to_use != slot || std::exchange(nodes_[at].on_path, slot) == slot)
        return;
      paths.push_back(at);
      each_successor(function_, at, [&](size_t next) {
        if (states_[next].depth > slot) add(next);
      });
    });
    return paths;
  }

  // The copy is made at the start of a handler, or of an arm that one branch alone leads to.
  void mark_after_copy(int32_t slot, std::vector<size_t> needing) {
    spread(std::move(needing), [&](size_t at, auto add) {
      Node& node = nodes_[at];
      if (node.on_path != slot || std::exchange(node.after_copy, slot) == slot) return;
      each_successor(function_, at, [&](size_t next) {
        if (states_[next].depth > slot) add(next);
      });
      const Edge way_in = edges_[node.last_way_in];
      const bool starts_arm = way_in.other == 0 && nodes_[way_in.from].ways_out > 1;
      if (states_[at].depth > slot && !starts_arm) each_predecessor(at, add);
    });
  }

  void plan_slot(int32_t slot, const Handlers& handlers) {
    using enum Duty::Kind;
    const std::vector<size_t> paths = find_paths(slot, handlers);
    std::vector<size_t> needing;
    bool handed_over = false;
    for (const size_t at : paths) {
      const auto [opcode, x, y] = function_.code[at];
      const bool hands_over = nodes_[at].hands_over && (opcode != Local || x == slot);
      handed_over = handed_over || hands_over;
      if (hands_over || nodes_[at].overwrites || makes_frames(opcode)) needing.push_back(at);
    }
    mark_after_copy(slot, std::move(needing));
    for (const size_t at : paths) {
      if (nodes_[at].after_copy != slot) {
        if (duties_[at].kind == None) duties_[at] = {Spare, slot};
        continue;
      }
      bool copied = false;
      if (states_[at].depth > slot) {
        each_predecessor(at, [&](size_t from) { copied |= nodes_[from].after_copy == slot; });
      }
      if (!copied) {
        duties_[at] = {handed_over ? KeepForValue : Keep, slot};
      } else if (function_.code[at].opcode == Reraise) {
        duties_[at] = {Resume, slot};
      }
    }
  }

  const Function& function_;
  const std::vector<State>& states_;
  std::span<const size_t> overwriting_;
  std::map<int32_t, Handlers> slots_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_ = {{0, 0}};
  std::vector<Duty> duties_;
};

}  // namespace

Duties::Duties(const Function& function, const std::vector<State>& states,
               std::span<const size_t> overwriting) {
  if (std::ranges::find(function.code, PushTrap, &Instruction::opcode) == function.code.end()) {
    return;
  }
  duties_ = Planner(function, states, overwriting).plan();
}

bool raises_afresh(const Function& function, const std::vector<State>& states, size_t at) {
  const Opcode source = function.code[at - 1].opcode;
  return !states[at].is_target && (source == Const || source == Global || source == Block);
}

}  // namespace zinc::bytecode
