#include "runtime/via_c/frames.hpp"

#include <bit>

namespace zinc::via_c {

Frame caller_of(z_value* fp) {
  const uint32_t label = real_label(*fp);
  if (label == Z_REST) return {Z_REST, fp + fp[1] + 2};
  if (label != Z_STOP) return {label, fp + z_program.sites[label].depth + 1};
  const auto& base = *reinterpret_cast<const RunBase*>(fp);
  return {static_cast<uint32_t>(base.waiting_site), base.waiting_frame};
}

void StackRoots::visit_far_slots(Frame frame, const RootSet::Visitor& visit) {
  const z_site& site = z_program.sites[frame.site];
  const auto [entry, is_new] = wide_.try_emplace(site.function);
  WideFunction& wide = entry->second;
  if (is_new) {
    bytecode::verify_function(image_, site.function, wide.shapes);
    wide.liveness.analyse(image_, image_.functions[site.function], wide.shapes);
  }
  uint32_t& number = wide.frame_of_site[frame.site];
  if (number == 0) {
    number = wide.frames.add(static_cast<int32_t>(site.depth),
                             wide.shapes.states[site.instruction].holes, wide.liveness,
                             site.instruction);
  }
  wide.frames.each_value(number, Z_NEAR_SLOTS, wide.shapes, [&](int32_t slot) {
    visit({as_values(frame.fp) - 1 - slot, 1});
  });
}

void StackRoots::visit(Frame frame, bool recent_only, const RootSet::Visitor& visit) {
  for (size_t count = 1; frame.fp != nullptr; count++) {
    const z_site& site = z_program.sites[frame.site];
    Value* const fp = as_values(frame.fp);
    engine::visit_slots(fp, site.roots, visit);
    if (site.depth > Z_NEAR_SLOTS) visit_far_slots(frame, visit);

    z_value& mark = *frame.fp;
    if (recent_only && static_cast<uint32_t>(mark) == Z_BARRIER) return;
    if (real_label(mark) == Z_REST) visit({fp + 2, frame.fp[1]});
    frame = caller_of(frame.fp);
    if (recent_only && count % engine::Diversions::kSpacing == 0) mark = mark << 32 | Z_BARRIER;
  }
}

}  // namespace zinc::via_c
