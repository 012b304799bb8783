// `r.x <- r.x +. t` and `r.x <- r.x -. t`, with AVX-512.
//
// If a float has an ordinary magnitude, its value ends in 110, and the offset has only scaled it by
// a power of two. So t is scaled too, which rounds nothing, and the offset stays. If the field or
// the sum is not ordinary, the update is done again in the usual way.
//
// The processor holds only so many instructions that wait for t, so there should be few, and quick.
// Updates of two neighbouring fields therefore share theirs, in the two halves of a register; and
// if t is a product, the factor that was known first is the one to be scaled.
#include <algorithm>
#include <utility>

#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;

namespace {

// Counted from the Field: Unbox, FloatAdd or FloatSub, Box, Push, the block again, SetField.
constexpr size_t kOperation = 2, kBox = 3, kStore = 6;
// From a FloatMul that gives t: Push, the block, Field.
constexpr size_t kAfterProduct = 3;
// The most instructions that may compute the second t of a pair.
constexpr size_t kMostBetween = 32;

// The allocator does not give these out, and no call preserves them.
constexpr Xmm kFirstChange = xmm16, kFirstFactor = xmm17;
constexpr Xmm kBothChanges = xmm18, kBothFactors = xmm19, kOldPair = xmm20;

// Whether the top operand of the FloatMul at `at` seems to be known before the other.
bool is_top_older(std::span<const bytecode::Instruction> code, size_t at) {
  using enum bytecode::Opcode;
  if (at < 3) return false;
  const auto [opcode, slot, unused] = code[at - 1];
  if (opcode == Unbox) return code[at - 2].opcode == Const || code[at - 2].opcode == Local;
  return opcode == Local && (code[at - 3].opcode != Local || slot < code[at - 3].x);
}

// A sum ends in 110, or else in 111 if it is too large, 101 if it is too small and 000 if it is
// zero. Of these only 110 has an odd number of the bits 101.
void jump_unless_ordinary(Writer& out, const Mem& sum, const Label& target) {
  out.mov(kScratch, sum);
  out.test(r11b, 0b101);
  out.jpe(target);
}

}  // namespace

// Whether the Field at `at` is the load of an update.
bool Expander::is_float_update(size_t at) const {
  using enum bytecode::Opcode;
  const std::span code = std::span(in_.function.code).subspan(at - 1);
  const int32_t depth = in_.shapes.states[at].depth;
  if (!has_avx512() || code.size() < 8 || depth + 2 >= kNearSlots) return false;
  const auto is_again = [&](size_t later, Opcode opcode, size_t first) {
    return code[later].opcode == opcode && code[later].x == code[first].x;
  };
  if (code[2].opcode != Unbox || (code[3].opcode != FloatAdd && code[3].opcode != FloatSub) ||
      code[4].opcode != Box || code[5].opcode != Push || !is_again(6, code[0].opcode, 0) ||
      !is_again(7, SetField, 1))
    return false;
  for (size_t ahead = 0; ahead <= kStore; ahead++) {
    if (stands_apart(at + ahead)) return false;
  }
  return code[0].opcode == Global || (code[0].opcode == Local && code[0].x < depth - 1);
}

// Whether the instruction at `at` is a FloatMul that gives the t of an update.
bool Expander::is_update_by_product(size_t at) const {
  const auto& code = in_.function.code;
  if (at >= code.size() || code.size() - at <= kAfterProduct ||
      code[at].opcode != Opcode::FloatMul || code[at + 1].opcode != Opcode::Push ||
      code[at + kAfterProduct].opcode != Opcode::Field)
    return false;
  for (size_t ahead = 1; ahead < kAfterProduct; ahead++) {
    if (stands_apart(at + ahead)) return false;
  }
  return is_float_update(at + kAfterProduct);
}

// Whether a like update of a neighbouring field follows this one, and nothing before it could tell
// that this one has been put off.
bool Expander::is_first_of_pair() const {
  using enum bytecode::Opcode;
  constexpr std::array kHarmless = {Push,  Pop,      Local,    Const,    Global,   Field,
                                    Unbox, FloatAdd, FloatSub, FloatMul, FloatDiv, FloatNeg};
  const auto& code = in_.function.code;
  const bytecode::Instruction& block = code[at_ - 1];
  for (size_t at = at_ + kStore + 1; at < at_ + kStore + kMostBetween; at++) {
    if (stands_apart(at) || (block.opcode == Local && in_.shapes.states[at].depth <= block.x) ||
        std::ranges::find(kHarmless, code[at].opcode) == kHarmless.end())
      return false;
    // Boxing a raw parameter may collect.
    if (code[at].opcode == Local && in_.came_raw(code[at].x) && code[at + 1].opcode != Unbox)
      return false;
    if (code[at].opcode != Field) continue;
    if (code[at].x == code[at_].x) return false;
    if (is_float_update(at)) {
      return code[at - 1].opcode == block.opcode && code[at - 1].x == block.x &&
             std::abs(code[at].x - code[at_].x) == 1 &&
             code[at + kOperation].opcode == code[at_ + kOperation].opcode &&
             is_update_by_product(at - kAfterProduct) == is_update_by_product(at_ - kAfterProduct);
    }
  }
  return false;
}

// At the FloatMul, which leaves its operands where they are.
void Expander::update_by_product() {
  const int32_t older = is_top_older(in_.function.code, at_) ? 0 : 1;
  const Register change = stack_.fetch(older, true);
  const Register factor = stack_.fetch(1 - older, true);
  at_ += kAfterProduct - 1;
  translate(in_.function.code[at_]);
  at_++;
  update_float(change, factor);
}

// At the Field, with the block on top.
void Expander::update_float(Register change, Register factor) {
  const bool waits = !first_of_pair_ && is_first_of_pair();
  const bool is_product = factor != kNoRegister;
  const bool adds = in_.function.code[at_ + kOperation].opcode == Opcode::FloatAdd;
  const auto offset = static_cast<int32_t>(8 * in_.function.code[at_].x);
  at_ += kBox;
  if (waits) {
    out_.vmovaps(kFirstChange, xmm(change));
    if (is_product) out_.vmovaps(kFirstFactor, xmm(factor));
    first_of_pair_ = offset;
  } else {
    const FloatUpdate update = {.field = qword_ptr(stack_.general(0), offset),
                                .adds = adds,
                                .change = xmm(change),
                                .factor = is_product ? std::optional(xmm(factor)) : std::nullopt,
                                .sum = xmm(stack_.fresh(true)),
                                .value = gp(stack_.fresh()),
                                .site = stack_.site(at_),
                                .live = stack_.used_registers() | only(change) | only(factor)};
    first_of_pair_ ? update_pair(*std::exchange(first_of_pair_, {}), update) : update_one(update);
  }
  at_ += kStore - kBox;
  finish_store(is_product ? 3 : 2);
}

// Leaves the new value of `old`, a register or a field, in the update's `sum`.
void Expander::add_scaled(const FloatUpdate& update, const asmjit::Operand& old, bool both_halves) {
  const auto& [field, adds, change, factor, sum, value, site, live] = update;
  const auto pick = [&](asmjit::InstId one, asmjit::InstId two) { return both_halves ? two : one; };
  out_.emit(Inst::kIdVprorq, sum, old, Value::kFloatRotation);
  if (factor) {
    const asmjit::InstId multiply = pick(Inst::kIdVmulsd, Inst::kIdVmulpd);
    out_.emit(multiply, kFloatScratch, change, kFloatScale);
    out_.emit(multiply, kFloatScratch, kFloatScratch, *factor);
    out_.emit(
        adds ? pick(Inst::kIdVaddsd, Inst::kIdVaddpd) : pick(Inst::kIdVsubsd, Inst::kIdVsubpd), sum,
        sum, kFloatScratch);
  } else {
    out_.emit(adds ? pick(Inst::kIdVfmadd231sd, Inst::kIdVfmadd231pd)
                   : pick(Inst::kIdVfnmadd231sd, Inst::kIdVfnmadd231pd),
              sum, change, kFloatScale);
  }
  out_.vprolq(sum, sum, Value::kFloatRotation);
}

void Expander::update_one(const FloatUpdate& update) {
  const Label done = out_.newLabel();
  const Label usual = out_.newLabel();
  const Label undo = out_of_line([=, this] {
    out_.mov(update.field, update.value);
    out_.bind(usual);
    update_as_usual(update, done);
  });
  out_.mov(update.value, update.field);
  out_.test(update.value.r8(), 4);
  out_.jz(usual);
  add_scaled(update, update.field._1to2(), false);
  out_.vmovq(update.field, update.sum);
  jump_unless_ordinary(out_, update.field, undo);
  out_.bind(done);
}

// The fields are loaded one by one: a wider load would stall if they had just been stored so.
void Expander::update_pair(int32_t first_offset, const FloatUpdate& second) {
  FloatUpdate first = second;
  first.field.setOffsetLo32(first_offset);
  first.change = kFirstChange;
  if (first.factor) first.factor = kFirstFactor;
  const bool ascends = first_offset < second.field.offsetLo32();
  const FloatUpdate& low = ascends ? first : second;
  const FloatUpdate& high = ascends ? second : first;
  FloatUpdate both = low;
  both.field.setSize(2 * sizeof(Value));
  const Label done = out_.newLabel();
  const Label usual = out_.newLabel();
  const Label undo = out_of_line([=, this] {
    const Label next = out_.newLabel();
    out_.vmovups(both.field, kOldPair);
    out_.bind(usual);
    update_as_usual(first, next);
    out_.bind(next);
    update_as_usual(second, done);
  });
  out_.mov(kScratch, low.field);
  out_.and_(kScratch, high.field);
  out_.test(r11b, 4);
  out_.jz(usual);
  out_.vmovq(kOldPair, low.field);
  out_.vmovhps(kOldPair, kOldPair, high.field);
  out_.vunpcklpd(both.change = kBothChanges, low.change, high.change);
  if (both.factor) out_.vunpcklpd(both.factor.emplace(kBothFactors), *low.factor, *high.factor);
  add_scaled(both, kOldPair, true);
  out_.vmovups(both.field, both.sum);
  jump_unless_ordinary(out_, low.field, undo);
  jump_unless_ordinary(out_, high.field, undo);
  out_.bind(done);
}

// For any float in the field and any result. Ends with a jump to `done`.
void Expander::update_as_usual(const FloatUpdate& update, const Label& done) {
  const auto& [field, adds, change, factor, sum, value, site, live] = update;
  const Label loaded = out_.newLabel();
  const Label needs_block = out_.newLabel();
  out_.mov(value, field);
  out_.mov(kScratch, value);
  untag_scratch(sum);
  out_.test(value.r8(), 2);
  out_.short_().jnz(loaded);
  out_.movsd(sum, qword_ptr(value));
  out_.bind(loaded);
  if (factor) out_.vmulsd(kFloatScratch, change, *factor);
  out_.emit(adds ? Inst::kIdVaddsd : Inst::kIdVsubsd, sum, sum, factor ? kFloatScratch : change);
  tag_into(value, sum);
  test_needs_block(value);
  out_.short_().jnz(needs_block);
  out_.mov(field, value);
  out_.jmp(done);
  out_.bind(needs_block);
  allocate_float(value, sum, site);
  store_pointer(field, value, live, done);
}

}  // namespace zinc::native
