#include "runtime/native/frames.hpp"

namespace zinc::native {

Address Frames::resumption(const Value* frame) const {
  const auto* written = std::bit_cast<Address>(frame[-1]);
  return written == barrier ? code_ + diversions_.original(frame) : written;
}

Address Frames::undiverted(Address written, const Value* frame) const {
  return written == barrier ? code_ + diversions_.remembered(frame) : written;
}

void Frames::visit_words(Value* frame, const Site& site, const RootSet::Visitor& visit) const {
  Value* const first = site.is_ordered ? frame + site.frame_bytes / sizeof(Value) - 1 : frame;
  const auto word = [&](int32_t number) {
    visit({site.is_ordered ? first - number : first + number, 1});
  };
  each_bit(site.words, word);
  if (site.wide != 0) wide.each_value(site.wide, kNearSlots, shapes, word);
}

void Frames::visit(Context& context, bool recent_only, const RootSet::Visitor& visit) {
  Value* frame = context.frame;
  Value* scanned = frame;
  engine::Diversions::Fresh fresh;
  auto outer = waiting.rbegin();
  // The count starts again at a frame that waits: the barrier would not preserve its registers.
  for (size_t count = 0;;) {
    if (recent_only && std::bit_cast<Address>(frame[-1]) == barrier) break;
    const Address resumes = resumption(frame);
    if (resumes == outermost) {
      if (outer == waiting.rend()) break;
      frame = *outer++;
      count = 0;
      continue;
    }
    const Site& site = sites.find(resumes - code_);
    if (frame == context.frame) {  // the registers of one that waits are parked
      each_bit(site.registers, [&](int reg) { visit({&context.saved[reg], 1}); });
    }
    visit_words(frame, site, visit);
    if (recent_only && ++count % engine::Diversions::kSpacing == 0) {
      fresh.push_back({frame, site.key});
      frame[-1] = Value::pointer(barrier);
    }
    scanned = frame;
    frame += site.frame_bytes / sizeof(Value) + 1;
  }
  if (recent_only) diversions_.renew(scanned, fresh);
}

}  // namespace zinc::native
