// Floats in registers: boxing, unboxing and arithmetic. A value holds a float's bits with an offset
// added, and rotated (memory/value.hpp).
#include <cmath>

#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;

namespace {

// The most instructions that may compute other arguments, while a raw one waits.
constexpr size_t kMostBeforeCall = 96;

// The primitives that are just a function of the C library.
struct Mathematical {
  std::string_view name;
  double (*unary)(double) = nullptr;
  double (*binary)(double, double) = nullptr;
};

constexpr auto kMathematical = std::to_array<Mathematical>({
    {"float_exp", ::exp},
    {"float_log", ::log},
    {"float_log10", ::log10},
    {"float_sin", ::sin},
    {"float_cos", ::cos},
    {"float_tan", ::tan},
    {"float_asin", ::asin},
    {"float_acos", ::acos},
    {"float_atan", ::atan},
    {"float_sinh", ::sinh},
    {"float_cosh", ::cosh},
    {"float_tanh", ::tanh},
    {"float_floor", ::floor},
    {"float_ceil", ::ceil},
    {"float_power", nullptr, ::pow},
    {"float_atan2", nullptr, ::atan2},
    {"float_mod", nullptr, ::fmod},
});

}  // namespace

// Whether the next instruction has this opcode, and can be expanded together with this one.
bool Expander::is_next(Opcode opcode) const {
  return in_.function.code[at_ + 1].opcode == opcode && !stands_apart(at_ + 1) &&
         in_.flow.points[at_ + 1].loop < 0;
}

// The scratch register holds a float that is not in a block.
void Expander::untag_scratch(const Xmm& number) {
  out_.ror(kScratch, Value::kFloatRotation);
  out_.sub(kScratch, out_.shared(&context_.float_offset));
  out_.movq(number, kScratch);
}

void Expander::unbox() {
  if (stack_.peek(0).is_boxed_constant()) return stack_.unbox_constant(0);
  const Gp value = stack_.general(0);
  const Xmm number = xmm(stack_.result(1, kNoRegister, true));
  const Label done = out_.newLabel();
  out_.test(value.r8(), 2);
  out_.jz(out_of_line([=, this] {
    out_.movsd(number, qword_ptr(value));
    out_.jmp(done);
  }));
  out_.mov(kScratch, value);
  untag_scratch(number);
  out_.bind(done);
}

// Whether the result of this Box goes, with no jump first, to a known function that can take it
// raw.
bool Expander::is_soon_passed() const {
  using enum bytecode::Opcode;
  const int32_t slot = state().depth;
  if (!is_next(Push) || slot + 3 >= kNearSlots) return false;
  for (size_t at = at_ + 2; at < at_ + kMostBeforeCall; at++) {
    const bytecode::State& there = in_.shapes.states[at];
    const auto [opcode, x, y] = in_.function.code[at];
    if (there.is_target || there.depth <= slot) return false;
    if (const int32_t argument = there.depth - 1 - slot;
        (opcode == Call || opcode == TailCall) && argument < in_.image.functions[x].arity())
      return in_.conventions.offered(in_.image, x).is_raw(argument);
    size_t ways = 0;
    each_successor(in_.function, at, [&](size_t next) { ways += next == at + 1 ? 1 : 2; });
    if (ways != 1 || opcode == Assign || ((opcode == Local || opcode == SetLocal) && x == slot))
      return false;
  }
  return false;
}

// A parameter that came raw is boxed wherever it is wanted as a value.
void Expander::copy_local(int32_t slot) {
  const bool is_raw = state(1).accumulator == bytecode::Holds::Float;
  stack_.push_copy(slot, is_raw || in_.came_raw(slot));
  if (!in_.came_raw(slot)) return;
  if (is_next(Opcode::Unbox)) {
    at_++;
  } else {
    box();
  }
}

// The entry stays raw if what takes it can do without a value.
void Expander::box() {
  if (is_next(Opcode::Primitive) && calls_mathematics(at_ + 1)) return;
  if ((is_next(Opcode::Return) && in_.convention.raw_result) || is_soon_passed()) return;
  if (!is_soon_stored()) return tag_float();
  const Register number = stack_.fetch(0, true);
  stack_.drop(1);
  stack_.push(Entry::in(number));
}

void Expander::tag_into(const Gp& value, const Xmm& number) {
  out_.movq(value, number);
  out_.add(value, out_.shared(&context_.float_offset));
  out_.rol(value, Value::kFloatRotation);
}

// After `tag_into`: the flags say "not zero" if the float does not fit in a value.
void Expander::test_needs_block(const Gp& value) {
  out_.lea(r11d, ptr(value, 2));
  out_.test(r11b, 3);
}

void Expander::allocate_float(const Gp& value, const Xmm& number, const Site& site) {
  reserve(1, site);
  write_header(kFloatHeader);
  out_.lea(value, ptr(kHeapTop, 8));
  out_.movsd(qword_ptr(value), number);
}

void Expander::tag_float() {
  const Xmm number = xmm(stack_.fetch(0, true));
  stack_.drop(1);
  stack_.save_far();
  const Register value = stack_.fresh();
  const Label done = out_.newLabel();
  tag_into(gp(value), number);
  test_needs_block(gp(value));
  out_.jnz(out_of_line([=, this, site = stack_.site(at_)] {
    allocate_float(gp(value), number, site);
    out_.jmp(done);
  }));
  out_.bind(done);
  stack_.push(Entry::in(value));
}

// If the primitive at `at` is a function of the C library, calls that with raw floats, and goes on
// from there. The top entry is raw already if the present instruction is the Box before it.
bool Expander::calls_mathematics(size_t at) {
  const auto& primitive = in_.image.primitives[in_.function.code[at].x];
  const auto* const found = std::ranges::find(kMathematical, primitive.name, &Mathematical::name);
  if (found == kMathematical.end()) return false;
  if (at == at_) unbox();
  at_ = at;
  const bool binary = found->binary != nullptr;
  if (binary) {
    stack_.push_copy(stack_.height() - 2, false);
    unbox();
  }
  const int32_t inputs = binary ? 3 : 1;
  std::array<Allocator::Load, 2> loads = {
      {{kFirstXmm, stack_.peek(binary ? 1 : 0)}, {kFirstXmm + 1, stack_.peek(0)}}};
  stack_.save_below(stack_.height() - inputs);
  stack_.load_all(std::span(loads).first(binary ? 2 : 1));
  stack_.drop(inputs);
  stack_.forget_registers();
  call_leaf(binary ? std::bit_cast<Word>(found->binary) : std::bit_cast<Word>(found->unary));
  stack_.push(Entry::in(kFirstXmm));
  if (is_next(Opcode::Unbox)) {
    at_++;
  } else {
    tag_float();
  }
  return true;
}

void Expander::float_unary(Opcode opcode) {
  constexpr Word kSign = Word{1} << 63;
  const Register x = stack_.fetch(0, true);
  const Register result = stack_.result(1, x, true);
  if (opcode == Opcode::FloatSqrt && has_avx512()) {
    out_.vsqrtsd(xmm(result), xmm(x), xmm(x));
    return;
  }
  out_.copy(result, x);
  if (opcode == Opcode::FloatSqrt) {
    out_.sqrtsd(xmm(result), xmm(result));
    return;
  }
  out_.mov(kScratch, opcode == Opcode::FloatNeg ? kSign : ~kSign);
  out_.movq(kFloatScratch, kScratch);
  out_.emit(opcode == Opcode::FloatNeg ? Inst::kIdXorps : Inst::kIdAndps, xmm(result),
            kFloatScratch);
}

// The instruction is given in its forms of two operands and of three.
void Expander::float_binary(asmjit::InstId two, asmjit::InstId three, bool commutes) {
  Register x = stack_.fetch(0, true);
  Register y = stack_.fetch(1, true);
  if (commutes && !stack_.is_last_use(x, 2)) std::swap(x, y);
  const Register result = stack_.result(2, x, true);
  if (has_avx512()) {
    out_.emit(three, xmm(result), xmm(x), xmm(y));
  } else {
    out_.copy(result, x);
    out_.emit(two, xmm(result), xmm(y));
  }
}

// "Above" is false of a NaN, so a test for less swaps its operands.
void Expander::compare_floats(Opcode opcode) {
  const Xmm x = xmm(stack_.fetch(0, true));
  const Xmm y = xmm(stack_.fetch(1, true));
  stack_.drop(2);
  if (opcode == Opcode::FloatEq || opcode == Opcode::FloatNe) {
    out_.movaps(kFloatScratch, x);
    out_.cmpsd(kFloatScratch, y, CmpImm::kEQ);
    out_.movd(r11d, kFloatScratch);
    out_.test(r11d, r11d);
    return conclude_test(opcode == Opcode::FloatEq ? Condition::kNZ : Condition::kZ);
  }
  const bool less = opcode == Opcode::FloatLt || opcode == Opcode::FloatLe;
  out_.ucomisd(less ? y : x, less ? x : y);
  conclude_test(opcode == Opcode::FloatLt || opcode == Opcode::FloatGt ? Condition::kA
                                                                       : Condition::kAE);
}

}  // namespace zinc::native
