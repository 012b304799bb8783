// The machine stack of expanded code, as the collector walks it. A frame is known by its lowest
// word, and the word below that is the address at which its function resumes.
#pragma once

#include "runtime/engine/stack.hpp"
#include "runtime/native/context.hpp"

namespace zinc::native {

// A frame of native code may be twice the size of the interpreters'. So where memory is plentiful
// the stack is twice theirs, and holds any recursion that they can.
class StackMemory {
 public:
  StackMemory();
  [[nodiscard]] Value* begin() const { return region_.begin<Value>(); }
  [[nodiscard]] Value* end() const { return begin() + region_.committed() / sizeof(Value); }

 private:
  Region region_;
};

class Frames {
 public:
  explicit Frames(Address code) : code_(code) {}

  // From the frame that called the collector outwards. With `recent_only`, as Stack::visit.
  void visit(Context& context, bool recent_only, const RootSet::Visitor& visit);
  Address cross_barrier(const Value* frame) { return code_ + diversions_.cross(frame); }
  // Where the function of this frame resumes.
  [[nodiscard]] Address resumption(const Value* frame) const;
  // The same, given the address that was found for a frame that may be dead.
  [[nodiscard]] Address undiverted(Address written, const Value* frame) const;

  StackMemory memory;
  engine::SiteTable<Site> sites;
  engine::WideFrames wide;
  bytecode::FrameShapes shapes;
  Address barrier = nullptr;
  Address outermost = nullptr;
  // A signal's handler runs on frames of its own. These are the ones that wait for it, latest last.
  std::vector<Value*> waiting;

 private:
  void visit_words(Value* frame, const Site& site, const RootSet::Visitor& visit) const;

  Address code_;
  engine::Diversions diversions_;
};

}  // namespace zinc::native
