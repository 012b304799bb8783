/* What a program that was compiled through C shares with the runtime (docs/using/via-c.md). This
   file is both C and C++. It is no interface for users: it changes with the translator. */
#pragma once

/* NOLINTBEGIN(modernize-*,readability-identifier-naming) */
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint64_t z_value;

/* A label is a number. The first few are routines of the runtime, and the rest the program's. */
enum {
  Z_STOP,     /* the end of a run */
  Z_ESCAPE,   /* the outermost handler */
  Z_BARRIER,  /* a return that a minor collection has diverted */
  Z_MISMATCH, /* a closure does not take z.detail arguments */
  Z_REST,     /* a return that applies the result to more arguments */
  Z_FAULT,    /* an instruction at the site z.detail fails; argument 0 says how */
  Z_FAILED,   /* a call of the runtime raised an exception, or ended the program */
  Z_HALTED,   /* the function whose label is z.detail found the stack full, or a signal */
  Z_ROUTINES
};

enum { Z_DIVISION, Z_VECT_ITEM, Z_VECT_ASSIGN, Z_NTH_CHAR, Z_SET_NTH_CHAR, Z_COMPARISON };

/* The slots below this one may be C variables. The others are always in the frame. */
enum { Z_NEAR_SLOTS = 62 };

/* A place where the collector or a backtrace may find a frame. Label n has site n. */
struct z_site {
  uint32_t function;
  uint32_t instruction;
  uint32_t depth; /* the slots in use; at a function's entry, its arguments and closure */
  uint64_t roots; /* a bit for each near slot that holds a live value */
};

struct z_program {
  const struct z_site* sites;
  uint32_t site_count;
  const z_value* closure_codes; /* field 0 of a closure, for each function */
  uint32_t largest_frame;       /* in words */
  int stress;                   /* collect at every allocation */
};

struct z_state {
  z_value* fp; /* these two are current only while control is outside the program's code */
  z_value* hp;
  z_value* heap_limit;
  volatile z_value stack_limit; /* a signal raises it */
  z_value* trap;
  z_value nursery_start;
  z_value nursery_bytes;
  z_value* raised_frame;
  uint32_t raised_site;
  uint32_t detail;
  uint32_t keeps_by_value; /* some handler has passed its exception to other code */
};

/* The program defines these. `z_run` goes on from a label until it comes to Z_STOP. */
extern const struct z_program z_program;
extern z_value z_arguments[], z_constants[], z_globals[];
void z_run(uint32_t label);

/* The runtime defines the rest. Those that take `hp` may collect, and leave the new one in `z`.
   A result of 0 from them means Z_FAILED, and from a comparison Z_COMPARISON. */
extern struct z_state z;
uint32_t z_routine(uint32_t label);
z_value z_collect(z_value* fp, z_value* hp, uint32_t site, uint32_t words);
z_value z_serve_signals(z_value* fp, z_value* hp, uint32_t site);
z_value z_primitive(z_value* fp, z_value* hp, uint32_t site, z_value* arguments, uint32_t number);
z_value z_large_block(z_value* fp, z_value* hp, uint32_t site, z_value* fields, z_value header);
z_value z_equal_values(z_value a, z_value b);
z_value z_compare_values(z_value a, z_value b);
void z_remember(z_value* place);
void z_keep_trace(z_value* fp, int32_t slot, z_value exception, int by_value);
void z_resume_trace(int32_t slot);
void z_find_trace(z_value exception);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */
