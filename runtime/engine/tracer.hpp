// Reads the stack that an exception has left behind in an interpreter.
#pragma once

#include "runtime/engine/loader.hpp"

namespace zinc::engine {

void trace_frames(const Core& core, FrameVisitor& visitor);
void trace_kept_frames(Core& core, Value exception, FrameVisitor& visitor);

}  // namespace zinc::engine
