/* Pushy labels. Control passes by a C call that never returns, so the C stack grows. A label that
   finds it too deep puts the registers away, and goes back to z_run by `longjmp`. */
#pragma once

#include <setjmp.h>
#include <zinc/via_c/parameters.h>

/* How far the C stack grows. It should stay within the processor's first cache. */
#ifndef ZINC_PUSHY_BYTES
#define ZINC_PUSHY_BYTES 16384
#endif

extern uintptr_t z_lowest_frame;
extern uint32_t z_next;
__attribute__((noreturn)) void z_contract(Z_PARAMETERS);

#define BEGIN(name, label)                                                  \
  __attribute__((noinline)) void ml_##name##_##label(Z_PARAMETERS) {        \
    if (Z_SELDOM((uintptr_t)__builtin_frame_address(0) < z_lowest_frame)) { \
      z_next = (label);                                                     \
      z_contract(Z_PASS_4);                                                 \
    }

/* The `asm` keeps the compiler from turning the call into a jump, which would be `warped`. */
#define Z_JUMP(function, ...) \
  {                           \
    (function)(__VA_ARGS__);  \
    __asm__ volatile("");     \
    __builtin_unreachable();  \
  }

#define Z_FINISH (z_next = Z_STOP, siglongjmp(*z_base, 1))

/* A signal's handler is a run inside another, so each puts back what it found. */
#define Z_DISPATCHER                                                           \
  uintptr_t z_lowest_frame;                                                    \
  uint32_t z_next;                                                             \
  static sigjmp_buf* z_base;                                                   \
  void z_contract(Z_PARAMETERS) {                                              \
    Z_PUT_REGISTERS;                                                           \
    siglongjmp(*z_base, 1);                                                    \
  }                                                                            \
  Z_EACH_ROUTINE(Z_ROUTINE)                                                    \
  void z_run(uint32_t label) {                                                 \
    sigjmp_buf base;                                                           \
    sigjmp_buf* const outer_base = z_base;                                     \
    const uintptr_t outer_lowest = z_lowest_frame;                             \
    z_base = &base;                                                            \
    z_next = label;                                                            \
    z_lowest_frame = (uintptr_t)__builtin_frame_address(0) - ZINC_PUSHY_BYTES; \
    sigsetjmp(base, 0);                                                        \
    if (z_next != Z_STOP) z_code[z_next](Z_KEPT_REGISTERS);                    \
    z_base = outer_base;                                                       \
    z_lowest_frame = outer_lowest;                                             \
  }
