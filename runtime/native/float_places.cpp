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
    if (stands_apart(at)) return false;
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
  test_needs_block(value);
  out_.jnz(out_of_line([=, this, live = stack_.used_registers()] {
    allocate_float(value, number, site);
    store_pointer(place, value, live, done);
  }));
  has_avx512() ? out_.vmovq(place, kFloatScratch) : out_.mov(place, value);
  out_.bind(done);
}

}  // namespace zinc::native
