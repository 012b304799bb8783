/* Dispatching switches. Each module is a C function, in which the registers are local variables
   and a known label is reached by `goto`. An unknown one goes through a `switch`, whose default
   case returns it to a loop that enters the right module.

   Returns and calls have a `switch` each, so the C compiler sees that a return needs only a0. */
#pragma once

#include <zinc/via_c/control.h>

typedef uint32_t z_label(uint32_t);
extern z_label* const z_code[];

#define CASE(name, label) \
  case label:             \
    goto ml_##name##_##label;

#define Z_PUT(n) z_leave_##n : z_arguments[n - 1]

#define MODULE(number, first_entry, returns, entries)                      \
  uint32_t ml_module_##number(uint32_t next) {                             \
    value *fp = z.fp, *hp = z.hp, a0 = z_arguments[0], a1, a2, a3, a4, a5; \
    if (next < (first_entry)) goto z_resume;                               \
    a1 = z_arguments[1], a2 = z_arguments[2], a3 = z_arguments[3];         \
    a4 = z_arguments[4], a5 = z_arguments[5];                              \
  z_enter:                                                                 \
    switch (next) { entries }                                              \
    Z_PUT(6) = a5;                                                         \
    Z_PUT(5) = a4;                                                         \
    Z_PUT(4) = a3;                                                         \
    Z_PUT(3) = a2;                                                         \
    Z_PUT(2) = a1;                                                         \
    Z_PUT(1) = a0;                                                         \
  z_leave_0:                                                               \
    z.fp = fp;                                                             \
    z.hp = hp;                                                             \
    return next;                                                           \
  z_resume:                                                                \
    switch (next) { returns }                                              \
    goto z_leave_1;
#define END_MODULE }

#define BEGIN(name, label) ml_##name##_##label : {
#define END }

#define Z_UNUSED_6
#define Z_UNUSED_5 a5 = Z_ANY;
#define Z_UNUSED_4 \
  a4 = Z_ANY;      \
  Z_UNUSED_5
#define Z_UNUSED_3 \
  a3 = Z_ANY;      \
  Z_UNUSED_4
#define Z_UNUSED_2 \
  a2 = Z_ANY;      \
  Z_UNUSED_3

#define Z_GO(label, place) \
  {                        \
    next = (label);        \
    goto place;            \
  }
#define NEAR(name, label, count) goto ml_##name##_##label;
#define FAR(name, label, count) Z_GO(label, z_leave_##count)
#define Z_ENTER(label, count) \
  { Z_UNUSED_##count Z_GO(label, z_enter) }
#define Z_RESUME(label) Z_GO(label, z_resume)
#define Z_LEAVE(label, count) Z_GO(label, z_leave_##count)

#define Z_DECLARE(module, name, label) z_label ml_module_##module;
#define Z_ADDRESS(module, name, label) ml_module_##module,
#define Z_ROUTINE_ADDRESS(label) 0,

#define Z_DISPATCHER                               \
  void z_run(uint32_t label) {                     \
    while ((label = z_routine(label)) != Z_STOP) { \
      do label = z_code[label](label);             \
      while (label >= Z_ROUTINES);                 \
    }                                              \
  }
