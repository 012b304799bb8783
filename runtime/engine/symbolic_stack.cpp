#include "runtime/engine/symbolic_stack.hpp"

#include <algorithm>
#include <utility>

namespace zinc::engine {
namespace {

// Only this many entries at the top may be pending, which bounds the work for each instruction.
constexpr int32_t kWindow = 20;
static_assert(kWindow < SymbolicStack::kScratchSlots);

// Runs of moves are sorted by this, so that few sequences cover them all.
size_t move_rank(const Operand& source) {
  return rank(source.kind == Kind::Small ? Kind::Wide : source.kind);
}

}  // namespace

void SymbolicStack::restart(int32_t height) {
  drop(height_ - floor_);
  while (entries_.size() < static_cast<size_t>(height)) {
    entries_.push_back(Operand::in_slot(static_cast<int32_t>(entries_.size())));
  }
  height_ = floor_ = height;
  block_start_ = code_.size();
  value_copy_ = float_copy_ = -1;
}

void SymbolicStack::push(Operand operand) {
  if (operand.slot > height_) {  // that slot is about to be reused
    if (!redirect({height_, operand})) move(height_, operand);
    operand = Operand::in_slot(height_);
  }
  operand.home = height_;
  if (entries_.size() == static_cast<size_t>(height_)) entries_.emplace_back();
  entries_[height_++] = operand;
  if (height_ - floor_ > kWindow) settle(floor_++);
}

Operand SymbolicStack::pop() {
  height_--;
  floor_ = std::min(floor_, height_);
  return std::exchange(entries_[height_], Operand::in_slot(height_));
}

void SymbolicStack::drop(int32_t count) {
  const int32_t height = height_ - count;
  while (height_ > std::max(height, floor_)) pop();
  height_ = height;
  floor_ = std::min(floor_, height);
}

Operand SymbolicStack::fetch(int32_t slot) {
  if (entries_[slot].kind != Kind::Slot && !entries_[slot].is_constant()) settle(slot);
  return entries_[slot];
}

Operand SymbolicStack::pop_slot() {
  if (peek(0).kind != Kind::Slot) settle(height_ - 1);
  return pop();
}

void SymbolicStack::settle(int32_t slot) {
  if (entries_[slot].is_at_home()) return;
  move(slot, std::exchange(entries_[slot], Operand::in_slot(slot)));
}

template <class Predicate>
void SymbolicStack::settle_where(Predicate wanted) {
  while (floor_ < height_ && entries_[floor_].is_at_home()) floor_++;
  for (;;) {
    const Operand* first = nullptr;
    for (const Operand& entry : std::span(entries_).subspan(floor_, height_ - floor_)) {
      if (entry.is_at_home() || !wanted(entry)) continue;
      if (first == nullptr || move_rank(entry) < move_rank(*first)) first = &entry;
    }
    if (first == nullptr) return;
    settle(first->home);
  }
}

void SymbolicStack::settle_from(int32_t first) {
  settle_where([first](const Operand& entry) { return entry.home >= first; });
}

// Settles what a store or a call could change, and every entry from `first_of_all` up.
void SymbolicStack::settle_memory_reads(int32_t first_of_all) {
  settle_where([first_of_all](const Operand& entry) {
    return entry.home >= first_of_all || entry.reads_memory();
  });
}

// The site of a wide frame cannot describe pending entries. Nor can any describe a slot that the
// verifier takes for a float, while it still holds the box.
void SymbolicStack::prepare_site() {
  settle_where([wide = height_ > kNearSlots](const Operand& entry) {
    return wide || (entry.unboxes() && entry.slot == entry.home);
  });
}

SlotSet SymbolicStack::slots_needed(int32_t depth, SlotSet live) const {
  SlotSet needed = live & slots_below(std::min(floor_, depth));
  for (int32_t slot = floor_; slot < depth; slot++) {
    const Operand& entry = entries_[slot];
    if ((live & slot_bit(slot)) != 0 || entry.reads_memory() || entry.unboxes()) {
      needed |= slot_bit(entry.slot);
    }
  }
  return needed;
}

void SymbolicStack::move(int32_t slot, Operand source) {
  if (source.kind == Kind::Field && source.slot == value_copy_ && source.slot == source.home) {
    source.kind = Kind::Indirect;
  }
  emit(source.unboxes() ? Op::FloatMove : Op::Move, {Operand::result(slot), source});
}

// If the last operation computed the source, which is not needed afterwards, it can write the
// destination itself.
bool SymbolicStack::redirect(const Transfer& transfer) {
  if (code_.size() == block_start_ || !transfer.source.is_at_home()) return false;
  Operand& result = code_.back().operands[0];
  if (result.kind != Kind::Result || result.slot != transfer.source.slot) return false;
  if (value_copy_ == result.slot) value_copy_ = -1;
  if (float_copy_ == result.slot) float_copy_ = -1;
  result.slot = transfer.slot;
  note_effects(code_.back());
  return true;
}

// A slot may be written once no other transfer reads it. In a cycle, one source is set aside.
void SymbolicStack::transfer_all(std::span<Transfer> transfers, int32_t scratch) {
  const auto others_read = [&transfers](const Transfer& self, int32_t slot) {
    return std::ranges::any_of(transfers, [&](const Transfer& other) {
      return &other != &self && other.source.slot == slot;
    });
  };
  while (!transfers.empty()) {
    Transfer* best = nullptr;
    bool done = false;
    for (Transfer& transfer : transfers) {
      const Operand& source = transfer.source;
      done = source.kind == Kind::Slot && source.slot == transfer.slot;
      if (!done && others_read(transfer, transfer.slot)) continue;
      done = done || (!others_read(transfer, source.slot) && redirect(transfer));
      if (done || best == nullptr || move_rank(source) < move_rank(best->source)) best = &transfer;
      if (done) break;
    }
    if (best == nullptr) {  // each destination is read, so each transfer is part of a cycle
      Transfer& aside = transfers.front();
      move(scratch, std::exchange(aside.source, Operand::in_slot(scratch)));
      scratch++;
      continue;
    }
    if (!done) move(best->slot, best->source);
    *best = transfers.back();
    transfers = transfers.first(transfers.size() - 1);
  }
}

void SymbolicStack::assign(int32_t first, int32_t count, int32_t spared) {
  const int32_t sources = height_ - count;
  const auto overwritten = [&](int32_t slot) { return slot >= first && slot < first + count; };
  settle_where([&](const Operand& entry) {
    return entry.home < sources && !overwritten(entry.home) && overwritten(entry.slot);
  });
  if (count <= kWindow) {
    std::array<Transfer, kWindow> transfers;
    for (int32_t i = 0; i < count; i++) transfers[i] = {first + i, entries_[sources + i]};
    // An operation that wrote the spared slot must go on doing so.
    if (spared >= sources && spared < height_) block_start_ = code_.size();
    transfer_all(std::span(transfers).first(count), std::max(height_, spared + 1));
  } else {
    settle_from(sources);
    for (int32_t i = 0; i < count; i++) move(first + i, entries_[sources + i]);
  }
  drop(count);
  for (int32_t slot = first; slot < first + count; slot++) entries_[slot] = Operand::in_slot(slot);
}

Fused SymbolicStack::use_accumulator(Op op, Operands operands, const Fused& plain) const {
  const Operation& row = operation(op);
  for (size_t i = 0; i < row.count; i++) {
    const bool floats = has_kind(row.operands[i], Kind::FloatSlot);
    Operand& operand = operands[i];
    if (operand.kind != Kind::Slot || operand.slot != (floats ? float_copy_ : value_copy_))
      continue;
    operand.kind = floats ? Kind::FloatAccumulator : Kind::Accumulator;
    if (const std::optional<Fused> better = select_form(op, operands)) return *better;
    operand.kind = Kind::Slot;
  }
  return plain;
}

void SymbolicStack::note_effects(const Fused& fused) {
  const Op op = kForms.forms[fused.form].op;
  const bool has_result = fused.operands[0].kind == Kind::Result;
  const int32_t result = has_result ? fused.operands[0].slot : -1;
  if (operation(op).has(kGivesFloat)) {
    float_copy_ = result;
    if (value_copy_ == result) value_copy_ = -1;
    return;
  }
  // Only these are sure to call no C++ function, which would lose the float accumulator.
  if ((op != Op::Move && op != Op::VectGet) || float_copy_ == result) float_copy_ = -1;
  if (operation(op).has(kCalls)) {
    value_copy_ = height_;
  } else if (has_result || op == Op::PushTrap || op == Op::NextUp || op == Op::NextDown) {
    value_copy_ = result;
  }
}

Fused& SymbolicStack::emit(Op op, Operands operands) {
  std::optional<Fused> fused = select_form(op, operands);
  while (!fused) {
    // Settle one operand that makes a form fit, or failing that the first that is not a slot.
    Operand* chosen = nullptr;
    for (Operand& operand : operands) {
      if (!is_data(operand.kind) || operand.kind == Kind::Slot) continue;
      const Operand pending = std::exchange(operand, Operand::in_slot(operand.home));
      const bool fits = select_form(op, operands).has_value();
      operand = pending;
      if (fits || chosen == nullptr) chosen = &operand;
      if (fits) break;
    }
    const int32_t home = chosen->home;
    move(home, std::exchange(*chosen, Operand::in_slot(home)));
    entries_[home] = Operand::in_slot(home);
    fused = select_form(op, operands);
  }
  code_.push_back(op == Op::Move ? *fused : use_accumulator(op, operands, *fused));
  note_effects(code_.back());
  return code_.back();
}

Fused& SymbolicStack::compute(Op op, int32_t inputs) {
  Operands operands{Operand::result(height_ - inputs)};
  for (int32_t i = 0; i < inputs; i++) operands[i + 1] = peek(i);
  Fused& fused = emit(op, operands);
  drop(inputs);
  push_written();
  return fused;
}

}  // namespace zinc::engine
