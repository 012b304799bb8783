#include "runtime/engine/liveness.hpp"

#include <algorithm>

namespace zinc::engine {
namespace {

// These keep the analysis linear: in a huge function it takes the slots that are left to be live.
constexpr size_t kMostSets = size_t{1} << 21;
constexpr size_t kSpareSteps = size_t{1} << 21;
constexpr size_t kLeastPasses = 16;

// The usual backward analysis, for the 64 slots from `base` up.
class Band {
 public:
  Band(const bytecode::Image& image, const bytecode::Function& function,
       const bytecode::FrameShapes& shapes, int64_t base, std::span<SlotSet> live)
      : image_(image), function_(function), shapes_(shapes), base_(base), live_(live) {}

  void run() {
    const size_t passes = kLeastPasses + (base_ == 0 ? kSpareSteps / live_.size() : 0);
    for (size_t pass = 0; pass < passes; pass++) {
      if (!pass_backwards()) return;
    }
    for (size_t at = 0; at < live_.size(); at++) {
      const bytecode::State& state = shapes_.states[at];
      live_[at] = below(state.depth + (state.accumulator == Holds::Nothing ? 0 : 1));
    }
  }

 private:
  using Holds = bytecode::Holds;
  using Opcode = bytecode::Opcode;

  [[nodiscard]] SlotSet bit(int64_t slot) const { return slot_bit(slot - base_); }
  [[nodiscard]] SlotSet below(int64_t slot) const { return slots_below(slot - base_); }
  // The slots from `lowest` up to `depth`, and perhaps the accumulator above them.
  [[nodiscard]] SlotSet inputs(int64_t lowest, int64_t depth, bool accumulator) const {
    return below(depth + (accumulator ? 1 : 0)) & ~below(lowest);
  }

  [[nodiscard]] SlotSet after(size_t at) const {
    SlotSet live = 0;
    each_successor(function_, at, [&](size_t next) { live |= live_[next]; });
    return live;
  }

  [[nodiscard]] SlotSet before(size_t at) const {
    const auto [opcode, x, y] = function_.code[at];
    const int64_t depth = shapes_.states[at].depth;
    switch (opcode) {
      case Opcode::Push:
        return live_[at + 1];
      case Opcode::Jump:
        return live_[x];
      case Opcode::Local:
        return (live_[at + 1] & below(depth)) | bit(x);
      case Opcode::SetLocal:
        return (live_[at + 1] & below(depth) & ~bit(x)) | bit(depth);
      case Opcode::Assign:
        return (live_[at + 1] & below(depth - y) & ~inputs(x, x + y, false)) |
               inputs(depth - y, depth, false);
      case Opcode::Pop:
      case Opcode::PopTrap: {
        const int64_t rest = shapes_.states[at + 1].depth;
        const bool carries = rest < base_ || (live_[at + 1] & bit(rest)) != 0;
        return (live_[at + 1] & below(rest)) | (carries ? bit(depth) : 0);
      }
      case Opcode::Next:
        return (after(at) & below(depth)) | inputs(depth - 2, depth, false);
      case Opcode::TailApply:
        return inputs(depth - x, depth, true);
      case Opcode::TailCall:
        return inputs(depth - image_.functions[x].arity(), depth,
                      image_.functions[x].captured() > 0);
      default: {
        const bytecode::InstructionInfo& row = info(opcode);
        const int64_t rest = row.leaves == Holds::Stops
                                 ? depth
                                 : std::min<int64_t>(depth, shapes_.states[at + 1].depth);
        const bool reads = opcode == Opcode::Call ? image_.functions[x].captured() > 0
                                                  : row.reads != Holds::Nothing;
        return (after(at) & below(rest)) | inputs(rest, depth, reads);
      }
    }
  }

  // Returns whether a set has changed that this pass may have used already.
  bool pass_backwards() {
    bool stale = false;
    size_t first_handler = live_.size();
    for (size_t at = live_.size() - 1; at > 0; at--) {
      const bytecode::State& state = shapes_.states[at];
      if (!state.reached()) continue;
      SlotSet live = before(at);
      if (const size_t handler = shapes_.holes[state.holes].handler; handler != 0) {
        live |= live_[handler] & below(shapes_.states[handler].depth);
        first_handler = std::min(first_handler, handler);
      }
      if (state.is_target && live != live_[at]) stale |= state.is_loop_head || at >= first_handler;
      live_[at] = live;
    }
    return stale;
  }

  const bytecode::Image& image_;
  const bytecode::Function& function_;
  const bytecode::FrameShapes& shapes_;
  int64_t base_;
  std::span<SlotSet> live_;
};

}  // namespace

void Liveness::analyse(const bytecode::Image& image, const bytecode::Function& function,
                       const bytecode::FrameShapes& shapes) {
  instructions_ = function.code.size();
  const size_t wanted = shapes.deepest_frame / kNearSlots + 1;
  const size_t bands = std::clamp<size_t>(kMostSets / instructions_, 1, wanted);
  sets_.assign(bands * instructions_, 0);
  for (size_t band = 0; band < bands; band++) {
    const std::span<SlotSet> live = std::span(sets_).subspan(band * instructions_, instructions_);
    Band(image, function, shapes, static_cast<int64_t>(band) * kNearSlots, live).run();
  }
}

}  // namespace zinc::engine
