// Arithmetic and comparison, apart from that of floats. An integer n is the word 2n + 1.
#include "runtime/engine/arithmetic.hpp"
#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;
using engine::Fault;

namespace {

// Data too deep to compare counts as a lack of memory. No value has these bits.
constexpr Word kTooDeep = 4;

template <Value (*Compare)(Value, Value)>
Value guarded(Value a, Value b) noexcept {
  try {
    return Compare(a, b);
  } catch (const std::bad_alloc&) {
    return Value::from_bits(kTooDeep);
  }
}

// The scratch register holds what `guarded` gave.
void raise_unless_integer(Writer& out, const Routines& routines) {
  const Label fine = out.newLabel();
  const Label too_deep = out.newLabel();
  out.test(r11b, 1);
  out.short_().jnz(fine);
  out.cmp(kScratch, kTooDeep);
  out.short_().je(too_deep);
  out.call_near(routines.fault(Fault::FunctionalValue));
  out.bind(too_deep);
  out.call_near(routines.fault(Fault::OutOfMemory));
  out.bind(fine);
}

}  // namespace

// The integer, if the entry is a constant that leaves room in a 32-bit immediate.
std::optional<int64_t> Expander::small_constant(int32_t index) const {
  const Entry& entry = stack_.peek(index);
  const Value value = Value::from_bits(entry.bits);
  if (!entry.is_constant || !value.is_int() || std::abs(value.as_int()) >= (1 << 29))
    return std::nullopt;
  return value.as_int();
}

void Expander::add(bool subtracts) {
  const int32_t varying = !subtracts && small_constant(0) ? 1 : 0;
  const Register a = stack_.fetch(varying);
  if (const std::optional<int64_t> n = small_constant(1 - varying)) {
    out_.lea(gp(stack_.result(2, a)),
             ptr(gp(a), static_cast<int32_t>(subtracts ? -2 * *n : 2 * *n)));
    return;
  }
  const Register b = stack_.fetch(1);
  if (subtracts) {
    const Register difference = stack_.result(2, a);
    out_.copy(difference, a);
    out_.sub(gp(difference), gp(b));
    out_.inc(gp(difference));
  } else {
    out_.lea(gp(stack_.result(2, stack_.is_last_use(a, 2) ? a : b)), ptr(gp(a), gp(b), 0, -1));
  }
}

void Expander::subtract_from(int64_t constant) {
  const Register a = stack_.fetch(0);
  const Register result = stack_.result(1, a);
  out_.copy(result, a);
  out_.neg(gp(result));
  out_.add(gp(result), 2 * constant + 2);
}

void Expander::multiply() {
  const int32_t varying = small_constant(0) ? 1 : 0;
  const Register a = stack_.fetch(varying);
  if (const std::optional<int64_t> n = small_constant(1 - varying)) {
    const Gp product = gp(stack_.result(2, a));
    if (*n == 2) {
      out_.lea(product, ptr(gp(a), gp(a), 0, -1));
    } else {
      out_.imul(product, gp(a), *n);
      out_.add(product, 1 - *n);
    }
    return;
  }
  out_.mov(kScratch, stack_.general(1));
  const Gp product = gp(stack_.result(2, a));
  out_.sar(kScratch, 1);
  out_.lea(product, ptr(gp(a), -1));
  out_.imul(product, kScratch);
  out_.inc(product);
}

void Expander::divide(bool remainder) {
  stack_.vacate(kRax);
  stack_.vacate(kRdx);
  const Gp a = stack_.general(0);
  const Entry divisor = stack_.peek(1);
  const auto n = static_cast<int64_t>(divisor.bits) >> 1;
  if (divisor.is_constant && n >= 2 && fits_32(n)) {
    const engine::Reciprocal reciprocal(n);
    out_.lea(kScratch, ptr(a, -1));
    out_.mov(rax, reciprocal.multiplier);
    out_.imul(rdx, rax, kScratch);
    out_.sar(rdx, reciprocal.shift);
    out_.sar(kScratch, 63);
    out_.sub(rdx, kScratch);
    if (remainder) out_.imul(rdx, rdx, -n);
    remainder ? out_.lea(rax, ptr(a, rdx, 1)) : out_.lea(rax, ptr(rdx, rdx, 0, 1));
  } else {
    out_.mov(kScratch, stack_.general(1));
    out_.sar(kScratch, 1);
    out_.jz(failure(Fault::DivisionByZero));
    out_.mov(rax, a);
    out_.sar(rax, 1);
    out_.cqo(rdx, rax);
    out_.idiv(rdx, rax, kScratch);
    const Gp part = remainder ? rdx : rax;
    out_.lea(rax, ptr(part, part, 0, 1));
  }
  stack_.drop(2);
  stack_.push(Entry::in(kRax));
}

void Expander::combine_bits(Opcode opcode) {
  const int32_t left = stack_.peek(0).is_constant ? 1 : 0;
  const Register a = stack_.fetch(left);
  const asmjit::Operand b = stack_.source(1 - left);
  const Register result = stack_.result(2, a);
  out_.copy(result, a);
  out_.emit(opcode == Opcode::And  ? Inst::kIdAnd
            : opcode == Opcode::Or ? Inst::kIdOr
                                   : Inst::kIdXor,
            gp(result), b);
  if (opcode == Opcode::Xor) out_.or_(gp(result), 1);
}

void Expander::shift(Opcode opcode) {
  const std::optional<int64_t> count = small_constant(1);
  if (!count) {
    stack_.vacate(kRcx);
    out_.mov(rcx, stack_.general(1));
    out_.shr(ecx, 1);
  }
  const Register a = stack_.fetch(0);
  const Gp result = gp(stack_.result(2, a));
  out_.lea(result, ptr(gp(a), opcode == Opcode::Lsl ? -1 : 0));
  out_.emit(opcode == Opcode::Lsl   ? Inst::kIdShl
            : opcode == Opcode::Lsr ? Inst::kIdShr
                                    : Inst::kIdSar,
            result, count ? asmjit::Operand(asmjit::Imm(*count & 63)) : asmjit::Operand(cl));
  out_.or_(result, 1);
}

void Expander::compare_integers(Condition condition) {
  const int32_t left = stack_.peek(0).is_constant ? 1 : 0;
  const Gp a = stack_.general(left);
  out_.emit(Inst::kIdCmp, a, stack_.source(1 - left));
  stack_.drop(2);
  conclude_test(left == 0 ? condition : reverseCond(condition));
}

// Every path ends with the answer in the zero flag.
void Expander::equal() {
  if (small_constant(0) || small_constant(1)) return compare_integers(Condition::kE);
  const Gp a = stack_.general(0);
  const Gp b = stack_.general(1);
  stack_.drop(2);
  const Label done = out_.newLabel();
  out_.mov(r11d, a.r32());
  out_.or_(r11d, b.r32());
  out_.test(r11b, 1);
  out_.jz(out_of_line([=, this, live = stack_.used_registers()] {
    const Label general = out_.newLabel();
    out_.cmp(a, b);
    out_.je(done);
    out_.test(r11b, 2);
    out_.short_().jnz(general);
    out_.mov(kScratch, qword_ptr(a, -8));
    out_.cmp(r11w, kStringTag);
    out_.short_().jne(general);
    out_.cmp(kScratch, qword_ptr(b, -8));
    out_.jne(done);
    out_.mov(kScratch, qword_ptr(a));
    out_.cmp(kScratch, qword_ptr(b));
    out_.jne(done);
    out_.mov(r11d, Value::boolean(true).bits());
    out_.cmp(qword_ptr(a, -8), Header(kStringTag, sizeof(Word)).bits());
    const Label answered = out_.newLabel();
    out_.jbe(answered);
    out_.bind(general);
    call_preserving(live, std::bit_cast<Word>(&guarded<equal_values>), a, b);
    raise_unless_integer(out_, in_.routines);
    out_.bind(answered);
    out_.cmp(r11d, Value::boolean(true).bits());
    out_.jmp(done);
  }));
  out_.cmp(a, b);
  out_.bind(done);
  conclude_test(Condition::kE);
}

void Expander::compare() {
  const Gp a = stack_.general(0);
  const Gp b = stack_.general(1);
  stack_.drop(2);
  const Label done = out_.newLabel();
  const Label general = out_of_line([=, this, live = stack_.used_registers()] {
    call_preserving(live, std::bit_cast<Word>(&guarded<compare_values>), a, b);
    raise_unless_integer(out_, in_.routines);
    out_.dec(kScratch);
    out_.jmp(done);
  });
  out_.mov(r11d, a.r32());
  out_.and_(r11d, b.r32());
  out_.test(r11b, 1);
  out_.jz(general);
  out_.mov(kScratch, a);
  out_.sub(kScratch, b);
  out_.jo(general);
  out_.bind(done);
  stack_.unlock_all_but(0);
  out_.lea(gp(stack_.result(0, kNoRegister)), ptr(kScratch, 1));
}

void Expander::compute(Opcode opcode) {
  using enum bytecode::Opcode;
  // clang-format off
  switch (opcode) {
    case Not: return subtract_from(1);
    case Neg: return subtract_from(0);
    case Add: case Sub: return add(opcode == Sub);
    case Mul: return multiply();
    case Div: case Mod: return divide(opcode == Mod);
    case And: case Or: case Xor: return combine_bits(opcode);
    case Lsl: case Lsr: case Asr: return shift(opcode);
    case Eq: return compare_integers(Condition::kE);
    case Ne: return compare_integers(Condition::kNE);
    case Lt: return compare_integers(Condition::kL);
    case Le: return compare_integers(Condition::kLE);
    case Gt: return compare_integers(Condition::kG);
    case Ge: return compare_integers(Condition::kGE);
    case Equal: return equal();
    case Compare: return compare();
    case Unbox: return unbox();
    case Box: return box();
    case FloatNeg: case FloatAbs: case FloatSqrt: return float_unary(opcode);
    case FloatAdd: return float_binary(Inst::kIdAddsd, Inst::kIdVaddsd, true);
    case FloatSub: return float_binary(Inst::kIdSubsd, Inst::kIdVsubsd, false);
    case FloatMul:
      if (is_update_by_product(at_)) return update_by_product();
      return float_binary(Inst::kIdMulsd, Inst::kIdVmulsd, true);
    case FloatDiv: return float_binary(Inst::kIdDivsd, Inst::kIdVdivsd, false);
    case FloatEq: case FloatNe: case FloatLt: case FloatLe: case FloatGt: case FloatGe:
      return compare_floats(opcode);
    // clang-format on
    case FloatOfInt: {
      out_.mov(kScratch, stack_.general(0));
      const Xmm number = xmm(stack_.result(1, kNoRegister, true));
      out_.sar(kScratch, 1);
      out_.xorps(number, number);
      out_.cvtsi2sd(number, kScratch);
      return;
    }
    case IntOfFloat:
      out_.cvttsd2si(kScratch, xmm(stack_.fetch(0, true)));
      out_.lea(gp(stack_.result(1, kNoRegister)), ptr(kScratch, kScratch, 0, 1));
      return;
    default:
      throw std::logic_error("no expansion for " + std::string(info(opcode).name));
  }
}

}  // namespace zinc::native
