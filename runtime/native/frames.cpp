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
  for (size_t count = 0;; count++) {
    if (recent_only && std::bit_cast<Address>(frame[-1]) == barrier) break;
    const Address resumes = resumption(frame);
    if (resumes == outermost) break;
    const Site& site = sites.find(resumes - code_);
    each_bit(site.registers, [&](int reg) { visit({&context.saved[reg], 1}); });
    visit_words(frame, site, visit);
    if (recent_only && count % engine::Diversions::kSpacing == engine::Diversions::kSpacing - 1) {
      fresh.push_back({frame, site.key});
      frame[-1] = Value::pointer(barrier);
    }
    scanned = frame;
    frame += site.frame_bytes / sizeof(Value) + 1;
  }
  if (recent_only) diversions_.renew(scanned, fresh);
}

}  // namespace zinc::native
