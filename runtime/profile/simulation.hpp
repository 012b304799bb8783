// Works out, from the instructions that a program runs, which indirect branches each dispatch
// strategy would take, and how many of them the predictors would miss
// (docs/internals/laboratory.md).
#pragma once

#include <string>
#include <vector>

#include "runtime/engine/core.hpp"
#include "runtime/profile/predictors.hpp"

namespace zinc::profile {

struct Dispatched {
  engine::CodeOffset place;
  uint32_t handler;
  bool is_moved = false;  // by the strategies that make machine code of handlers
  bool has_label = false;
};

// How control passed from one instruction to another.
struct Transition {
  enum class Way : uint8_t {
    Next,
    Label,     // of the same function, named by an operand
    Computed,  // a call, return, switch, raise or slow path
  };

  Dispatched from;
  Dispatched to;
  Way way;
};

// Where a strategy has its indirect branches.
enum class Branches : uint8_t {
  Shared,      // one for all instructions
  PerHandler,  // two in each handler: to the next instruction, and to any other
  Copied,      // one at each place where moved code takes a computed way
  Called,      // likewise, but a handler that does not branch is called
};

struct Misses {
  double branches = 0;
  double buffer = 0;
  double history = 0;
};

// A processor that runs one kind of strategy.
class Processor {
 public:
  explicit Processor(Branches branches) : branches_(branches) {}

  // Adds to `misses`.
  void run(const Transition& transition, Misses& misses);

 private:
  static constexpr size_t kBufferEntries = 4096;
  static constexpr size_t kHistoryEntries = 8192;
  static constexpr int kPathLength = 16;

  void run_moved(const Transition& transition, Misses& misses);
  void leave_handler(const Transition& transition, Address target, Misses& misses);
  void branch(Address from, Address to, Misses& misses);

  Branches branches_;
  TargetBuffer buffer_{kBufferEntries};
  HistoryPredictor history_{kHistoryEntries, kPathLength};
};

// The first period of dispatches is simulated whole. Of each later one, a burst at the start is
// counted, and a burst at the end warms the predictors for the next.
struct Sampling {
  enum class Part : uint8_t { Exact, Counted, Warming, Skipped };

  static constexpr uint64_t kPeriod = uint64_t{1} << 21;
  static constexpr uint64_t kBurst = kPeriod / 32;

  static constexpr Part part_of(uint64_t dispatch) {
    if (dispatch < kPeriod) return Part::Exact;
    if (dispatch % kPeriod < kBurst) return Part::Counted;
    return dispatch % kPeriod < kPeriod - kBurst ? Part::Skipped : Part::Warming;
  }

  // How many dispatches each counted one stands for, in a run of that length.
  static constexpr double weight(uint64_t dispatches) {
    if (dispatches <= kPeriod) return 0;
    const uint64_t rest = dispatches - kPeriod;
    const uint64_t counted = rest / kPeriod * kBurst + std::min(rest % kPeriod, kBurst);
    return static_cast<double>(rest) / static_cast<double>(counted);
  }
};

class Simulation {
 public:
  Simulation();

  // To be told of every dispatch, in code whose handler words are the handlers' numbers.
  void see(const engine::Core& core, engine::Code from, size_t handler, engine::Code to) {
    const Sampling::Part part = Sampling::part_of(dispatches_++);
    if (part != Sampling::Part::Skipped) simulate(transition(core, from, handler, to), part);
  }

  // A table, with a row for each strategy that has a model.
  [[nodiscard]] std::string report() const;

 private:
  struct Model {
    Branches branches;
    Processor processor;
    std::array<Misses, 3> misses{};  // by part
  };

  [[nodiscard]] Transition transition(const engine::Core& core, engine::Code from, size_t handler,
                                      engine::Code to) const;
  void simulate(const Transition& transition, Sampling::Part part);

  std::vector<Model> models_;
  std::vector<Dispatched> handlers_;  // by number, with no place
  uint64_t dispatches_ = 0;
};

}  // namespace zinc::profile
