#include "runtime/engine/copying/decoder.hpp"

#include <cstring>

namespace zinc::engine::copying {
namespace {

constexpr bool within(unsigned opcode, unsigned first, unsigned last) {
  return first <= opcode && opcode <= last;
}

// The operand that an instruction with a ModRM byte writes.
enum class Writes : uint8_t { Neither, Reg, Rm };

class Decoder {
 public:
  explicit Decoder(const std::byte* code) : at_(code) { out_.start = code; }

  std::optional<Instruction> decode() {
    auto opcode = take<uint8_t>();
    for (; opcode == 0x66 || opcode == 0x2E; opcode = take<uint8_t>()) is_short_ |= opcode == 0x66;
    is_scalar_ = opcode == 0xF2 || opcode == 0xF3;
    if (is_scalar_) opcode = take<uint8_t>();
    if (within(opcode, 0x40, 0x4F)) {
      rex_ = opcode;
      opcode = take<uint8_t>();
    }
    out_.is_wide = (rex_ & 8) != 0;
    const bool known =
        opcode == 0x0F ? two_bytes(take<uint8_t>()) : !is_scalar_ && one_byte(opcode);
    if (!known || is_relative_) return std::nullopt;
    out_.length = at_ - out_.start;
    if (!out_.only_writes) out_.reads |= out_.writes;
    return out_;
  }

 private:
  template <class T>
  T take() {
    T datum;
    std::memcpy(&datum, at_, sizeof datum);
    at_ += sizeof datum;
    return datum;
  }

  [[nodiscard]] int8_t extended(unsigned low_bits, unsigned rex_bit) const {
    return static_cast<int8_t>((low_bits & 7) | ((rex_ & rex_bit) != 0 ? 8 : 0));
  }

  // Without REX, the byte registers 4 to 7 are parts of the registers 0 to 3.
  [[nodiscard]] RegisterSet named(int number) const {
    return only(number) | (has_bytes_ && rex_ == 0 ? only(number & 3) : 0);
  }

  // The digit that some opcodes have in place of a register.
  [[nodiscard]] unsigned digit() const { return (static_cast<unsigned>(*at_) >> 3) & 7; }

  Place take_place(unsigned modrm) {
    const unsigned mode = modrm >> 6;
    Place place{.is_memory = mode != 3, .base = extended(modrm, 1)};
    if (!place.is_memory) return place;
    is_relative_ = mode == 0 && (modrm & 7) == 5;
    if ((modrm & 7) == 4) {
      const auto sib = take<uint8_t>();
      place.scale = sib >> 6;
      if (extended(sib >> 3, 2) != kRsp) place.index = extended(sib >> 3, 2);
      place.base = extended(sib, 1);
      if (mode == 0 && (sib & 7) == 5) place.base = kNoRegister;
    }
    if (mode == 1) place.displacement = int32_t{take<int8_t>()};
    if (mode == 2 || place.base == kNoRegister) place.displacement = take<int32_t>();
    return place;
  }

  [[nodiscard]] RegisterSet uses(const Place& place) const {
    return place.is_memory ? only(place.base) | only(place.index) : named(place.base);
  }

  // Takes the ModRM byte and what belongs to it. The operand that is written becomes the
  // destination, and the other one the source.
  bool operands(Writes writes, bool has_digit = false) {
    const auto modrm = take<uint8_t>();
    const Place rm = take_place(modrm);
    const int8_t reg = has_digit ? int8_t{kNoRegister} : extended(modrm >> 3, 4);
    out_.reads |= uses(rm) | (has_digit ? 0 : named(reg));
    out_.source = writes == Writes::Rm ? Place{.base = reg} : rm;
    if (writes == Writes::Reg) out_.destination = reg;
    if (writes == Writes::Rm && !rm.is_memory) out_.destination = rm.base;
    if (out_.destination != kNoRegister) out_.writes |= named(out_.destination);
    return true;
  }

  bool immediate(bool is_byte) {
    const bool is_half = is_short_ && !out_.is_wide;
    out_.immediate = is_byte ? take<int8_t>() : is_half ? take<int16_t>() : take<int32_t>();
    return true;
  }

  // For an instruction that does no more than make its destination from its source.
  bool replaces(Action action) {
    if (has_bytes_ || is_short_ || out_.destination == kNoRegister) return true;
    out_.action = action;
    out_.only_writes = true;
    out_.reads = uses(out_.source);
    return true;
  }

  bool adds() {
    if (out_.is_wide && !has_bytes_ && out_.destination != kNoRegister && !out_.source.is_memory)
      out_.action = Action::Add;
    return true;
  }

  bool changes(RegisterSet registers) {
    out_.writes |= registers;
    return true;
  }

  bool transfers(Action action, bool is_near, unsigned condition = 0) {
    immediate(is_near);
    out_.action = action;
    out_.condition = condition & 15;
    out_.target = at_ + out_.immediate;
    return !is_short_;
  }

  // add, or, adc, sbb, and, sub, xor and cmp, each in six encodings.
  bool arithmetic(unsigned opcode) {
    const bool compares = opcode >= 0x38;
    if ((opcode & 7) >= 6) return false;
    if ((opcode & 7) >= 4) return immediate(has_bytes_) && changes(only(kRax));
    operands(compares ? Writes::Neither : (opcode & 2) != 0 ? Writes::Reg : Writes::Rm);
    return opcode >= 8 || adds();
  }

  bool arithmetic_with_constant(unsigned opcode) {
    constexpr unsigned kAdd = 0, kSub = 5, kCmp = 7;
    const unsigned which = digit();
    operands(which == kCmp ? Writes::Neither : Writes::Rm, true);
    immediate(opcode != 0x81);
    if (which == kSub) out_.immediate = -out_.immediate;
    return (which != kAdd && which != kSub) || adds();
  }

  // test, not, neg, and the long multiplications and divisions.
  bool unary() {
    const unsigned which = digit();
    operands(within(which, 2, 3) ? Writes::Rm : Writes::Neither, true);
    if (which >= 4) changes(only(kRax) | only(kRdx));
    return which == 0 ? immediate(has_bytes_) : which != 1;
  }

  // inc and dec, and the indirect call and jump.
  bool indirect() {
    const unsigned which = digit();
    if (which < 2) return operands(Writes::Rm, true);
    out_.action = which == 2 ? Action::CallThrough : Action::JumpThrough;
    return (which == 2 || which == 4) && !has_bytes_ && !is_short_ &&
           operands(Writes::Neither, true);
  }

  bool load_constant(unsigned opcode) {
    has_bytes_ = opcode < 0xB8;
    changes(named(extended(opcode, 1)));
    if (has_bytes_ || !out_.is_wide) return immediate(has_bytes_);
    out_.immediate = take<int64_t>();
    return true;
  }

  bool one_byte(unsigned opcode) {
    using enum Writes;
    has_bytes_ = opcode % 2 == 0;
    if (opcode < 0x40) return arithmetic(opcode);
    if (within(opcode, 0x50, 0x5F)) {  // push and pop
      out_.reads = only(extended(opcode, 1));
      return changes(only(kRsp) | (opcode >= 0x58 ? out_.reads : 0));
    }
    if (within(opcode, 0x70, 0x7F)) return transfers(Action::Branch, true, opcode);
    if (within(opcode, 0xB0, 0xBF)) return load_constant(opcode);
    if (within(opcode, 0xD0, 0xD3)) {  // shifts, by one or by cl
      out_.reads = only(kRcx);
      return operands(Rm, true);
    }
    // clang-format off
    switch (opcode) {
      case 0x63: return operands(Reg) && replaces(Action::Other);         // movsxd
      case 0x69: case 0x6B: return operands(Reg) && immediate(opcode == 0x6B);  // imul
      case 0x80: case 0x81: case 0x83: return arithmetic_with_constant(opcode);
      case 0x84: case 0x85: return operands(Neither);                     // test
      case 0x88: case 0x89: return operands(Rm) && replaces(Action::Move);
      case 0x8A: case 0x8B: return operands(Reg) && replaces(Action::Move);
      case 0x8D: return operands(Reg) && replaces(Action::LoadAddress);
      case 0x90: out_.action = Action::Padding; return rex_ == 0;
      case 0x98: case 0x99: return changes(only(kRax) | only(kRdx));      // cdqe, cqo
      case 0xA8: case 0xA9: return immediate(has_bytes_) && changes(only(kRax));  // test
      case 0xC0: case 0xC1: return operands(Rm, true) && immediate(true);  // shifts
      case 0xC6: case 0xC7: return digit() == 0 && operands(Rm, true) && immediate(has_bytes_);
      case 0xE8: return transfers(Action::Call, false);
      case 0xE9: case 0xEB: return transfers(Action::Jump, opcode == 0xEB);
      case 0xF6: case 0xF7: return unary();
      case 0xFE: case 0xFF: return indirect();
      default: return false;
    }
    // clang-format on
  }

  // SSE. Its registers pass for the integer ones of the same numbers, which errs on the safe side.
  bool vector(Writes writes = Writes::Neither) {
    out_.needs_alignment = !is_scalar_ && static_cast<unsigned>(*at_) < 0xC0;
    return operands(writes);
  }

  bool two_bytes(unsigned opcode) {
    using enum Writes;
    if (within(opcode, 0x10, 0x17) || within(opcode, 0x28, 0x2A) || within(opcode, 0x2E, 0x2F) ||
        within(opcode, 0x51, 0x6F) || opcode == 0x7F || opcode == 0xD6 || opcode == 0xEF) {
      return vector();
    }
    if (within(opcode, 0x2C, 0x2D)) return vector(Reg);            // float to integer
    if (opcode == 0x7E) return vector(is_scalar_ ? Neither : Rm);  // movq
    if (opcode == 0x70 || opcode == 0xC2 || opcode == 0xC6) return vector() && immediate(true);
    if (is_scalar_) return false;
    if (within(opcode, 0x80, 0x8F)) return transfers(Action::Branch, false, opcode);
    has_bytes_ = within(opcode, 0x90, 0x9F) || opcode == 0xB6 || opcode == 0xBE;
    if (within(opcode, 0x90, 0x9F)) return operands(Rm, true);  // setcc
    if (within(opcode, 0x40, 0x4F)) return operands(Reg);       // cmovcc
    // clang-format off
    switch (opcode) {
      case 0x1F: out_.action = Action::Padding; return operands(Neither, true);
      case 0xA3: return operands(Neither);                                // bt
      case 0xA4: case 0xAC: return operands(Rm) && immediate(true);       // shld, shrd
      case 0xAF: case 0xB6: case 0xB7: case 0xBE: case 0xBF: return operands(Reg);  // imul, movzx
      case 0xBA: return operands(Rm, true) && immediate(true);            // bt, bts...
      default: return false;
    }
    // clang-format on
  }

  const std::byte* at_;
  Instruction out_;
  unsigned rex_ = 0;
  bool is_short_ = false;   // after the prefix 66
  bool is_scalar_ = false;  // after F2 or F3
  bool has_bytes_ = false;  // an operand may be a byte register
  bool is_relative_ = false;
};

}  // namespace

std::optional<Instruction> decode_instruction(const std::byte* code) {
  return Decoder(code).decode();
}

}  // namespace zinc::engine::copying
