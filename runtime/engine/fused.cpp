#include "runtime/engine/fused.hpp"

#include <utility>

namespace zinc::engine {
namespace {

// The symbolic stack does not tell unboxed floats from values: the operation does.
Kind kind_for(std::string_view allowed, Kind kind) {
  if (has_kind(allowed, kind)) return kind;
  const bool floats = has_kind(allowed, Kind::FloatSlot);
  if (kind == Kind::Slot && floats) return Kind::FloatSlot;
  if (kind == Kind::Small || kind == Kind::Wide) return floats ? Kind::FloatWide : Kind::Wide;
  return kind;
}

}  // namespace

std::optional<Fused> select_form(Op op, const Operands& operands) {
  Fused fused{.operands = operands};
  const Operation& row = operation(op);
  if (row.has(kSymmetric)) {
    Operand* const left = &fused.operands[row.first_input()];
    const std::string_view allowed = row.operands[row.first_input() + 1];
    if (rank(kind_for(allowed, left[0].kind)) > rank(kind_for(allowed, left[1].kind))) {
      std::swap(left[0], left[1]);
      op = mirrored(op);
    }
  }
  std::array<Kind, kMaxOperands> kinds{};
  for (size_t i = 0; i < row.count; i++) {
    kinds[i] = fused.operands[i].kind = kind_for(row.operands[i], fused.operands[i].kind);
  }
  const auto index = static_cast<size_t>(op);
  for (fused.form = kForms.first[index]; fused.form < kForms.first[index + 1]; fused.form++) {
    if (std::memcmp(&kForms.forms[fused.form].kinds, &kinds, sizeof kinds) == 0) return fused;
  }
  return std::nullopt;
}

}  // namespace zinc::engine
