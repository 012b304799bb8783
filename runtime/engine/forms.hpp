// A form is an operation with one kind chosen for each operand. All forms are worked out from
// operations.def while compiling. In the code, a form is a word that the dispatch strategy chooses
// for its handler, then its operands, padded to a multiple of 8 bytes.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace zinc::engine {

enum class Kind : char {
  None = 0,
  // Values.
  Accumulator = 'A',
  Slot = 'S',
  Offset = 'O',    // a slot plus a small constant
  Field = 'F',     // a field of the block in a slot
  Indirect = 'D',  // a field of the block in the accumulator
  Global = 'G',
  Small = 'K',  // a constant that fits 32 bits
  Wide = 'W',   // any constant
  // Unboxed floats.
  FloatAccumulator = 'a',
  FloatSlot = 's',
  UnboxedSlot = 'u',
  UnboxedField = 'f',
  FloatWide = 'w',
  // The rest.
  Result = '>',  // the slot that gets the result; so does the accumulator
  Number = '#',
  Target = '@',
  Pointer = 'P',
  Next = '+',  // the address after this instruction
};

// The kinds that stand for data, in the order that symmetric operations keep their operands in.
inline constexpr std::string_view kDataKinds = "ASOFDGKWasufw";

inline constexpr std::array<uint8_t, 128> kRanks = [] {
  std::array<uint8_t, 128> ranks{};
  ranks.fill(kDataKinds.size());
  for (size_t place = 0; place < kDataKinds.size(); place++) ranks[kDataKinds[place]] = place;
  return ranks;
}();

constexpr size_t rank(Kind kind) { return kRanks[static_cast<size_t>(kind)]; }
constexpr bool is_data(Kind kind) { return rank(kind) < kDataKinds.size(); }
constexpr bool is_accumulator(Kind kind) {
  return kind == Kind::Accumulator || kind == Kind::FloatAccumulator;
}

constexpr size_t encoded_size(Kind kind) {
  using enum Kind;
  if (kind == None || kind == Next || is_accumulator(kind)) return 0;
  const bool pair = kind == Offset || kind == Field || kind == UnboxedField;
  return pair || kind == Wide || kind == FloatWide || kind == Pointer ? 8 : 4;
}

enum class Op : uint8_t {
#define ZINC_OPERATION(name, ...) name,
#include "runtime/engine/operations.def"
#undef ZINC_OPERATION
};

inline constexpr unsigned kPlain = 0;
inline constexpr unsigned kSymmetric = 1;  // its two inputs may be swapped; see `mirrored`
inline constexpr unsigned kAllocates = 2;  // the collector may run before it takes effect
inline constexpr unsigned kCalls = 4;      // the collector may run before it returns
inline constexpr unsigned kGivesFloat = 8;

inline constexpr size_t kMaxOperands = 5;
inline constexpr size_t kHandlerBytes = 8;

// Removes the text up to the next separator, and returns it.
constexpr std::string_view take_until(std::string_view& text, char separator) {
  size_t end = 0;
  while (end < text.size() && text[end] != separator) end++;
  const std::string_view head = text.substr(0, end);
  text.remove_prefix(end < text.size() ? end + 1 : end);
  return head;
}

constexpr bool has_kind(std::string_view kinds, Kind kind) {
  for (const char letter : kinds) {  // NOLINT(readability-use-anyofallof): cheaper to evaluate
    if (letter == static_cast<char>(kind)) return true;
  }
  return false;
}

struct Operation {
  constexpr Operation(std::string_view its_name, std::string_view list, unsigned its_traits)
      : name(its_name), traits(its_traits) {
    while (!list.empty()) operands.at(count++) = take_until(list, ',');
    for (size_t i = count; i < kMaxOperands; i++) operands[i] = "";
  }

  [[nodiscard]] constexpr bool has(unsigned trait) const { return (traits & trait) != 0; }
  [[nodiscard]] constexpr size_t first_input() const { return operands[0] == ">" ? 1 : 0; }

  std::string_view name;
  unsigned traits;
  std::array<std::string_view, kMaxOperands> operands{};
  size_t count = 0;
};

inline constexpr auto kOperations = std::to_array<Operation>({
#define ZINC_OPERATION(name, meaning, operands, traits) Operation(#name, operands, traits),
#include "runtime/engine/operations.def"
#undef ZINC_OPERATION
});

constexpr const Operation& operation(Op op) { return kOperations[static_cast<size_t>(op)]; }

// The operation that gives the same result with the two inputs of a symmetric one swapped.
constexpr Op mirrored(Op op) {
  using enum Op;
  constexpr std::array<std::array<Op, 2>, 6> kPairs = {{{JumpLt, JumpGt},
                                                        {JumpLe, JumpGe},
                                                        {Lt, Gt},
                                                        {Le, Ge},
                                                        {FloatLt, FloatGt},
                                                        {FloatLe, FloatGe}}};
  for (const auto& [one, other] : kPairs) {
    if (op == one || op == other) return op == one ? other : one;
  }
  return op;
}

struct Form {
  Op op{};
  std::array<Kind, kMaxOperands> kinds{};
  uint8_t size = 0;  // in bytes

  [[nodiscard]] constexpr size_t offset(size_t operand) const {
    size_t bytes = kHandlerBytes;
    for (size_t i = 0; i < operand; i++) bytes += encoded_size(kinds[i]);
    return bytes;
  }
};

using FormId = uint16_t;

struct FormTable {
  std::array<Form, 512> forms{};
  std::array<FormId, kOperations.size() + 1> first{};  // by operation
  FormId count = 0;

  constexpr FormTable() {
    for (size_t op = 0; op < kOperations.size(); op++) {
      add_all(Form{static_cast<Op>(op)}, 0, false);
      first[op + 1] = count;
    }
  }

 private:
  constexpr void add_all(Form form, size_t operand, bool uses_accumulator) {
    const Operation& row = operation(form.op);
    if (operand < row.count) {
      for (const char letter : row.operands[operand]) {
        const Kind kind = form.kinds[operand] = static_cast<Kind>(letter);
        if (uses_accumulator && is_accumulator(kind)) continue;
        add_all(form, operand + 1, uses_accumulator || is_accumulator(kind));
      }
      return;
    }
    const size_t left = row.first_input();
    if (row.has(kSymmetric) && rank(form.kinds[left]) > rank(form.kinds[left + 1])) return;
    form.size = (form.offset(kMaxOperands) + 7) / 8 * 8;
    forms.at(count++) = form;
  }
};

inline constexpr FormTable kForms;

}  // namespace zinc::engine
