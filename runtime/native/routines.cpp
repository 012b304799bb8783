#include "runtime/native/routines.hpp"

namespace zinc::native {
namespace {

using namespace x86;

constexpr std::array<Gp, 6> kHostRegisters = {rbx, rbp, r12, r13, r14, r15};

template <size_t N>
constexpr RegisterSet all_of(const std::array<Register, N>& registers) {
  RegisterSet set = 0;
  for (const Register reg : registers) set |= only(reg);
  return set;
}

constexpr RegisterSet kGeneral = all_of(kGeneralRegisters);
constexpr RegisterSet kResults = only(kRax) | only(kFirstXmm);
constexpr RegisterSet kAll = kGeneral | all_of(kFloatRegisters);

// Whatever the alignment of the stack. Loses rbp.
template <class Function>
void call_with_context(Writer& out, Function* function) {
  out.mov(rdi, kContext);
  out.mov(rbp, rsp);
  out.and_(rsp, -16);
  out.call_host(function);
  out.mov(rsp, rbp);
}

Value raised_by_primitive(Context& context) {
  return context.runtime.exit_status ? Value::none() : context.runtime.raised;
}

// Returns the way out, which takes its result in rax.
Label write_entry(Writer& out, Routines& routines) {
  Context& context = out.context();
  const Label leave = out.newLabel();
  routines.enter = std::bit_cast<decltype(routines.enter)>(out.here());
  for (const Gp& reg : kHostRegisters) out.push(reg);
  out.mov(kContext, rdi);
  out.load_float_constants();
  out.mov(gp(kClosureRegister), rsi);
  out.mov(out.shared(&context.host_stack), rsp);
  out.mov(rsp, out.shared(&context.frame));
  out.mov(kHeapTop, out.shared(&context.runtime.heap.top));
  out.lea(kScratch, ptr(leave));
  out.push(kScratch);  // twice, to keep the alignment
  out.push(kScratch);
  out.mov(out.shared(&context.trap), rsp);
  out.mov(rax, Value::unit().bits());
  out.call(qword_ptr(gp(kClosureRegister)));
  routines.outermost_return = out.here();
  out.mov(rax, Value::none().bits());
  out.bind(leave);
  out.mov(out.shared(&context.runtime.heap.top), kHeapTop);
  out.mov(rsp, out.shared(&context.host_stack));
  for (size_t i = kHostRegisters.size(); i-- > 0;) out.pop(kHostRegisters[i]);
  out.ret();
  return leave;
}

void write_failures(Writer& out, Routines& routines, const Host& host, const Label& leave) {
  Context& context = out.context();
  const Label raise = out.newLabel();
  const auto note_origin = [&] {
    out.pop(out.shared(&context.raised.pc));
    out.mov(out.shared(&context.raised.fp), rsp);
  };
  out.bind(raise);
  note_origin();
  out.jump_to_handler();

  for (size_t i = 0; i < engine::kFaults; i++) {
    const auto fault = static_cast<engine::Fault>(i);
    routines.faults[i] = out.here();
    if (fault == engine::Fault::FunctionalValue) {
      note_origin();
      call_with_context(out, host.comparison_exception);
      out.jump_to_handler();
    } else {
      out.mov(rax, exception_for(fault, context.runtime.statics).bits());
      out.jmp(raise);
    }
  }

  routines.primitive_failed = out.here();
  call_with_context(out, raised_by_primitive);
  out.test(rax, rax);
  out.jnz(raise);
  out.jmp(leave);
}

Value resume_trace(Context& context, Value exception, int32_t slot) {
  context.traces.resume({context.raised.fp, slot}, context.raised);
  return exception;
}

Value find_trace(Context& context, Value exception) {
  context.traces.raise_value(exception, context.raised);
  return exception;
}

template <class Function>
Address write_raise_after(Writer& out, Function* function) {
  const Address start = out.here();
  out.mov(rsi, rax);
  call_with_context(out, function);
  out.jump_to_handler();
  return start;
}

// Calls the host with the registers saved. Leaves its result in the scratch register.
template <class Function>
void call_preserving(Writer& out, RegisterSet registers, Function* function) {
  call_with_context(out, function);
  out.mov(kScratch, rax);
  out.restore_registers(registers);
}

// The same for a function that may collect, below that many return addresses. Tests its result.
void call_collecting(Writer& out, int32_t addresses, bool (*function)(Context&)) {
  Context& context = out.context();
  out.save_registers(kAll);
  out.lea(kScratch, ptr(rsp, 8 * addresses));
  out.mov(out.shared(&context.frame), kScratch);
  out.mov(out.shared(&context.runtime.heap.top), kHeapTop);
  call_preserving(out, kAll, function);
  out.mov(kHeapTop, out.shared(&context.runtime.heap.top));
  out.test(r11b, r11b);
}

void write_stops(Writer& out, Routines& routines, const Host& host) {
  const Label resume = out.newLabel();
  routines.past_limit = out.here();
  call_collecting(out, 1, host.stopped_in_loop);
  out.jnz(resume);
  out.jump_near(routines.primitive_failed);

  routines.past_limit_at_entry = out.here();
  out.push(kScratch);
  call_collecting(out, 2, host.stopped_at_entry);
  out.jnz(resume);
  out.pop(kScratch);
  out.jump_near(routines.primitive_failed);
  out.bind(resume);
  out.ret();
}

}  // namespace

Routines write_routines(Writer& out, const Host& host) {
  Routines routines;
  const Label out_of_memory = out.newLabel();
  write_failures(out, routines, host, write_entry(out, routines));
  out.bind(out_of_memory);
  out.jump_near(routines.fault(engine::Fault::OutOfMemory));

  write_stops(out, routines, host);
  routines.raise_kept = write_raise_after(out, resume_trace);
  routines.raise_value = write_raise_after(out, find_trace);
  routines.keep_trace = host.keep_trace;

  routines.collect = out.here();
  call_collecting(out, 1, host.collect);
  out.jz(out_of_memory);
  out.ret();

  routines.adapt = out.here();
  out.save_registers(kGeneral);
  out.mov(rsi, gp(kClosureRegister));
  call_preserving(out, kGeneral, host.adapter);
  out.test(kScratch, kScratch);
  out.jz(out_of_memory);
  out.jmp(kScratch);

  const Label failed = out.newLabel();
  routines.first_call = out.here();
  out.save_registers(kAll);
  out.mov(esi, r11d);
  call_preserving(out, kAll, host.first_call);
  out.test(kScratch, kScratch);
  out.jz(failed);
  out.jmp(kScratch);
  out.bind(failed);
  out.jump_near(routines.primitive_failed);

  routines.barrier = out.here();
  out.save_registers(kResults);
  out.mov(rsi, rsp);
  call_preserving(out, kResults, host.cross_barrier);
  out.jmp(kScratch);
  return routines;
}

}  // namespace zinc::native
