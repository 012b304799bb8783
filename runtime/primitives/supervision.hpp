// The debugger runs the user's program inside its own process, by the primitive `supervise`. A few
// other primitives then act differently, so that the program cannot disable the debugger.
#pragma once

namespace zinc {

struct Runtime;

// Whether a program is running under `supervise`. A child that it has forked is not.
bool is_supervised();

// To be called in the child of a fork, which is an ordinary process from then on.
void leave_supervision(Runtime& runtime);

}  // namespace zinc
