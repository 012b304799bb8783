// Reads the stack that an exception has left behind in an interpreter.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "runtime/engine/loader.hpp"

namespace zinc::engine {

// From places in threaded code to base instructions. A place is known as the collector knows it: by
// a return address, or by 1 + the address of an operation.
class Points {
 public:
  explicit Points(const Loader& loader) : loader_(loader) {}

  // In the machine's own routines, the point has no image.
  const CodePoint& of(CodeOffset place);

 private:
  const Loader& loader_;
  std::unordered_set<CodeOffset> learnt_;  // the entries of functions
  std::unordered_map<CodeOffset, CodePoint> points_;
};

void trace_frames(const Core& core, FrameVisitor& visitor);
void trace_kept_frames(Core& core, Value exception, FrameVisitor& visitor);

}  // namespace zinc::engine
