// Floats in fields, elements and globals.
//
// Moving between general and vector registers is slow, so where the processor can rotate a vector
// register, a float that is loaded, changed and stored never waits for a general one:
//
//   test byte [field], 2          vpaddq xmm15, xmm0, xmm31
//   jz in_a_block                 vprolq xmm15, xmm15, 4
//   vprorq xmm0, [field], 4       (test a copy of its tag)
//   vpsubq xmm0, xmm0, xmm31      vmovq [field], xmm15
#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;

namespace {
// The most instructions that may find the place for a float, while it waits to be stored.
constexpr size_t kMostBeforeStore = 24;
}  // namespace

// Replaces `inputs` entries by the float whose value lies at `place`.
void Expander::load_float(int32_t inputs, const Mem& place) {
  stack_.drop(inputs);
  const Xmm number = xmm(stack_.result(0, kNoRegister, true));
  const Label done = out_.newLabel();
  const Label in_block = out_of_line([=, this] {
    out_.mov(kScratch, place);
    out_.movsd(number, qword_ptr(kScratch));
    out_.jmp(done);
  });
  if (has_avx512()) {
    Mem tag = place;
    tag.setSize(1);
    out_.test(tag, 2);
    out_.jz(in_block);
    out_.vprorq(number, place._1to2(), Value::kFloatRotation);
    out_.vpsubq(number, number, kFloatOffset);
  } else {
    out_.mov(kScratch, place);
    out_.test(r11b, 2);
    out_.jz(in_block);
    untag_scratch(number);
  }
  out_.bind(done);
}

// For an instruction that loads a value: does the Unbox that follows as well, if one does.
bool Expander::loads_float(int32_t inputs, const Mem& place) {
  if (!is_next(Opcode::Unbox)) return false;
  load_float(inputs, place);
  at_++;
  return true;
}

// Whether the result of this Box goes to a field or an element, with no jump or collection first.
bool Expander::is_soon_stored() const {
  using enum bytecode::Opcode;
  constexpr std::array kHarmless = {Push, Local, Int, Global, Field, VectGet, Add, Sub, Mul};
  const int32_t slot = state().depth;
  if (!is_next(Push) || slot + 3 >= kNearSlots) return false;
  for (size_t at = at_ + 2; at < at_ + kMostBeforeStore; at++) {
    const bytecode::State& there = in_.shapes.states[at];
    const bytecode::Instruction& instruction = in_.function.code[at];
    const Opcode opcode = instruction.opcode;
    if (there.is_target || duties_[at].keeps()) return false;
    if (there.depth - info(opcode).pops <= slot)
      return (opcode == SetField || opcode == VectSet) && there.depth - info(opcode).pops == slot;
    if (opcode == Local && instruction.x == slot) return false;
    if (std::ranges::find(kHarmless, opcode) == kHarmless.end()) return false;
  }
  return false;
}

// Only a float that needs a block goes through the write barrier.
void Expander::store_float(const Mem& place, int32_t index) {
  const Xmm number = xmm(stack_.fetch(index, true));
  const Gp value = gp(stack_.fresh());
  const Label done = out_.newLabel();
  if (has_avx512()) {
    out_.vpaddq(kFloatScratch, number, kFloatOffset);
    out_.vprolq(kFloatScratch, kFloatScratch, Value::kFloatRotation);
    out_.vmovd(value.r32(), kFloatScratch);
  } else {
    tag_into(value, number);
  }
  Site site = stack_.site(at_);
  site.registers |= only(static_cast<Register>(place.baseId()));
  out_.lea(r11d, ptr(value, 2));
  out_.test(r11b, 3);
  out_.jnz(out_of_line([=, this, live = stack_.used_registers()] {
    allocate_float(value, number, site);
    store_pointer(place, value, live, done);
  }));
  has_avx512() ? out_.vmovq(place, kFloatScratch) : out_.mov(place, value);
  out_.bind(done);
}

// Whether this Field is the load of `r.x <- r.x +. t` or `r.x <- r.x -. t`.
bool Expander::is_float_update() const {
  using enum bytecode::Opcode;
  const std::span code = std::span(in_.function.code).subspan(at_ - 1);
  if (!has_avx512() || code.size() < 8 || stack_.height() >= kNearSlots) return false;
  const auto is_again = [&](size_t at, Opcode opcode, size_t first) {
    return code[at].opcode == opcode && code[at].x == code[first].x;
  };
  if (code[2].opcode != Unbox || (code[3].opcode != FloatAdd && code[3].opcode != FloatSub) ||
      code[4].opcode != Box || code[5].opcode != Push || !is_again(6, code[0].opcode, 0) ||
      !is_again(7, SetField, 1))
    return false;
  for (size_t ahead = 0; ahead < 7; ahead++) {
    if (state(ahead).is_target || duties_[at_ + ahead].keeps()) return false;
  }
  return code[0].opcode == Global || (code[0].opcode == Local && code[0].x < state().depth - 1);
}

// If a float has an ordinary magnitude, its value ends in 110, and the offset has only scaled it by
// a power of two. So t is scaled too, which a fused multiply-add does without rounding, and the
// offset stays. If either magnitude is not ordinary, the update is done again in the usual way.
void Expander::update_float(const Mem& field) {
  const bool adds = in_.function.code[at_ + 2].opcode == Opcode::FloatAdd;
  const Xmm change = xmm(stack_.fetch(1, true));
  const Xmm sum = xmm(stack_.fresh(true));
  const Gp value = gp(stack_.fresh());
  const Label done = out_.newLabel();
  const Label usual = out_.newLabel();
  at_ += 3;
  const Label undo =
      out_of_line([=, this, site = stack_.site(at_), live = stack_.used_registers()] {
        const Label loaded = out_.newLabel();
        const Label needs_block = out_.newLabel();
        out_.xor_(value, field);
        out_.mov(field, value);
        out_.bind(usual);
        out_.mov(kScratch, value);
        untag_scratch(sum);
        out_.test(value.r8(), 2);
        out_.short_().jnz(loaded);
        out_.movsd(sum, qword_ptr(value));
        out_.bind(loaded);
        adds ? out_.addsd(sum, change) : out_.subsd(sum, change);
        tag_into(value, sum);
        out_.lea(r11d, ptr(value, 2));
        out_.test(r11b, 3);
        out_.short_().jnz(needs_block);
        out_.mov(field, value);
        out_.jmp(done);
        out_.bind(needs_block);
        allocate_float(value, sum, site);
        store_pointer(field, value, live, done);
      });
  out_.mov(value, field);
  out_.test(value.r8(), 4);
  out_.jz(usual);
  out_.vprorq(sum, field._1to2(), Value::kFloatRotation);
  out_.emit(adds ? Inst::kIdVfmadd231sd : Inst::kIdVfnmadd231sd, sum, change, kFloatScale);
  out_.vprolq(sum, sum, Value::kFloatRotation);
  out_.vmovq(field, sum);
  out_.xor_(value, field);
  out_.test(value.r8(), 7);
  out_.jnz(undo);
  out_.bind(done);
  at_ += 3;
  finish_store(2);
}

}  // namespace zinc::native
