// The stack of a function as the expander imagines it, with the accumulator as one more entry on
// top, and the registers and frame words that hold the entries.
//
// A value stays in its register until that is wanted or a call comes, and only then goes to the
// frame. Nothing here changes the processor's flags.
#pragma once

#include <vector>

#include "runtime/native/flow.hpp"
#include "runtime/native/writer.hpp"

namespace zinc::native {

// Where a value can be had: as a constant, or from a register, the frame, or both.
struct Entry {
  Register reg = kNoRegister;
  bool is_float = false;
  bool is_constant = false;
  // The slot whose frame word holds it, or -1. A copy of a lower near slot may borrow that one's.
  int32_t home = -1;
  Word bits = 0;

  [[nodiscard]] bool is_boxed_constant() const {
    return is_constant && !is_float && Value::from_bits(bits).is_float();
  }

  static Entry in(Register reg) { return {.reg = reg, .is_float = is_xmm(reg)}; }
  static Entry constant(Word bits, bool is_float = false) {
    return {.is_float = is_float, .is_constant = true, .bits = bits};
  }
};

// The near entries at a place where the far ones are all in the frame.
struct Layout {
  int32_t height = -1;  // negative until a path arrives
  SlotSet occupied = 0;
  std::vector<Entry> entries{};  // of the occupied slots, lowest first
};

// A frame whose words are in the order of their slots, with the lowest slot next to the return
// address. A call can then have the words of the slots above the last live one.
struct OrderedFrame {
  SlotSet slots = 0;  // the near ones that have a word
  int32_t words = 0;  // an odd number; 0 if words are given out as they are needed
};

class Allocator {
 public:
  struct Load {
    Register to;
    Entry from;
  };

  Allocator(Writer& out, int32_t deepest, OrderedFrame ordered);

  // Begins an instruction: forgets what is not live, and frees the registers that the last locked.
  void begin(int32_t height, SlotSet live);
  [[nodiscard]] int32_t height() const { return height_; }
  // Counted from the top, here and below.
  [[nodiscard]] const Entry& peek(int32_t index) const { return entries_[height_ - 1 - index]; }

  void push(Entry entry);
  void push_hole();
  void push_copy(int32_t slot, bool is_float);
  void unbox_constant(int32_t index);
  void drop(int32_t count);
  // Pops the top entry into a slot. A pinned slot is written to the frame at once.
  void pop_into(int32_t slot, bool is_float, SlotSet pinned);
  // Takes `count` entries from under the top one.
  void slide(int32_t count, bool is_float);

  // These lock the register until the next instruction.
  Register fetch(int32_t index, bool is_float = false);
  x86::Gp general(int32_t index) { return gp(fetch(index)); }
  Register fresh(bool is_float = false);
  void vacate(Register reg);
  // Pops `inputs` entries and pushes a new one: in `reusable` if that is then free, and otherwise
  // in a register that no input had.
  Register result(int32_t inputs, Register reusable, bool is_float = false);
  // Whether only the top `inputs` entries are in this register.
  [[nodiscard]] bool is_last_use(Register reg, int32_t inputs) const;
  // The entry as it is, for the second operand of an instruction: a register, a small constant or a
  // frame word.
  asmjit::Operand source(int32_t index);
  void unlock_all_but(RegisterSet kept) { locked_ = kept; }

  void write(const x86::Mem& to, const Entry& entry);
  // All at once. The entries are not updated.
  void load_all(std::span<Load> loads);
  // Puts the entries below `height` in the frame; `forget_registers` follows the call.
  void save_below(int32_t height);
  void save_at_home(SlotSet slots);
  void save_far();
  void forget_registers();
  [[nodiscard]] RegisterSet used_registers() const;
  // The far entries must be saved.
  [[nodiscard]] Site site(size_t instruction);

  [[nodiscard]] Layout layout(SlotSet live = ~SlotSet{0}) const;
  void restore(const Layout& layout);
  // After a call: fills the registers that the remaining entries had in this layout.
  void reload(const Layout& layout);
  // A layout close to the present one that any path can be brought to: no constant, nothing shared.
  [[nodiscard]] Layout plan_join(const Point& point, SlotSet pinned, const Loop* loop) const;
  [[nodiscard]] bool conforms(const Layout& join) const;
  // Entries that the join does not have are kept too.
  void conform(const Layout& join);

  x86::Mem frame_word(int32_t slot);
  [[nodiscard]] int32_t frame_words() const { return frame_words_; }
  // The order for the words that have been given out.
  [[nodiscard]] OrderedFrame ordered() const;
  // The highest slot whose word holds a live entry, or -1. The entries must be saved.
  [[nodiscard]] int32_t highest_saved() const;
  // How many words of that frame lie beyond this slot's. It is even.
  [[nodiscard]] int32_t words_beyond(int32_t slot, OrderedFrame frame) const;

 private:
  template <class Visit>
  void each_tracked(Visit visit) const;
  int32_t word_number(int32_t slot);
  void set(int32_t slot, const Entry& entry);
  void clear(int32_t slot);
  void set_register(int32_t slot, Register reg);
  void store_at_home(int32_t slot);
  void save(int32_t slot);
  void evict(Register reg);
  [[nodiscard]] Register unused(bool is_float) const;
  void load(Register to, const Entry& from);
  Entry portable(int32_t index, bool is_float);

  Writer& out_;
  std::vector<Entry> entries_;
  int32_t height_ = 0;
  SlotSet occupied_ = 0;
  std::array<int16_t, kRegisters> users_{};
  RegisterSet locked_ = 0;
  // Frame words are given out as slots first need them; in a frame with far slots, by number.
  bool by_number_;
  bool is_ordered_;
  std::array<int8_t, kNearSlots> word_of_{};
  int32_t frame_words_ = 0;
};

}  // namespace zinc::native
