// The major collection: marks the live blocks of a space and slides them to its start, in order.
#pragma once

#include <functional>
#include <span>

#include "runtime/memory/value.hpp"

namespace zinc {

using RootWalk = std::function<void(const std::function<void(std::span<Value>)>&)>;

// The scratch memory needed to compact that many words.
size_t mark_table_bytes(size_t words);

// Returns the words that stay in use. If it throws std::bad_alloc, nothing has moved. The `weak`
// values keep nothing alive, and become () if nothing else does.
size_t compact(std::span<Value> space, void* mark_table, const RootWalk& walk_roots,
               std::span<Value> weak);

}  // namespace zinc
