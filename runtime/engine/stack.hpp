// The stack of frames, which grows downwards.
//
// The frame pointer points at the frame's mark, and slot i is at fp[-1 - i]. It moves only on calls
// and returns: the depth at every instruction is known when the code is loaded.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "runtime/bytecode/verifier.hpp"
#include "runtime/engine/slot_set.hpp"
#include "runtime/memory/heap.hpp"

namespace zinc::engine {

// A place in the code, counted in bytes from the start of the code's region.
using CodeOffset = uint32_t;

// Where control resumes: the content of a mark, and of a trap's first slot (the second holds the
// previous trap). One word, so that a return waits for one load.
struct [[gnu::may_alias]] Continuation {
  CodeOffset code;
  uint32_t distance;  // from this word up to the frame to resume, in bytes

  [[nodiscard]] Value* frame(Value* self) const {
    return reinterpret_cast<Value*>(reinterpret_cast<std::byte*>(self) + distance);
  }
};

inline Continuation& continuation(Value* slot) { return *reinterpret_cast<Continuation*>(slot); }

// Which slots hold live values at a place where the collector may find a frame.
struct Site {
  CodeOffset key = 0;      // a return address, or 1 + the address of an instruction that allocates
  uint32_t wide : 31 = 0;  // if the frame has more than the near slots: its number in WideFrames
  bool is_rough : 1 = false;  // dead slots count too
  SlotSet values = 0;         // if it is not wide
};

// Shows these slots of a frame, a run of neighbours at a time.
inline void visit_slots(Value* fp, SlotSet slots, const RootSet::Visitor& visit) {
  while (slots != 0) {
    const int first = std::countr_zero(slots);
    const int end = first + std::countr_one(slots >> first);
    visit({fp - end, fp - first});
    slots &= ~slots_below(end);
  }
}

class Liveness;

// WideFrames, SiteTable and Diversions serve native code too.

// Which slots hold live values, in frames of more than 64 slots. They are numbered from 1.
class WideFrames {
 public:
  // Its first `depth` slots hold values, but for the holes.
  uint32_t add(int32_t depth, uint32_t holes);
  // The same, and but for those that are dead before that instruction.
  uint32_t add(int32_t depth, uint32_t holes, const Liveness& liveness, size_t at);

  // Calls `visit` with each slot from `lowest` up that holds a live value.
  template <class Visit>
  void each_value(uint32_t number, int32_t lowest, const bytecode::FrameShapes& shapes,
                  Visit visit) const {
    const Frame& frame = frames_[number - 1];
    const bytecode::Hole* hole = &shapes.holes[frame.holes];
    for (int32_t slot = frame.depth - 1; slot >= lowest; slot--) {
      while (hole->slot > slot) hole = &shapes.holes[hole->next];
      const size_t band = frame.first_band + slot / kNearSlots;
      const bool live = band >= frame.end_band || (live_[band] & slot_bit(slot % kNearSlots)) != 0;
      if (live && hole->slot != slot) visit(slot);
    }
  }

 private:
  struct Frame {
    int32_t depth;
    uint32_t holes;     // may begin with holes above `depth`
    size_t first_band;  // these two are places in `live_`
    size_t end_band;
  };

  std::vector<Frame> frames_;
  std::vector<SlotSet> live_;
};

template <class Entry>
class SiteTable {
 public:
  // In order of key.
  void add(const Entry& site) { sites_.push_back(site); }

  // Those whose key is above this one.
  std::span<Entry> after(CodeOffset key) {
    return {std::ranges::upper_bound(sites_, key, {}, &Entry::key), sites_.end()};
  }

  Entry& find(CodeOffset key) {
    uint32_t& index = recent_[key / 8 % recent_.size()];
    if (sites_[index].key != key) {
      const auto found = std::ranges::lower_bound(sites_, key, {}, &Entry::key);
      check(found != sites_.end() && found->key == key, "a frame has no site");
      index = found - sites_.begin();
    }
    return sites_[index];
  }

 private:
  std::vector<Entry> sites_;
  std::array<uint32_t, 256> recent_{};
};

// A minor collection diverts some of the return addresses that it passes to a barrier. While one
// stays diverted, the frames beyond it have not run. A raise needs no such care: it leaves entries
// here that no live frame leads to.
class Diversions {
 public:
  // A minor collection scans at most this many frames that it has seen before.
  static constexpr size_t kSpacing = 32;

  struct Diverted {
    const Value* frame;  // the one that the return resumes
    CodeOffset code;
  };
  using Fresh = std::vector<Diverted>;  // innermost first

  [[nodiscard]] CodeOffset original(const Value* frame) const;
  // The same, for a frame that may be dead. Gives 0 if it has been forgotten.
  [[nodiscard]] CodeOffset remembered(const Value* frame) const;
  // The same, for a return that has just reached the barrier.
  CodeOffset cross(const Value* frame);
  // After a walk that went out as far as the frame `last`.
  void renew(const Value* last, const Fresh& fresh);

 private:
  std::vector<Diverted> diverted_;  // outermost first
};

class Stack {
 public:
  explicit Stack(std::span<Value> memory) : memory_(memory) {}

  // The outermost frame, below a trap.
  [[nodiscard]] Value* bottom() const { return memory_.data() + memory_.size() - 3; }
  // The lowest frame pointer that leaves room for that many slots.
  [[nodiscard]] Value* limit(size_t slots) const;

  // Shows the values in the frames from `fp` out. With `recent_only`, it stops at the first frame
  // that has not run since the last such walk.
  void visit(Value* fp, CodeOffset key, bool recent_only, const RootSet::Visitor& visit);

  // A return reached `barrier` and resumes the frame `fp`: the place it was meant for.
  CodeOffset cross_barrier(const Value* fp) { return diversions_.cross(fp); }

  // Where the frame `fp` returns to, if it is live. Any word may be passed off as a frame.
  [[nodiscard]] CodeOffset claimed_return(Value* fp) const;

  // For a frame that is nothing but that many values.
  Site full_site(int32_t depth);

  SiteTable<Site> sites;
  WideFrames wide_frames;
  // Asked to drop the dead slots from a rough site, when a frame is first found there.
  std::function<void(CodeOffset)> refine;
  bytecode::FrameShapes shapes;
  CodeOffset barrier = 0;

 private:
  [[nodiscard]] CodeOffset real_return(Value* fp) const;
  void visit_frame(Value* fp, const Site& site, const RootSet::Visitor& visit) const;

  std::span<Value> memory_;
  Diversions diversions_;
};

}  // namespace zinc::engine
