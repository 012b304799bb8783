#include "runtime/engine/copying/shared_code.hpp"

namespace zinc::engine::copying {

// A lone jump has nothing to call.
bool SharedCode::is_called(const Movable& movable) const {
  return technique_ == Technique::Call && movable.usual_exit &&
         !movable.body.blocks[0].only_jumps();
}

void SharedCode::provide(size_t handler) {
  const std::optional<Movable>& movable = catalogue()[handler];
  std::vector<Code>& places = places_[handler];
  if (!movable || !places.empty()) return;
  const std::vector<Block>& blocks = movable->body.blocks;
  for (const Block& block : blocks) {
    for (const Block::Call& call : block.calls) provide_callee(call.callee);
  }
  const bool called = is_called(*movable);
  if (called) {
    out_.align(32);
    places.push_back(out_.here());
    if (movable->body.needs_alignment) out_.grow_stack();
  }
  const Emitter::Labels labels = out_.labels(blocks.size());
  for (size_t block = 0; block < blocks.size(); block++) {
    if (called || blocks[block].is_cold) write_blocks(*movable, labels, block);
    if (!called) places.push_back(out_.address(labels[block]));
  }
}

void SharedCode::forget() {
  for (std::vector<Code>& places : places_) places.clear();
  callees_.clear();
}

// The runtime may be out of reach of a 32-bit distance, so calls go through a word.
void SharedCode::provide_callee(Code callee) {
  if (callees_.contains(callee)) return;
  out_.align(sizeof callee);
  callees_[callee] = out_.here();
  out_.datum(callee);
}

void SharedCode::write_code(const Block& block) {
  const std::span code = block.code;
  size_t done = 0;
  for (const auto& [before, callee] : block.calls) {
    out_.copy(code.subspan(done, before - done));
    out_.call_through(out_.label(callees_.at(callee)));
    done = before;
  }
  out_.copy(code.subspan(done));
}

// As far as the C++ compiler laid them out straight.
void SharedCode::write_blocks(const Movable& movable, Emitter::Labels labels, size_t first) {
  if (out_.is_bound(labels[first])) return;
  size_t index = first;
  while (!out_.is_bound(labels[index])) {
    const Block& block = movable.body.blocks[index];
    out_.bind(labels[index]);
    write_code(block);
    if (block.exit) return leave(movable, *block.exit);
    out_.jump_if(block.condition, labels[block.taken]);
    index = block.not_taken;
  }
  out_.jump(labels[index]);
}

// A subroutine returns by its usual exit. By any other it drops its return address.
void SharedCode::leave(const Movable& movable, const Exit& exit) {
  if (!is_called(movable)) return out_.dispatch();
  if (movable.body.needs_alignment) out_.shrink_stack();
  if (exit == movable.usual_exit) return out_.ret();
  out_.shrink_stack();
  out_.dispatch();
}

}  // namespace zinc::engine::copying
