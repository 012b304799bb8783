/* Warped gotos. Control passes by one jump, from the inside of one C function to another.

   A `goto` cannot do that soundly: a compiler gives each function a frame and registers of its
   own, and may move code across any label. So the jump is a C tail call. Either the compiler
   promises to make it a jump, or `zinc build` reads the assembly and sees that it did. */
#pragma once

#include <zinc/via_c/parameters.h>

#if __has_attribute(musttail)
__asm__(".set z_has_musttail, 1"); /* then the assembly need not be read */
#define Z_JUMP(function, ...) \
  { __attribute__((musttail)) return (function)(__VA_ARGS__); }
#elif defined ZINC_JUMPS_ARE_CHECKED && (defined __x86_64__ || defined __aarch64__)
#define Z_JUMP(function, ...) \
  { return (function)(__VA_ARGS__); }
#else
#error "`warped` is unsound here: this compiler lacks musttail, and its jumps cannot be checked"
#endif

#define BEGIN(name, label) __attribute__((noinline)) void ml_##name##_##label(Z_PARAMETERS) {
#define Z_FINISH return

#define Z_DISPATCHER        \
  Z_EACH_ROUTINE(Z_ROUTINE) \
  void z_run(uint32_t label) { z_code[label](Z_KEPT_REGISTERS); }
