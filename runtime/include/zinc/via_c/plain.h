/* Plain dispatching labels. Each label is a C function, which returns the next to a loop.
   Arguments pass through global variables. */
#pragma once

#include <zinc/via_c/control.h>

typedef uint32_t z_label(void);
extern z_label* const z_code[];

#define a0 z_arguments[0]
#define a1 z_arguments[1]
#define a2 z_arguments[2]
#define a3 z_arguments[3]
#define a4 z_arguments[4]
#define a5 z_arguments[5]

#define MODULE(number, first_entry, returns, entries)
#define END_MODULE

#define BEGIN(name, label)             \
  uint32_t ml_##name##_##label(void) { \
    value *fp = z.fp, *hp = z.hp;
#define END }

#define Z_RESUME(label) \
  {                     \
    z.fp = fp;          \
    z.hp = hp;          \
    return (label);     \
  }
#define NEAR(name, label, count) Z_RESUME(label)
#define FAR(name, label, count) Z_RESUME(label)
#define Z_ENTER(label, count) Z_RESUME(label)
#define Z_LEAVE(label, count) Z_RESUME(label)

#define Z_DECLARE(module, name, label) z_label ml_##name##_##label;
#define Z_ADDRESS(module, name, label) ml_##name##_##label,
#define Z_ROUTINE_ADDRESS(label) 0,

#define Z_DISPATCHER                               \
  void z_run(uint32_t label) {                     \
    while ((label = z_routine(label)) != Z_STOP) { \
      do label = z_code[label]();                  \
      while (label >= Z_ROUTINES);                 \
    }                                              \
  }
