#include "runtime/native/writer.hpp"

#include <stdexcept>

// The C library has asked the processor already, which is slow in a virtual machine.
#if __has_include(<sys/platform/x86.h>)
#ifndef _Bool
#define _Bool bool  // NOLINT(bugprone-reserved-identifier): the header is written in C
#endif
#include <sys/platform/x86.h>
#endif

namespace zinc::native {

bool has_avx512() {
#ifdef CPU_FEATURE_ACTIVE
  static const bool active =
      CPU_FEATURE_ACTIVE(AVX512F) && CPU_FEATURE_ACTIVE(AVX512VL) && CPU_FEATURE_ACTIVE(FMA);
  return active;
#else
  return false;
#endif
}

void Writer::load_float_constants() {
  if (!has_avx512()) return;
  vmovq(kFloatOffset, shared(&context_.float_offset));
  vmovddup(kFloatScale, shared(&context_.float_scale));
}

void Writer::Thrower::handleError(asmjit::Error error, const char* message,
                                  BaseEmitter* /*origin*/) {
  if (error == asmjit::kErrorOutOfMemory) throw std::bad_alloc();
  throw std::logic_error(message);
}

void Writer::begin(Address base) {
  holder_.reset();
  holder_.init(asmjit::Environment::host());
  holder_.setErrorHandler(&thrower_);
  holder_.attach(this);
  addEncodingOptions(asmjit::EncodingOptions::kOptimizeForSize |
                     asmjit::EncodingOptions::kOptimizedAlign);
  base_ = base;
}

std::span<std::byte> Writer::bytes() {
  return {reinterpret_cast<std::byte*>(bufferData()), offset()};
}

Address Writer::address_of(const Label& label) const { return base_ + holder_.labelOffset(label); }

x86::Mem Writer::shared(const void* word) const {
  const auto distance = static_cast<Address>(word) - reinterpret_cast<Address>(&context_);
  return x86::qword_ptr(kContext, static_cast<int32_t>(distance));
}

// asmjit would align the offset, and the base is not aligned.
void Writer::align_code(size_t multiple) {
  using namespace std::string_view_literals;
  constexpr std::array kNoOps = {"\x90"sv,
                                 "\x66\x90"sv,
                                 "\x0F\x1F\0"sv,
                                 "\x0F\x1F\x40\0"sv,
                                 "\x0F\x1F\x44\0\0"sv,
                                 "\x66\x0F\x1F\x44\0\0"sv,
                                 "\x0F\x1F\x80\0\0\0\0"sv,
                                 "\x0F\x1F\x84\0\0\0\0\0"sv};
  while (const size_t gap = -std::bit_cast<Word>(here()) % multiple) {
    const std::string_view no_op = kNoOps[std::min(gap, kNoOps.size()) - 1];
    embed(no_op.data(), no_op.size());
  }
}

void Writer::distance_to(Address target) {
  embedInt32(static_cast<int32_t>(target - (here() + 4)));
}

void Writer::call_near(Address target) {
  db(0xE8);
  distance_to(target);
}

void Writer::jump_near(Address target) {
  db(0xE9);
  distance_to(target);
}

void Writer::scratch_address(Address target) {
  embed("\x4C\x8D\x1D", 3);  // lea r11, [rip + ...]
  distance_to(target);
}

void Writer::copy(Register to, Register from) {
  if (to == from) return;
  is_xmm(to) ? movaps(xmm(to), xmm(from)) : mov(gp(to), gp(from));
}

void Writer::load(Register to, const x86::Mem& from) {
  is_xmm(to) ? movsd(xmm(to), from) : mov(gp(to), from);
}

void Writer::load(Register to, Word constant) {
  mov(is_xmm(to) ? kScratch : gp(to), constant);
  if (is_xmm(to)) movq(xmm(to), kScratch);
}

void Writer::store(const x86::Mem& to, Register from) {
  is_xmm(from) ? movsd(to, xmm(from)) : mov(to, gp(from));
}

void Writer::store(const x86::Mem& to, Word constant) {
  if (fits_32(static_cast<int64_t>(constant))) {
    mov(to, constant);
  } else {
    mov(kScratch, constant);
    mov(to, kScratch);
  }
}

void Writer::save_registers(RegisterSet registers) {
  each_bit(registers, [&](Register reg) { store(shared(&context_.saved[reg]), reg); });
}

void Writer::restore_registers(RegisterSet registers) {
  each_bit(registers, [&](Register reg) { load(reg, shared(&context_.saved[reg])); });
}

// The handler finds its frame from the address left in the scratch register.
void Writer::jump_to_handler() {
  mov(kScratch, shared(&context_.trap));
  jmp(x86::qword_ptr(kScratch));
}

}  // namespace zinc::native
