// A place is a return address, or an address within the instruction that raised.
#include "runtime/native/code_map.hpp"

namespace zinc::native {

void CodeMap::add(const bytecode::Image* image, size_t function, Expansion expansion) {
  functions_.push_back({expansion.entry, image, static_cast<uint32_t>(function),
                        expansion.frame_bytes, std::move(expansion.landmarks)});
}

[[gnu::noinline]] const CodeMap::Found* CodeMap::search(Address address, Found& found) const {
  const auto after = std::ranges::lower_bound(functions_, address, {}, &Expanded::entry);
  if (after == functions_.begin()) return nullptr;
  const Expanded& function = after[-1];
  const auto landmark =
      std::ranges::lower_bound(function.landmarks, address, {}, &Expansion::Landmark::end);
  if (landmark == function.landmarks.end()) return nullptr;
  found = {address,
           {function.image, function.function, landmark->instruction},
           function.frame_bytes - landmark->lent_bytes,
           landmark->returned_to && landmark->end == address};
  return &found;
}

CodeMap::Found CodeMap::locate(Address address) const {
  Found found;
  search(address, found);
  return found;
}

const CodeMap::Found* CodeMap::find(Address address) const {
  Found& recent = recent_[std::bit_cast<Word>(address) % recent_.size()];
  return recent.address == address && address != nullptr ? &recent : search(address, recent);
}

// A signal handler runs on this stack, and may have written over the abandoned frames. So each
// return address is checked.
struct CodeMap::Walk {
  template <class Visit>
  bool operator()(Origin origin, const Value* last, Visit visit) const {
    const Value* frame = origin.fp;
    Address address = origin.pc;
    for (bool innermost = true;; innermost = false) {
      if (address == frames.barrier) address = frames.undiverted(address, frame);
      if (address == frames.outermost) return last == nullptr;
      const Found* found = map.find(address);
      if (found == nullptr || !(innermost || found->is_return_address)) return false;
      const Value* const caller = frame + found->frame_bytes / sizeof(Value) + 1;
      if (!visit(std::bit_cast<Word>(address))) return false;
      if (frame == last) return true;
      frame = caller;
      if (frame >= frames.top()) return false;
      address = std::bit_cast<Address>(frame[-1]);
    }
  }

  const CodeMap& map;
  const Frames& frames;
};

void CodeMap::keep_trace(Context& context, const Frames& frames, engine::Catcher catcher,
                         Value exception, bool by_value) const {
  context.traces.keep(catcher, exception, by_value, context.raised, Walk{*this, frames});
}

void CodeMap::trace(const Context& context, const Frames& frames,
                    engine::FrameVisitor& visitor) const {
  context.traces.replay(context.raised, visitor, Walk{*this, frames}, [&](Word place) {
    visitor.frame(find(std::bit_cast<Address>(place))->point);
  });
}

void CodeMap::trace_kept(Context& context, Value exception, engine::FrameVisitor& visitor) const {
  context.traces.replay_kept(exception, visitor, [&](Word place) {
    visitor.frame(find(std::bit_cast<Address>(place))->point);
  });
}

}  // namespace zinc::native
