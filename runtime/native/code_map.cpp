// The walk is that of runtime/engine/tracer.cpp. A handler leaves the abandoned frames alone, but
// C++ that compares strings for it does not, so here too each return address is checked.
#include "runtime/native/code_map.hpp"

namespace zinc::native {

void CodeMap::add(const bytecode::Image* image, size_t function, Expansion expansion) {
  functions_.push_back({expansion.entry, image, static_cast<uint32_t>(function),
                        expansion.frame_bytes, std::move(expansion.landmarks)});
}

std::optional<CodeMap::Found> CodeMap::find(Address address) const {
  const auto after = std::ranges::lower_bound(functions_, address, {}, &Expanded::entry);
  if (after == functions_.begin()) return std::nullopt;
  const Expanded& function = after[-1];
  const auto landmark =
      std::ranges::lower_bound(function.landmarks, address, {}, &Expansion::Landmark::end);
  if (landmark == function.landmarks.end()) return std::nullopt;
  return Found{address,
               {function.image, function.function, landmark->instruction},
               function.frame_bytes,
               landmark->returned_to && landmark->end == address};
}

bool CodeMap::walk(Origin origin, const Frames& frames, engine::FrameVisitor& visitor) const {
  const Value* frame = origin.frame;
  Address address = frames.undiverted(origin.after, frame);
  std::optional<Found> found;
  for (bool innermost = true; address != frames.outermost; innermost = false) {
    if (!found || found->address != address) found = find(address);
    if (!found || !(innermost || found->is_return_address)) return false;
    visitor.frame(found->point);
    if (frame == nullptr) return false;
    frame += found->frame_bytes / sizeof(Value) + 1;
    if (frame >= frames.memory.end()) return false;
    address = frames.undiverted(std::bit_cast<Address>(frame[-1]), frame);
  }
  return true;
}

void CodeMap::trace(const Context& context, const Frames& frames,
                    engine::FrameVisitor& visitor) const {
  if (walk(context.raised, frames, visitor)) return;
  visitor.gap();
  walk(context.reraised, frames, visitor);
}

}  // namespace zinc::native
