// The minor collection: Cheney's copy of the nursery's survivors to the end of the old generation.
#include "runtime/memory/heap.hpp"

namespace zinc {
namespace {

// A copied block's header becomes its new address, above kForwardTag.
constexpr int kForwardShift = 16;

struct Promoter {
  Word nursery_start;
  Word nursery_bytes;
  Value* free;

  [[gnu::always_inline]] void forward(Value& place) {
    const Value value = place;
    if (!value.is_block() || value.bits() - nursery_start >= nursery_bytes) return;
    Value* const fields = value.address();
    const Header header(fields[-1].bits());
    if (header.tag() == kForwardTag) {
      place = Value::from_bits(header.bits() >> kForwardShift);
      return;
    }
    const Value copy = start_block(free, header);
    const size_t words = header.words();
    for (size_t i = 0; i < words; i++) copy.address()[i] = fields[i];
    free += words + 1;
    fields[-1] = Value::from_bits(copy.bits() << kForwardShift | kForwardTag);
    place = copy;
  }
};

// Takes the promoter by value, so that its fields stay in registers.
Value* scan_copies(Promoter promoter, Value* scan) {
  while (scan != promoter.free) {
    const Header header(scan->bits());
    Value* const end = scan + header.words() + 1;
    if (header.holds_values()) {
      for (Value* field = scan + 1; field != end; field++) promoter.forward(*field);
    }
    scan = end;
  }
  return scan;
}

}  // namespace

void Heap::promote_survivors() {
  Promoter promoter{nursery_start_, nursery_bytes_, old_top_};
  const RootSet::Visitor visit = [&promoter](std::span<Value> roots) {
    for (Value& root : roots) promoter.forward(root);
  };
  visit_handles(visit);
  if (roots_ != nullptr) roots_->visit_recent(visit);
  for (Value* place : remembered_) promoter.forward(*place);
  remembered_.clear();
  old_top_ = scan_copies(promoter, old_top_);
  for (Value& weak : weak_) {
    if (!is_young(weak)) continue;
    const Header header(weak.address()[-1].bits());
    const bool copied = header.tag() == kForwardTag;
    weak = copied ? Value::from_bits(header.bits() >> kForwardShift) : Value::unit();
  }
}

}  // namespace zinc
