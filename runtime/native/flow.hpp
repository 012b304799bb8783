// What the expander needs to know of a function's control flow: which slots are live, where paths
// join, and what each loop does.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "runtime/bytecode/verifier.hpp"
#include "runtime/engine/liveness.hpp"
#include "runtime/native/context.hpp"

namespace zinc::native {

struct Loop {
  SlotSet read = 0;
  SlotSet assigned = 0;
  bool calls = false;
};

// Just before an instruction. The accumulator counts as the slot above the top one.
struct Point {
  SlotSet live = 0;
  SlotSet pinned = 0;  // the slots that a raise here would need to find in the frame
  uint32_t ways_in = 0;
  int32_t loop = -1;  // the one that begins here; every cycle passes such a point
};

struct Flow {
  std::vector<Point> points;
  std::vector<Loop> loops;
  engine::Liveness liveness;
  bool calls = false;  // and comes back; or sets a trap
  bool tail_calls = false;

  [[nodiscard]] SlotSet pinned(size_t at) const { return points[at].pinned; }
};

// Larger blocks are allocated by a call.
inline constexpr int64_t kMaxInlineFields = 255;

// The primitives whose usual case is expanded in line.
enum class ListWalk : uint8_t { Length, FromElement, FromKey };
std::optional<ListWalk> list_walk(std::string_view primitive);

void analyse(const bytecode::Image& image, const bytecode::Function& function,
             const bytecode::FrameShapes& shapes, Flow& flow);

}  // namespace zinc::native
