/* Frames, calls, exceptions and calls of the runtime, which are the same in every scheme.

   A scheme provides the registers `fp`, `hp` and `a0` to `a5`, and these macros. A label is given
   by a name and its number, and `count` is how many of the argument registers are in use.

     MODULE(number, first_entry, returns, entries), END_MODULE   enclose a group of labels
     BEGIN(name, label), END      enclose the code of one label
     NEAR(name, label, count)     goes to a known label of this module
     FAR(name, label, count)      goes to a known label of another
     Z_ENTER(label, count)        goes to a function that is known only at run time
     Z_RESUME(label)              the same for a return point or a handler, with a0
     Z_LEAVE(label, count)        goes to a routine of the runtime
     Z_DECLARE, Z_ADDRESS         of (module, name, label): declare and give its item of z_code
     Z_ROUTINE_ADDRESS(label)     the item for a routine
     Z_DISPATCHER                 defines z_run */
#pragma once

#include <zinc/via_c/values.h>

#pragma GCC diagnostic ignored "-Wunused-label"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"

/* For a register that is not in use. It costs no instruction, and ends the old content's life. */
#define Z_ANY                         \
  __extension__({                     \
    value any;                        \
    __asm__ volatile("" : "=r"(any)); \
    any;                              \
  })

/* The frame pointer points at the label to return to, and the slots lie below it. */

#define SLOT(n) fp[-1 - (n)]
#define SAVE(n) (SLOT(n) = s##n)
#define LOAD(n) (s##n = SLOT(n))
#define SAVE_FLOAT(n) (SLOT(n) = BITS(d##n))
#define LOAD_FLOAT(n) (d##n = REAL(SLOT(n)))

#define PUSH_FRAME(slots, label) (fp -= (slots) + 1, *fp = (label))
#define POP_FRAME(slots) (fp += (slots) + 1)

/* Calls */

#define INTERRUPTED Z_SELDOM((value)fp < z.stack_limit)

#define CHECK_STACK(label, count) \
  if (INTERRUPTED) {              \
    z.detail = (label);           \
    Z_LEAVE(Z_HALTED, count)      \
  }

#define APPLY(closure, given, count)       \
  {                                        \
    const value code = FIELD(closure, 0);  \
    if (Z_SELDOM(code >> 32 != (given))) { \
      z.detail = (given);                  \
      Z_LEAVE(Z_MISMATCH, count)           \
    }                                      \
    Z_ENTER((uint32_t)code >> 1, count)    \
  }

#define RETURN(result)      \
  {                         \
    a0 = (result);          \
    Z_RESUME((uint32_t)*fp) \
  }

/* Exceptions. A trap is the label of its handler, above the address of the previous trap. */

#define PUSH_TRAP(n, label) (SLOT(n) = (label), SLOT(n + 1) = (value)z.trap, z.trap = &SLOT(n))
#define POP_TRAP(n) (z.trap = (value*)SLOT(n + 1))

#define PASS_ON(exception)   \
  {                          \
    a0 = (exception);        \
    fp = z.trap;             \
    z.trap = (value*)fp[-1]; \
    Z_RESUME((uint32_t)*fp)  \
  }

#define Z_RAISE(site, exception, join_traces) \
  {                                           \
    const value raised = (exception);         \
    z.raised_site = (site);                   \
    z.raised_frame = fp;                      \
    join_traces;                              \
    PASS_ON(raised)                           \
  }

#define RAISE(site, exception) Z_RAISE(site, exception, (void)0)
#define RAISE_KEPT(site, exception, slot) Z_RAISE(site, exception, z_resume_trace(slot))
#define RAISE_VALUE(site, exception) \
  Z_RAISE(site, exception, if (z.keeps_by_value) z_find_trace(raised))

#define FAIL_IF(condition, fault, site) \
  if (Z_SELDOM(condition)) {            \
    z.detail = (site);                  \
    a0 = (fault);                       \
    Z_LEAVE(Z_FAULT, 1)                 \
  }

/* Allocation, and calls of the runtime */

#define LACKS(words) Z_SELDOM(hp - (words) < z.heap_limit)
#define ALLOCATE(tag, size) (hp -= (size) + 1, *hp = HEADER(tag, size))
#define NEW ((value)(hp + 1))

#define Z_CALL(result, call)                        \
  {                                                 \
    const value answer = (call);                    \
    hp = z.hp;                                      \
    if (Z_SELDOM(answer == 0)) Z_LEAVE(Z_FAILED, 0) \
    result answer;                                  \
  }

#define COLLECT(site, words) Z_CALL((void), z_collect(fp, hp, site, words))
#define SERVE_SIGNALS(site) Z_CALL((void), z_serve_signals(fp, hp, site))
#define PRIMITIVE(result, site, top, number) \
  Z_CALL(result =, z_primitive(fp, hp, site, &SLOT(top), number))
#define LARGE_BLOCK(result, site, top, header) \
  Z_CALL(result =, z_large_block(fp, hp, site, &SLOT(top), header))

/* The tables, which end a program. `LABELS` applies a macro to each of its labels. */

#ifdef ZINC_GC_STRESS
#define Z_STRESS 1
#else
#define Z_STRESS 0
#endif

#define Z_EACH_ROUTINE(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7)
_Static_assert(Z_ROUTINES == 8, "Z_EACH_ROUTINE must list every routine");

#define PROGRAM(globals, constants, arguments, largest_frame)                             \
  value z_globals[(globals) + 1], z_constants[(constants) + 1], z_arguments[arguments];   \
  const struct z_program z_program = {sites, sizeof sites / sizeof *sites, closure_codes, \
                                      largest_frame, Z_STRESS};                           \
  Z_DISPATCHER                                                                            \
  LABELS(Z_DECLARE)                                                                       \
  z_label* const z_code[] = {Z_EACH_ROUTINE(Z_ROUTINE_ADDRESS) LABELS(Z_ADDRESS)};
