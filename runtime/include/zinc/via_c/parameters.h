/* What `pushy` and `warped` share: each label is a C function whose parameters are the registers,
   and control passes by a C call. The scheme defines Z_JUMP, which makes that call. */
#pragma once

#include <zinc/via_c/control.h>

/* x86-64 has six registers for parameters. */
#define Z_PARAMETERS value *fp, value *hp, value a0, value a1, value a2, value a3
#define a4 z_arguments[4]
#define a5 z_arguments[5]

#define Z_PASS_0 fp, hp, Z_ANY, Z_ANY, Z_ANY, Z_ANY
#define Z_PASS_1 fp, hp, a0, Z_ANY, Z_ANY, Z_ANY
#define Z_PASS_2 fp, hp, a0, a1, Z_ANY, Z_ANY
#define Z_PASS_3 fp, hp, a0, a1, a2, Z_ANY
#define Z_PASS_4 fp, hp, a0, a1, a2, a3
#define Z_PASS_5 Z_PASS_4
#define Z_PASS_6 Z_PASS_4

#define Z_PUT_REGISTERS                                                                 \
  (z.fp = fp, z.hp = hp, z_arguments[0] = a0, z_arguments[1] = a1, z_arguments[2] = a2, \
   z_arguments[3] = a3)
#define Z_KEPT_REGISTERS z.fp, z.hp, z_arguments[0], z_arguments[1], z_arguments[2], z_arguments[3]

typedef void z_label(Z_PARAMETERS);
extern z_label* const z_code[];

#define MODULE(number, first_entry, returns, entries)
#define END_MODULE
#define END }

#define FAR(name, label, count)                 \
  {                                             \
    extern z_label ml_##name##_##label;         \
    Z_JUMP(ml_##name##_##label, Z_PASS_##count) \
  }
#define NEAR FAR
#define Z_ENTER(label, count) Z_JUMP(z_code[label], Z_PASS_##count)
#define Z_RESUME(label) Z_ENTER(label, 1)
#define Z_LEAVE Z_ENTER

#define Z_DECLARE(module, name, label) z_label ml_##name##_##label;
#define Z_ADDRESS(module, name, label) ml_##name##_##label,
#define Z_ROUTINE_ADDRESS(label) ml_routine_##label,

/* The scheme's Z_FINISH goes back to z_run. */
#define Z_ROUTINE(label)                         \
  static void ml_routine_##label(Z_PARAMETERS) { \
    Z_PUT_REGISTERS;                             \
    const uint32_t next = z_routine(label);      \
    if (next == Z_STOP) Z_FINISH;                \
    Z_JUMP(z_code[next], Z_KEPT_REGISTERS)       \
  }
