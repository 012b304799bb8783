// A set of the first 64 slots of a frame, which are called near.
#pragma once

#include <cstdint>

namespace zinc::engine {

using SlotSet = uint64_t;
inline constexpr int32_t kNearSlots = 64;

constexpr SlotSet slot_bit(int64_t slot) {
  return static_cast<uint64_t>(slot) < kNearSlots ? SlotSet{1} << slot : 0;
}
constexpr SlotSet slots_below(int64_t slot) { return slot < 0 ? 0 : slot_bit(slot) - 1; }

}  // namespace zinc::engine
