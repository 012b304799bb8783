// What the runtime is busy with, for the profiler (docs/using/profiling.md). The stack cannot be
// walked during a chore, so a sample that falls in one is finished when the chore ends.
#pragma once

#include <atomic>
#include <cstdint>

namespace zinc {

enum class Chore : uint8_t { None, MinorCollection, MajorCollection, Translation };

struct Chores {
  std::atomic<Chore> current = Chore::None;
  void (*ending)() = nullptr;  // the profiler's
};

inline constinit Chores chores;

// A chore lasts as long as one of these.
class Busy {
 public:
  explicit Busy(Chore chore) : before_(chores.current.exchange(chore)) {}
  ~Busy() {
    if (chores.ending != nullptr && before_ == Chore::None) chores.ending();
    chores.current = before_;
  }
  Busy(const Busy&) = delete;
  Busy& operator=(const Busy&) = delete;

 private:
  Chore before_;
};

}  // namespace zinc
