// Lets Ctrl-C stop a walk over data that may be cyclic. The walk must ask of each block whether it
// has components, which is to compare its tag with a bound. An interrupt lowers the bound to zero,
// so the walk needs no test of its own.
#pragma once

#include "runtime/memory/value.hpp"

namespace zinc {

inline volatile Tag component_tags = kClosureTag;

// A signal handler may call this.
inline void stop_walks(bool stop) { component_tags = stop ? 0 : kClosureTag; }

inline bool walks_are_stopped() { return component_tags == 0; }

// Whether it has components; but no value has while walks are stopped.
inline bool may_enter(Value value) { return value.is_block() && value.tag() < component_tags; }

}  // namespace zinc
