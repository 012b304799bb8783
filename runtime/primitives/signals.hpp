// Signals whose handlers are functions of the program. The system's handler only notes a signal;
// the program's is called later, on top of whatever was running, at one of three kinds of place:
// a function's entry, the head of a loop (engine/interrupts.hpp), or a primitive that would wait.
#pragma once

#include <atomic>
#include <csignal>
#include <cstdint>
#include <list>
#include <span>

#include "runtime/primitives/runtime.hpp"

namespace zinc {

// Bit n of a set is for signal n.
struct Signals {
  std::atomic<uint64_t> arrived = 0;
  uint64_t running = 0;  // a handler does not interrupt itself
  uint64_t handled = 0;
  uint64_t ignored = 0;  // at the program's wish
  bool held = false;     // the code that is running is not the user's

  static constexpr uint64_t only(int number) { return uint64_t{1} << number; }
  [[nodiscard]] uint64_t due() const { return held ? 0 : arrived & ~running; }
};

inline constinit Signals signals;

// The system delivers no signal while one of these exists.
class BlockedSignals {
 public:
  BlockedSignals() {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before_);
  }
  ~BlockedSignals() { sigprocmask(SIG_SETMASK, &before_, nullptr); }
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;

  [[nodiscard]] const sigset_t& before() const { return before_; }

 private:
  sigset_t before_{};
};

void hold_signals(Runtime& runtime, bool held);

// Has a signal call the closure that is the first field of `holder`. It may collect, and signals
// must be blocked meanwhile.
void install_handler(Runtime& runtime, int number, const Root& holder);

// Calls the handlers that are due, so it may collect. False if one raised an exception or ended
// the program; `runtime` then says which, as after a primitive.
bool run_handlers(Runtime& runtime);

// A primitive that has changed nothing and allocated nothing throws this in place of waiting, if a
// handler is due. It is called again after the handler (bind.hpp).
inline constexpr std::string_view kGivesWay = "gives way";
inline void give_way_to_handlers() {
  if (signals.due() != 0) throw Raise{kGivesWay, std::nullopt};
}

// Keeps values current while a handler runs, in places that the collector does not know.
class Parked {
 public:
  explicit Parked(Heap& heap) : heap_(heap) {}
  ~Parked() {
    for (const Entry& entry : entries_) *entry.place = *entry.root;
  }
  Parked(const Parked&) = delete;
  Parked& operator=(const Parked&) = delete;

  void add(Value& place) { entries_.emplace_front(heap_, place); }

 private:
  struct Entry {
    Entry(Heap& heap, Value& its_place) : place(&its_place), root(heap, its_place) {}
    Value* place;
    Root root;
  };

  Heap& heap_;
  std::list<Entry> entries_;
};

}  // namespace zinc
