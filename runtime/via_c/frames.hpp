// The stack of compiled C, as the collector and backtraces walk it. It grows downwards, and its
// frames are the interpreters': `fp` points at the mark, and slot i is at fp[-1 - i].
//
// A mark is the label to return to, whose site gives the size of the caller's frame. Two routines
// have more above their marks:
//   Z_REST   the number of arguments that are left, and then those arguments
//   Z_STOP   a trap, and then the site and the frame that wait for this run to end, if any do
#pragma once

#include <map>

#include "runtime/engine/liveness.hpp"
#include "runtime/engine/stack.hpp"
#include "runtime/engine/traces.hpp"
#include "runtime/include/zinc/via_c/machine.h"

namespace zinc::via_c {

struct Frame {
  uint32_t site = Z_STOP;  // that of a routine has no roots
  z_value* fp = nullptr;   // null beyond the outermost
};

// A mark of Z_STOP, and the words above it.
struct RunBase {
  z_value mark;
  z_value outer_trap;
  z_value handler;
  z_value waiting_site;
  z_value* waiting_frame;
};

inline Value* as_values(z_value* words) { return reinterpret_cast<Value*>(words); }

// A mark that is diverted to Z_BARRIER keeps its label in its upper half.
inline uint32_t real_label(z_value mark) {
  return static_cast<uint32_t>(mark) == Z_BARRIER ? mark >> 32 : mark;
}

Frame caller_of(z_value* fp);

inline engine::Origin origin_of(Frame frame) {
  return {reinterpret_cast<const std::byte*>(z_program.sites + frame.site), as_values(frame.fp)};
}

// The walk that engine::Traces asks for. A place is the number of a site.
struct Walk {
  template <class Visit>
  bool operator()(engine::Origin origin, const Value* last, Visit visit) const {
    const auto site = reinterpret_cast<const z_site*>(origin.pc) - z_program.sites;
    Frame frame{static_cast<uint32_t>(site), reinterpret_cast<z_value*>(origin.fp)};
    for (; frame.fp != nullptr; frame = caller_of(frame.fp)) {
      if (last != nullptr && as_values(frame.fp) > last) return false;
      if (!visit(frame.site)) return false;
      if (as_values(frame.fp) == last) return true;
      if (real_label(*frame.fp) >= z_program.site_count) return false;
    }
    return last == nullptr;
  }
};

class StackRoots {
 public:
  explicit StackRoots(const bytecode::Image& image) : image_(image) {}

  // Shows the live values from this frame out. With `recent_only`, it stops at the first frame
  // that has not run since the last such walk.
  void visit(Frame frame, bool recent_only, const RootSet::Visitor& visit);

 private:
  // The slots from Z_NEAR_SLOTS up are analysed here, when a collection first finds some.
  struct WideFunction {
    bytecode::FrameShapes shapes;
    engine::Liveness liveness;
    engine::WideFrames frames;
    std::map<uint32_t, uint32_t> frame_of_site;
  };

  void visit_far_slots(Frame frame, const RootSet::Visitor& visit);

  const bytecode::Image& image_;
  std::map<uint32_t, WideFunction> wide_;
};

}  // namespace zinc::via_c
