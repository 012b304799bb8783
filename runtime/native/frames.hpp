// The machine stack of expanded code, as the collector walks it. A frame is known by its lowest
// word, and the word below that is the address at which its function resumes.
#pragma once

#include "runtime/engine/stack.hpp"
#include "runtime/native/context.hpp"

namespace zinc::native {

class Frames {
 public:
  Frames(Address code, std::span<Value> stack) : memory(stack), code_(code) {}

  // From the frame that called the collector outwards. With `recent_only`, as Stack::visit.
  void visit(Context& context, bool recent_only, const RootSet::Visitor& visit);
  Address cross_barrier(const Value* frame) { return code_ + diversions_.cross(frame); }
  // Where the function of this frame resumes.
  [[nodiscard]] Address resumption(const Value* frame) const;
  // The same, given the address that was found for a frame that may be dead.
  [[nodiscard]] Address undiverted(Address written, const Value* frame) const;
  [[nodiscard]] Value* top() const { return memory.data() + memory.size(); }

  std::span<Value> memory;  // a copy of Heap::stack, whose low end may move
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
