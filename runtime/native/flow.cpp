#include "runtime/native/flow.hpp"

#include <algorithm>
#include <utility>

namespace zinc::native {
namespace {

using bytecode::Instruction;
using bytecode::Opcode;

// Past this bound the analysis of loops assumes the worst, so that it stays linear.
constexpr size_t kLoopStepsPerInstruction = 8;

class Analysis {
 public:
  Analysis(const bytecode::Image& image, const bytecode::Function& function,
           const bytecode::FrameShapes& shapes, Flow& flow)
      : image_(image), function_(function), shapes_(shapes), states_(shapes.states), flow_(flow) {}

  void run() {
    flow_.points.assign(function_.code.size(), {});
    flow_.loops.clear();
    flow_.calls = flow_.tail_calls = false;
    flow_.liveness.analyse(image_, function_, shapes_);
    survey();
    if (jumps_back_) find_loops();
  }

 private:
  [[nodiscard]] bool is_call(const Instruction& instruction) const {
    const auto [opcode, x, y] = instruction;
    return opcode == Opcode::Call || opcode == Opcode::Apply || opcode == Opcode::Primitive ||
           (opcode == Opcode::Block && y > kMaxInlineFields) ||
           (opcode == Opcode::Closure && image_.functions[x].captured() >= kMaxInlineFields);
  }

  void survey() {
    for (size_t at = 0; at < function_.code.size(); at++) {
      if (!states_[at].reached()) continue;
      const Opcode opcode = function_.code[at].opcode;
      each_successor(function_, at, [&](size_t next) { flow_.points[next].ways_in++; });
      jumps_back_ |= states_[at].is_loop_head;
      flow_.calls |= opcode == Opcode::PushTrap || is_call(function_.code[at]);
      flow_.tail_calls |= opcode == Opcode::TailCall || opcode == Opcode::TailApply;
      flow_.points[at].live = flow_.liveness.before(at);
      if (const size_t handler = shapes_.holes[states_[at].holes].handler; handler != 0) {
        flow_.points[at].pinned =
            flow_.liveness.before(handler) & slots_below(states_[handler].depth);
      }
    }
  }

  [[nodiscard]] SlotSet read_by(size_t at) const {
    const auto [opcode, x, y] = function_.code[at];
    if (opcode == Opcode::Next) return slot_bit(states_[at].depth - 1) | assigned_by(at);
    return opcode == Opcode::Local ? slot_bit(x) : 0;
  }

  [[nodiscard]] SlotSet assigned_by(size_t at) const {
    const auto [opcode, x, y] = function_.code[at];
    if (opcode == Opcode::Next) return slot_bit(states_[at].depth - 2);
    if (opcode == Opcode::Assign) return slots_below(x + y) & ~slots_below(x);
    return opcode == Opcode::SetLocal ? slot_bit(x) : 0;
  }

  // A jump backwards may only return from code laid out of line. A loop is an edge to an
  // instruction whose depth-first visit is still going on.
  void find_loops() {
    enum class Visit : uint8_t { Waiting, Open, Closed };
    const size_t size = function_.code.size();
    std::vector<Visit> visits(size);
    std::vector<std::pair<size_t, size_t>> back_edges;  // head, then source
    last_edge_.assign(size, 0);
    edges_.assign(1, {});
    for (std::vector<size_t> work = {0}; !work.empty();) {
      const size_t at = work.back();
      if (visits[at] != Visit::Waiting) {
        visits[at] = Visit::Closed;
        work.pop_back();
        continue;
      }
      visits[at] = Visit::Open;
      each_successor(function_, at, [&](size_t next) {
        edges_.push_back({at, last_edge_[next]});
        last_edge_[next] = edges_.size() - 1;
        if (visits[next] == Visit::Open) back_edges.emplace_back(next, at);
        if (visits[next] == Visit::Waiting) work.push_back(next);
      });
    }
    steps_left_ = kLoopStepsPerInstruction * size;
    seen_for_.assign(size, 0);
    for (const auto& [head, source] : back_edges) add_to_loop(head, source);
  }

  // Walks back from the end of a turn to the head.
  void add_to_loop(size_t head, size_t source) {
    if (flow_.points[head].loop < 0) {
      flow_.points[head].loop = static_cast<int32_t>(flow_.loops.size());
      flow_.loops.emplace_back();
    }
    Loop& loop = flow_.loops[flow_.points[head].loop];
    for (std::vector<size_t> work = {source}; !work.empty();) {
      const size_t at = work.back();
      work.pop_back();
      if (std::exchange(seen_for_[at], head) == head) continue;
      if (steps_left_ == 0) {
        loop = {~SlotSet{0}, ~SlotSet{0}, true};
        return;
      }
      steps_left_--;
      loop.read |= read_by(at);
      loop.assigned |= assigned_by(at);
      loop.calls |= is_call(function_.code[at]);
      if (at == head) continue;
      for (size_t edge = last_edge_[at]; edge != 0; edge = edges_[edge].earlier) {
        work.push_back(edges_[edge].source);
      }
    }
  }

  struct Edge {
    size_t source = 0;
    size_t earlier = 0;  // another edge to the same instruction
  };

  const bytecode::Image& image_;
  const bytecode::Function& function_;
  const bytecode::FrameShapes& shapes_;
  const std::vector<bytecode::State>& states_;
  Flow& flow_;
  bool jumps_back_ = false;
  std::vector<Edge> edges_;
  std::vector<size_t> last_edge_;
  std::vector<size_t> seen_for_;
  size_t steps_left_ = 0;
};

}  // namespace

std::optional<ListWalk> list_walk(std::string_view primitive) {
  if (primitive == "list_length") return ListWalk::Length;
  if (primitive == "list_from_element") return ListWalk::FromElement;
  if (primitive == "list_from_key") return ListWalk::FromKey;
  return std::nullopt;
}

void analyse(const bytecode::Image& image, const bytecode::Function& function,
             const bytecode::FrameShapes& shapes, Flow& flow) {
  Analysis(image, function, shapes, flow).run();
}

}  // namespace zinc::native
