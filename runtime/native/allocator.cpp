#include "runtime/native/allocator.hpp"

#include <algorithm>

namespace zinc::native {
namespace {

// Only so many far entries, at the top, may be outside the frame.
constexpr int32_t kFarWindow = 8;
// A join leaves two general registers for temporaries.
constexpr int kMostJoinRegisters = 10;

Entry at_home(int32_t slot, bool is_float = false) { return {.is_float = is_float, .home = slot}; }

std::span<const Register> registers_for(bool is_float) {
  return is_float ? std::span<const Register>(kFloatRegisters) : kGeneralRegisters;
}

}  // namespace

Allocator::Allocator(Writer& out, int32_t deepest, OrderedFrame ordered)
    : out_(out),
      entries_(deepest + 2),
      by_number_(deepest + 2 > kNearSlots),
      is_ordered_(ordered.words > 0) {
  word_of_.fill(-1);
  for (int32_t slot = kNearSlots; slot < std::ssize(entries_); slot++)
    entries_[slot] = at_home(slot);
  each_bit(ordered.slots, [&](int32_t slot) { word_number(slot); });
  if (by_number_) frame_words_ = deepest + 2;
  if (is_ordered_) frame_words_ = ordered.words;
}

int32_t Allocator::word_number(int32_t slot) {
  if (by_number_) return slot;
  if (word_of_[slot] < 0) word_of_[slot] = static_cast<int8_t>(frame_words_++);
  return word_of_[slot];
}

x86::Mem Allocator::frame_word(int32_t slot) {
  const int32_t number = word_number(slot);
  return x86::qword_ptr(x86::rsp, 8 * (is_ordered_ ? frame_words_ - 1 - number : number));
}

OrderedFrame Allocator::ordered() const {
  OrderedFrame frame{.words = frame_words_ | 1};
  for (int32_t slot = 0; slot < kNearSlots; slot++) {
    if (word_of_[slot] >= 0) frame.slots |= slot_bit(slot);
  }
  return frame;
}

int32_t Allocator::highest_saved() const {
  int32_t highest = height_ > kNearSlots ? height_ - 1 : -1;
  each_bit(occupied_, [&](int32_t slot) { highest = std::max(highest, entries_[slot].home); });
  return highest;
}

int32_t Allocator::words_beyond(int32_t slot, OrderedFrame frame) const {
  const int32_t kept = by_number_ ? slot + 1 : std::popcount(frame.slots & slots_below(slot + 1));
  return frame.words - (kept | 1);
}

// Every entry that is live and may be somewhere other than its own frame word, lowest first.
template <class Visit>
void Allocator::each_tracked(Visit visit) const {
  each_bit(occupied_, visit);
  for (int32_t slot = std::max(kNearSlots, height_ - kFarWindow - 1); slot < height_; slot++)
    visit(slot);
}

void Allocator::set_register(int32_t slot, Register reg) {
  Entry& entry = entries_[slot];
  if (entry.reg != kNoRegister) users_[entry.reg]--;
  if (reg != kNoRegister) users_[reg]++;
  entry.reg = reg;
}

void Allocator::set(int32_t slot, const Entry& entry) {
  set_register(slot, entry.reg);
  entries_[slot] = entry;
  occupied_ |= slot_bit(slot);
}

void Allocator::clear(int32_t slot) {
  set(slot, slot < kNearSlots ? Entry{} : at_home(slot));
  occupied_ &= ~slot_bit(slot);
}

void Allocator::begin(int32_t height, SlotSet live) {
  drop(height_ - height);
  each_bit(occupied_ & ~live, [&](int32_t slot) { clear(slot); });
  locked_ = 0;
}

void Allocator::push_hole() {
  if (const int32_t leaving = height_++ - kFarWindow; leaving >= kNearSlots) {
    store_at_home(leaving);
    clear(leaving);
  }
}

void Allocator::push(Entry entry) {
  set(height_, entry);
  push_hole();
}

void Allocator::drop(int32_t count) {
  for (; count > 0; count--) clear(--height_);
}

void Allocator::push_copy(int32_t slot, bool is_float) {
  Entry copy = entries_[slot];
  copy.is_float = is_float;
  if (height_ >= kNearSlots && !copy.is_constant) {
    if (copy.reg == kNoRegister) load(copy.reg = fresh(is_float), entries_[slot]);
    copy.home = -1;
  }
  push(copy);
}

void Allocator::unbox_constant(int32_t index) {
  Entry& entry = entries_[height_ - 1 - index];
  entry = Entry::constant(std::bit_cast<Word>(Value::from_bits(entry.bits).as_float()), true);
}

// The entry in a form that does not depend on its slot.
Entry Allocator::portable(int32_t index, bool is_float) {
  return peek(index).is_constant ? peek(index) : Entry::in(fetch(index, is_float));
}

void Allocator::pop_into(int32_t slot, bool is_float, SlotSet pinned) {
  const bool unchanged = peek(0).home == slot && entries_[slot].home == slot;
  if (unchanged) return drop(1);
  const Entry value = portable(0, is_float);
  drop(1);
  each_bit(occupied_ & ~slot_bit(slot), [&](int32_t borrower) {
    if (entries_[borrower].home != slot) return;
    if (entries_[borrower].reg == kNoRegister) return store_at_home(borrower);
    entries_[borrower].home = -1;
  });
  set(slot, value);
  if (slot >= kNearSlots || (pinned & slot_bit(slot)) != 0) store_at_home(slot);
  if (slot >= kNearSlots) clear(slot);
  locked_ = 0;
}

void Allocator::slide(int32_t count, bool is_float) {
  if (count == 0) return;
  const bool live = height_ > kNearSlots || (occupied_ & slot_bit(height_ - 1)) != 0;
  const Entry top = live ? portable(0, is_float) : Entry::constant(Value::unit().bits());
  drop(count + 1);
  push(top);
}

void Allocator::load(Register to, const Entry& from) {
  if (from.reg != kNoRegister) return out_.copy(to, from.reg);
  if (from.is_constant) return out_.load(to, from.bits);
  out_.load(to, frame_word(from.home));
}

void Allocator::write(const x86::Mem& to, const Entry& entry) {
  if (entry.reg != kNoRegister) return out_.store(to, entry.reg);
  if (entry.is_constant) return out_.store(to, entry.bits);
  out_.mov(kScratch, frame_word(entry.home));
  out_.mov(to, kScratch);
}

void Allocator::store_at_home(int32_t slot) {
  Entry& entry = entries_[slot];
  if (entry.home == slot) return;
  write(frame_word(slot), entry);
  entry.home = slot;
  entry.is_constant = false;
}

// Near copies above it can then do without a word of their own.
void Allocator::save(int32_t slot) {
  const Entry& entry = entries_[slot];
  if (entry.is_constant || entry.home >= 0) return;
  store_at_home(slot);
  if (slot >= kNearSlots || users_[entry.reg] == 1) return;
  each_bit(occupied_ & ~slots_below(slot), [&](int32_t above) {
    if (entries_[above].reg == entry.reg && entries_[above].home < 0) entries_[above].home = slot;
  });
}

void Allocator::evict(Register reg) {
  each_tracked([&](int32_t slot) {
    if (entries_[slot].reg != reg) return;
    save(slot);
    set_register(slot, kNoRegister);
  });
}

Register Allocator::unused(bool is_float) const {
  for (const Register reg : registers_for(is_float)) {
    if (users_[reg] == 0 && (locked_ & only(reg)) == 0) return reg;
  }
  return kNoRegister;
}

// Takes, if it must, the register of the oldest entry, and rather one that is saved already.
Register Allocator::fresh(bool is_float) {
  Register reg = unused(is_float);
  if (reg == kNoRegister) {
    const Entry* victim = nullptr;
    each_tracked([&](int32_t slot) {
      const Entry& entry = entries_[slot];
      if (entry.reg == kNoRegister || is_xmm(entry.reg) != is_float ||
          (locked_ & only(entry.reg)) != 0)
        return;
      if (victim == nullptr || (victim->home < 0 && entry.home >= 0)) victim = &entry;
    });
    evict(reg = victim->reg);
  }
  locked_ |= only(reg);
  return reg;
}

void Allocator::vacate(Register reg) {
  locked_ |= only(reg);
  if (users_[reg] == 0) return;
  const Register other = unused(false);
  if (other == kNoRegister) return evict(reg);
  out_.copy(other, reg);
  each_tracked([&](int32_t slot) {
    if (entries_[slot].reg == reg) set_register(slot, other);
  });
}

Register Allocator::fetch(int32_t index, bool is_float) {
  const int32_t slot = height_ - 1 - index;
  if (entries_[slot].reg == kNoRegister) {
    const Register reg = fresh(is_float);
    const Entry from = entries_[slot];
    load(reg, from);
    if (from.is_constant) return reg;
    entries_[slot].is_float = is_float;
    set_register(slot, reg);
    each_bit(occupied_, [&](int32_t twin) {
      if (entries_[twin].home == from.home && entries_[twin].reg == kNoRegister)
        set_register(twin, reg);
    });
  }
  locked_ |= only(entries_[slot].reg);
  return entries_[slot].reg;
}

asmjit::Operand Allocator::source(int32_t index) {
  const Entry& entry = peek(index);
  const auto number = static_cast<int64_t>(entry.bits);
  if (entry.is_constant && fits_32(number)) return asmjit::Imm(number);
  if (!entry.is_constant && entry.reg == kNoRegister) return frame_word(entry.home);
  return general(index);
}

bool Allocator::is_last_use(Register reg, int32_t inputs) const {
  return users_[reg] == std::count_if(&entries_[height_ - inputs], &entries_[height_],
                                      [&](const Entry& entry) { return entry.reg == reg; });
}

Register Allocator::result(int32_t inputs, Register reusable, bool is_float) {
  const bool reuses = reusable != kNoRegister && is_last_use(reusable, inputs);
  const Register reg = reuses ? reusable : fresh(is_float);
  drop(inputs);
  push(Entry::in(reg));
  return reg;
}

void Allocator::load_all(std::span<Load> loads) {
  const auto* const rest =
      std::partition(loads.data(), loads.data() + loads.size(),
                     [](const Load& load) { return load.from.reg != kNoRegister; });
  std::span<Load> copies = loads.first(rest - loads.data());
  const std::span<Load> others = loads.subspan(copies.size());
  while (!copies.empty()) {
    RegisterSet read = 0;
    for (const Load& copy : copies) read |= copy.to == copy.from.reg ? 0 : only(copy.from.reg);
    const auto ready = std::ranges::find_if(copies, [&](const Load& copy) {
      return copy.to == copy.from.reg || (read & only(copy.to)) == 0;
    });
    if (ready == copies.end()) {  // only cycles are left
      const Register from = copies[0].from.reg;
      const auto aside =
          static_cast<Register>(is_xmm(from) ? kFirstXmm + kFloatScratch.id() : kScratch.id());
      out_.copy(copies[0].from.reg = aside, from);
      continue;
    }
    out_.copy(ready->to, ready->from.reg);
    std::swap(*ready, copies.back());
    copies = copies.first(copies.size() - 1);
  }
  for (const Load& other : others) load(other.to, other.from);
}

void Allocator::save_below(int32_t height) {
  each_tracked([&](int32_t slot) {
    if (slot < height) slot < kNearSlots ? save(slot) : store_at_home(slot);
  });
}

void Allocator::save_at_home(SlotSet slots) {
  each_bit(occupied_ & slots, [&](int32_t slot) { store_at_home(slot); });
}

void Allocator::save_far() {
  for (int32_t slot = std::max(kNearSlots, height_ - kFarWindow); slot < height_; slot++) {
    store_at_home(slot);
    clear(slot);
  }
}

void Allocator::forget_registers() {
  each_tracked([&](int32_t slot) { set_register(slot, kNoRegister); });
  locked_ = 0;
}

RegisterSet Allocator::used_registers() const {
  RegisterSet used = 0;
  each_tracked([&](int32_t slot) { used |= only(entries_[slot].reg); });
  return used;
}

// A slot may get its word only here, if the code that stores it is out of line and not yet written.
Site Allocator::site(size_t instruction) {
  Site site{.is_ordered = is_ordered_,
            .depth = height_,
            .instruction = static_cast<uint32_t>(instruction)};
  each_bit(occupied_, [&](int32_t slot) {
    const Entry& entry = entries_[slot];
    if (entry.is_float) return;
    site.registers |= only(entry.reg);
    if (entry.home >= 0) site.words |= slot_bit(word_number(entry.home));
  });
  return site;
}

Layout Allocator::layout(SlotSet live) const {
  Layout layout{height_, occupied_ & live};
  layout.entries.reserve(std::popcount(layout.occupied));
  each_bit(layout.occupied, [&](int32_t slot) { layout.entries.push_back(entries_[slot]); });
  return layout;
}

void Allocator::restore(const Layout& layout) {
  each_tracked([&](int32_t slot) { clear(slot); });
  height_ = layout.height;
  const Entry* entry = layout.entries.data();
  each_bit(layout.occupied, [&](int32_t slot) { set(slot, *entry++); });
  locked_ = 0;
}

void Allocator::reload(const Layout& layout) {
  RegisterSet filled = 0;
  const Entry* entry = layout.entries.data();
  each_bit(layout.occupied & slots_below(height_), [&](int32_t slot) {
    const Register reg = entry++->reg;
    if ((only(reg) & ~filled) != 0) load(reg, entries_[slot]);
    filled |= only(reg);
  });
}

// In a loop, registers go to what it assigns, then to what it reads if no call would lose that.
Layout Allocator::plan_join(const Point& point, SlotSet pinned, const Loop* loop) const {
  Layout join = layout(point.live);
  SlotSet outside_frame = 0;
  each_bit(join.occupied, [&](int32_t slot) {
    if (entries_[slot].reg != kNoRegister || entries_[slot].is_constant)
      outside_frame |= slot_bit(slot);
  });
  std::array<SlotSet, 3> wishes = {outside_frame, 0, 0};
  if (loop != nullptr) {
    const bool roomy = !loop->calls && std::popcount(join.occupied) < kMostJoinRegisters - 1;
    wishes = {loop->assigned, loop->calls ? 0 : loop->read, roomy ? outside_frame : 0};
  }
  SlotSet chosen = 0;
  std::array<int, 2> room = {kMostJoinRegisters, std::ssize(kFloatRegisters) - 3};
  for (const SlotSet wish : wishes) {
    each_bit(wish & join.occupied & ~chosen, [&](int32_t slot) {
      if (room[entries_[slot].is_float ? 1 : 0]-- > 0) chosen |= slot_bit(slot);
    });
  }

  RegisterSet taken = 0;
  Entry* entry = join.entries.data();
  each_bit(join.occupied, [&](int32_t slot) {
    const bool in_register = (chosen & slot_bit(slot)) != 0;
    const bool changes = loop != nullptr && (loop->assigned & slot_bit(slot)) != 0;
    const bool saved =
        !in_register || (pinned & slot_bit(slot)) != 0 || (entry->home == slot && !changes);
    const Register reg = in_register && (taken & only(entry->reg)) == 0 ? entry->reg : kNoRegister;
    taken |= only(reg);
    *entry = {.reg = reg, .is_float = entry->is_float, .home = saved ? slot : -1};
    entry++;
  });
  entry = join.entries.data();
  each_bit(join.occupied, [&](int32_t slot) {
    if ((chosen & slot_bit(slot)) != 0 && entry->reg == kNoRegister) {
      entry->reg = *std::ranges::find_if(registers_for(entry->is_float),
                                         [&](Register reg) { return (taken & only(reg)) == 0; });
      taken |= only(entry->reg);
    }
    entry++;
  });
  return join;
}

bool Allocator::conforms(const Layout& join) const {
  bool same = true;
  const Entry* wanted = join.entries.data();
  each_bit(join.occupied, [&](int32_t slot) {
    same = same && (wanted->reg == kNoRegister || wanted->reg == entries_[slot].reg) &&
           (wanted->home < 0 || entries_[slot].home == slot);
    wanted++;
  });
  return same;
}

void Allocator::conform(const Layout& join) {
  std::array<Load, kRegisters> loads;  // NOLINT(*-member-init): filled up to `count`
  std::array<int32_t, kRegisters> slots{};
  size_t count = 0;
  RegisterSet overwritten = 0;
  SlotSet moving = 0;
  const Entry* wanted = join.entries.data();
  each_bit(join.occupied, [&](int32_t slot) {
    if (wanted->home >= 0) store_at_home(slot);
    if (wanted->reg != kNoRegister && wanted->reg != entries_[slot].reg) {
      slots[count] = slot;
      loads[count++] = {wanted->reg, entries_[slot]};
      overwritten |= only(wanted->reg);
      moving |= slot_bit(slot);
    }
    wanted++;
  });
  each_bit(occupied_ & ~moving, [&](int32_t slot) {
    if ((overwritten & only(entries_[slot].reg)) == 0) return;
    save(slot);
    set_register(slot, kNoRegister);
  });
  for (size_t i = 0; i < count; i++) {
    set_register(slots[i], loads[i].to);
    entries_[slots[i]].is_constant = false;
  }
  load_all(std::span(loads).first(count));
}

}  // namespace zinc::native
