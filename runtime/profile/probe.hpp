// What the profiler needs of a machine. Each kind of machine has its own probe.
#pragma once

#include <csignal>
#include <cstdint>
#include <string_view>

#include "runtime/engine/machine.hpp"
#include "runtime/memory/chore.hpp"

namespace zinc::profile {

// An offset in a machine's code. No function lies at the lowest ones, which stand for chores.
using Place = uint32_t;

constexpr Place place_of(Chore chore) { return static_cast<Place>(chore); }
constexpr bool is_chore(Place place) { return place <= place_of(Chore::Translation); }

class PlaceVisitor {
 public:
  virtual ~PlaceVisitor() = default;
  virtual void visit(Place place) = 0;
};

class Probe {
 public:
  Probe() { current = this; }
  virtual ~Probe() { current = nullptr; }
  Probe(const Probe&) = delete;
  Probe& operator=(const Probe&) = delete;

  // Shows what is running, and then the calls that wait for it. A signal handler calls this, with
  // the registers that it interrupted; so does the end of a chore, without them.
  virtual void walk(const ucontext_t* registers, PlaceVisitor& visitor) const = 0;

  // For a place that `walk` has shown. Not for a signal handler.
  virtual engine::CodePoint point(Place place) = 0;

  // Such as "native code".
  [[nodiscard]] virtual std::string_view engine_name() const = 0;

  // There is at most one at a time.
  static inline Probe* current = nullptr;
};

}  // namespace zinc::profile
