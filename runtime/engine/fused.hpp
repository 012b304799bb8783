// Code between fusion and assembly: forms with their operands, not yet laid out.
#pragma once

#include <optional>
#include <vector>

#include "runtime/engine/forms.hpp"
#include "runtime/engine/stack.hpp"

namespace zinc::engine {

struct Operand {
  // An address that is known only after layout: that of base instruction `number` of this
  // function, or of function `number` of the image.
  enum class Link : uint8_t { None, Label, Function };

  Kind kind = Kind::None;
  Link link = Link::None;
  int32_t slot = -1;   // the slot that it reads or writes, if any
  int32_t home = -1;   // the slot that the base code would have put it in
  int64_t number = 0;  // the constant's bits, the field, the addend, or the global's offset

  static Operand in_slot(int32_t slot) { return {Kind::Slot, Link::None, slot, slot}; }
  static Operand result(int32_t slot) { return {Kind::Result, Link::None, slot}; }
  static Operand of(Kind kind, int64_t number, Link link = Link::None) {
    return {kind, link, -1, -1, number};
  }
  static Operand constant(Value value) {
    const auto bits = static_cast<int64_t>(value.bits());
    return of(value.is_int() && bits == static_cast<int32_t>(bits) ? Kind::Small : Kind::Wide,
              bits);
  }
  static Operand count(int64_t n) { return of(Kind::Number, n); }
  static Operand slot_address(int32_t slot) { return count(-1 - slot); }
  static Operand label(int64_t target) { return of(Kind::Target, target, Link::Label); }
  static Operand next() { return of(Kind::Next, 0); }

  [[nodiscard]] bool is_at_home() const { return kind == Kind::Slot && slot == home; }
  [[nodiscard]] bool is_constant() const { return kind == Kind::Small || kind == Kind::Wide; }
  [[nodiscard]] bool unboxes() const {
    return kind == Kind::UnboxedSlot || kind == Kind::UnboxedField;
  }
  // Whether a store or a call could change it.
  [[nodiscard]] bool reads_memory() const {
    return kind == Kind::Field || kind == Kind::Global || kind == Kind::UnboxedField;
  }
};

using Operands = std::array<Operand, kMaxOperands>;

struct Fused {
  FormId form = 0;
  Operands operands{};
  Site site{};                                   // for an operation that allocates or calls
  const std::vector<uint32_t>* table = nullptr;  // the targets that follow a switch

  [[nodiscard]] bool has(unsigned trait) const {
    return operation(kForms.forms[form].op).has(trait);
  }

  // Once it is laid out.
  [[nodiscard]] size_t bytes() const {
    const size_t targets = table == nullptr ? 0 : table->size();
    return kForms.forms[form].size + (targets * sizeof(CodeOffset) + 7) / 8 * 8;
  }
};

struct FusedFunction {
  std::vector<Fused> code;
  std::vector<uint32_t> labels;      // by base instruction, for targets: an index into `code`
  std::vector<uint32_t> loop_heads;  // indices into `code`
  // If asked for: the base instruction that each item of `code` comes from.
  std::optional<std::vector<uint32_t>> origins{};
};

// The form that takes these operands as they are, or swapped, or with a Small made Wide.
std::optional<Fused> select_form(Op op, const Operands& operands);

}  // namespace zinc::engine
