// Tail calls: an instruction begins with the address of a function, which takes the machine's
// registers as arguments and ends by calling the next. `subroutine` and `copy` move the machine
// code of these functions, and count on the order of the arguments.
#include "runtime/engine/strategies/tailcall.hpp"

#include "runtime/engine/step.hpp"

// g++ 12 cannot be told to make a tail call, but does when it optimises.
#if __has_cpp_attribute(clang::musttail)
#define ZINC_MUST_TAIL [[clang::musttail]]
#elif defined(__OPTIMIZE__)
#define ZINC_MUST_TAIL
#else
#error "the tailcall strategy needs -O2"
#endif

namespace zinc::engine::tailcall_dispatch {

struct Handlers {
  template <HandlerId Id>
  [[gnu::flatten]] static void handle(Code pc, Value* fp, Word accumulator, Value* heap_top,
                                      Core* core, double float_accumulator) {
    Registers r{pc, fp, Value::from_bits(accumulator), heap_top, core, float_accumulator};
    if (step<Id>(r) == Flow::Stop) return;
    const auto next = read<TailFunction>(r.pc);
    ZINC_MUST_TAIL return next(r.pc, r.fp, r.accumulator.bits(), r.heap_top, r.core,
                               r.float_accumulator);
  }
};

void run(Registers r) {
  read<TailFunction>(r.pc)(r.pc, r.fp, r.accumulator.bits(), r.heap_top, r.core,
                           r.float_accumulator);
}

}  // namespace zinc::engine::tailcall_dispatch

namespace zinc::engine {
extern const Strategy tailcall_strategy = {"tailcall", handler_address<tailcall_dispatch::Handlers>,
                                           tailcall_dispatch::run};
}
