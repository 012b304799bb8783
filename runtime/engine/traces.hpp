// The backtraces that handlers have copied, so that an exception which is raised again still shows
// where it began (docs/using/backtraces.md). bytecode/reraises.hpp says when a copy is made.
//
// Interpreters and native code share this, and each brings a walk of its own frames:
// `walk(origin, last, visit)` calls `visit(place)` for each frame from the origin's out to the
// frame `last`, or to the outermost if that is null. It stops and gives false when `visit` does, or
// when it loses its way. Only the machine knows what a place means.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "runtime/engine/machine.hpp"

namespace zinc::engine {

// Where an exception set out from. The address is null if that is not known.
struct Origin {
  const std::byte* pc = nullptr;
  Value* fp = nullptr;

  bool operator==(const Origin&) const = default;
};

// A running handler, known by where it holds its exception. Stacks grow downwards.
struct Catcher {
  const Value* frame = nullptr;
  int32_t slot = 0;

  bool operator==(const Catcher&) const = default;
  [[nodiscard]] bool encloses(const Catcher& other) const {
    return frame > other.frame || (frame == other.frame && slot < other.slot);
  }
};

class Traces {
 public:
  explicit Traces(Runtime& runtime);
  Traces(const Traces&) = delete;
  Traces& operator=(const Traces&) = delete;

  // Adds the frames that the latest raise has abandoned to what is known of its exception. With
  // `by_value`, `raise_value` can find the result.
  template <class Walk>
  [[gnu::flatten]] void keep(Catcher catcher, Value exception, bool by_value, Origin raised,
                             Walk walk) {
    Trace& trace = open(catcher, raised);
    if (by_value) name(trace, exception);
    bool skips = std::exchange(trace.ends_in_this_frame, false);
    if (trace.cut) return;
    trace.cut = raised.pc == nullptr || !walk(raised, catcher.frame, [&](Word place) {
                  return std::exchange(skips, false) || trace.add(place);
                });
  }

  // The exception that this handler kept is being raised again, at `raised`.
  void resume(Catcher catcher, Origin raised) {
    if ((open_count_ > 0 && last_open() == catcher) || return_to(catcher)) {
      make_current(open_[--open_count_]);
    } else {
      current_->forget();
    }
    current_->ends_in_this_frame = true;
    resumed_ = raised;
  }
  // An exception that some handler may have kept by value is being raised. There is no need to call
  // this before `any_by_value` is set.
  void raise_value(Value exception, Origin raised);

  // The whole backtrace of the latest raise. `show(place)` passes one frame to the visitor.
  template <class Walk, class Show>
  void replay(Origin raised, FrameVisitor& visitor, Walk walk, Show show) const {
    bool skips = false;
    if (resumes(raised)) {
      current_->replay(visitor, show);
      skips = current_->ends_in_this_frame && !current_->cut;
    }
    const bool whole = raised.pc != nullptr && walk(raised, nullptr, [&](Word place) {
                         if (!std::exchange(skips, false)) show(place);
                         return true;
                       });
    if (!whole) visitor.gap();
  }

  // The backtrace that the latest handler has kept by value for this exception, if there is one.
  template <class Show>
  void replay_kept(Value exception, FrameVisitor& visitor, Show show) {
    if (Trace** const found = find(exception)) (*found)->replay(visitor, show);
  }

  // Whether the latest raise goes back to a full stack.
  [[nodiscard]] bool began_in_overflow(Origin raised) const;

  Origin overflow;  // the machine sets it to the latest raise for a full stack
  bool any_by_value = false;

 private:
  static constexpr Word kAgain = ~Word{0};
  static constexpr size_t kMostSteps = size_t{1} << 14;
  static constexpr size_t kOpen = 64;
  static constexpr size_t kClosed = 8;
  static constexpr size_t kTraces = kOpen + kClosed + 1;

  struct Step {
    Word place;
    uint64_t times;
  };

  struct Trace {
    // False if there is no room.
    [[gnu::always_inline]] bool add(Word place) {
      if (!steps.empty() && steps.back().place == place) {
        steps.back().times++;
        return true;
      }
      if (steps.size() == steps.capacity() && !grow()) return false;
      steps.push_back({place, 1});
      return true;
    }
    bool grow();
    template <class Show>
    void replay(FrameVisitor& visitor, Show show) const {
      for (const auto [place, times] : steps) {
        for (uint64_t i = 0; i < times; i++) place == kAgain ? visitor.raised_again() : show(place);
      }
      if (cut) visitor.gap();
    }
    // These two are for the frames alone, not for whose they are.
    void copy(const Trace& other);
    void forget();

    std::vector<Step> steps;
    bool cut = false;                 // later frames are missing
    bool ends_in_this_frame = false;  // the last step stands for the frame that raises again
    bool from_overflow = false;
    Catcher catcher;
    uint64_t named_at = 0;       // the greater, the later
    Value* exception = nullptr;  // in `exceptions_`; () unless it is kept by value
  };

  [[nodiscard]] bool resumes(Origin raised) const {
    return raised == resumed_ && raised.pc != nullptr;
  }
  [[nodiscard]] bool is_overflow(Origin raised) const {
    return raised == overflow && raised.pc != nullptr;
  }
  [[nodiscard]] const Catcher& last_open() const { return open_[open_count_ - 1]->catcher; }

  [[gnu::always_inline]] Trace& open(Catcher catcher, Origin raised) {
    if (open_count_ > 0) make_way_for(catcher);
    Trace*& trace = open_[open_count_++];
    if (resumes(raised)) {
      std::swap(trace, current_);
      resumed_ = {};
    } else {
      trace->steps.clear();
      trace->cut = trace->ends_in_this_frame = false;
      trace->from_overflow = is_overflow(raised);
    }
    trace->catcher = catcher;
    return *trace;
  }

  void make_current(Trace*& trace) {
    *trace->exception = Value::unit();
    std::swap(trace, current_);
  }

  void make_way_for(Catcher catcher);
  // Closes the handlers inside this one. False if its own trace has been lost.
  bool return_to(Catcher catcher);
  void close_last();
  void name(Trace& trace, Value exception);
  Trace** find(Value exception);

  Heap& heap_;
  std::array<Trace, kTraces> traces_;
  std::array<Value, kTraces> exceptions_;  // which the collector does not keep alive
  // Each trace is in one of these three. No handler says when it ends, so it counts as open until
  // another starts that it does not enclose.
  std::array<Trace*, kOpen> open_{};      // outermost first
  std::array<Trace*, kClosed> closed_{};  // a ring of the latest that were kept by value
  Trace* current_;                        // what came before the raise at `resumed_`
  size_t open_count_ = 0;
  size_t closed_count_ = 0;
  uint64_t named_count_ = 0;
  Origin resumed_;
};

}  // namespace zinc::engine
