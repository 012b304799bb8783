// asmjit's assembler, for one piece of code whose address is known, with our conventions added.
#pragma once

#define ASMJIT_STATIC
#include <asmjit/x86.h>

#include <span>

#include "runtime/native/context.hpp"

namespace zinc::native {

namespace x86 = asmjit::x86;
using asmjit::Label;

inline constexpr x86::Gp kScratch = x86::r11;
inline constexpr x86::Gp kContext = x86::r14;
inline constexpr x86::Gp kHeapTop = x86::r15;
inline constexpr x86::Xmm kFloatScratch = x86::xmm15;
// With AVX-512, these hold the context's `float_offset` and `float_scale` whenever expanded code
// runs.
inline constexpr x86::Xmm kFloatOffset = x86::xmm31;
inline constexpr x86::Xmm kFloatScale = x86::xmm30;

// Whether the processor has AVX-512's instructions for 128 bits. No wider register is used.
bool has_avx512();

inline x86::Gp gp(Register reg) { return x86::gpq(reg); }
inline x86::Xmm xmm(Register reg) { return x86::xmm(reg - kFirstXmm); }
inline bool is_xmm(Register reg) { return reg >= kFirstXmm; }
inline bool fits_32(int64_t n) { return n == static_cast<int32_t>(n); }

class Writer : public x86::Assembler {
 public:
  explicit Writer(Context& context) : context_(context) {}

  void begin(Address base);
  [[nodiscard]] std::span<std::byte> bytes();
  [[nodiscard]] Address here() const { return base_ + offset(); }
  [[nodiscard]] Address address_of(const Label& label) const;

  [[nodiscard]] Context& context() const { return context_; }
  // A word of the context, or a global.
  [[nodiscard]] x86::Mem shared(const void* word) const;

  // Pads with no-ops up to an address that is a multiple of this.
  void align_code(size_t multiple);

  // Each ends with a 32-bit distance, which may be corrected later.
  void call_near(Address target);
  void jump_near(Address target);
  void scratch_address(Address target);

  // None of these changes the flags.
  void copy(Register to, Register from);
  void load(Register to, const x86::Mem& from);
  void load(Register to, Word constant);
  void store(const x86::Mem& to, Register from);
  void store(const x86::Mem& to, Word constant);
  void save_registers(RegisterSet registers);
  void restore_registers(RegisterSet registers);

  // The stack must be aligned.
  template <class Function>
  void call_host(Function* function) {
    if (context_.sampled) {
      mov(shared(&context_.host_call.stack), x86::rsp);
      mov(shared(&context_.host_call.unaligned_stack), x86::rbp);
    }
    mov(kScratch, reinterpret_cast<Word>(function));
    call(kScratch);
    load_float_constants();
  }
  void load_float_constants();

  // With the exception in rax.
  void jump_to_handler();

 private:
  struct Thrower : asmjit::ErrorHandler {
    void handleError(asmjit::Error error, const char* message, BaseEmitter* origin) override;
  };

  void distance_to(Address target);

  Context& context_;
  asmjit::CodeHolder holder_;
  Thrower thrower_;
  Address base_ = nullptr;
};

}  // namespace zinc::native
