#include "runtime/engine/interpreter.hpp"

#include "runtime/engine/tracer.hpp"
#include "runtime/memory/allowance.hpp"
#include "runtime/primitives/work_stack.hpp"

namespace zinc::engine {
namespace {

// Code offsets are read as signed 32-bit numbers.
constexpr size_t kCodeBytes = size_t{1} << 31;

Core* place_core(Region& region, std::vector<std::string> command_line, bool stress) {
  if (!region.commit(sizeof(Core))) throw std::bad_alloc();
  return std::construct_at(region.begin<Core>(), std::move(command_line), stress);
}

// Comparisons do not save the registers, which keeps them quick. So when one runs out of memory the
// engine is started again, to raise the exception. That needs no frame, only the trap; and the
// nursery, whose top is lost, is taken to be full.
void run_to_end(const Strategy& strategy, Registers start) {
  Core& core = *start.core;
  for (;;) {
    try {
      strategy.run(start);
      return;
    } catch (const WorkStackFull&) {
      core.pc = nullptr;
      start.pc = core.faults[static_cast<size_t>(Fault::OutOfMemory)];
      start.accumulator = Value::unit();
      start.heap_top = core.runtime.heap.limit;
    }
  }
}

}  // namespace

Interpreter::Interpreter(const Options& options, std::vector<std::string> command_line)
    : strategy_(*options.strategy),
      region_(process_allowance().code_bytes(kCodeBytes), size_t{16} << 20),
      core_(place_core(region_, std::move(command_line), options.stress)),
      loader_(region_, *core_, strategy_, options.fuse) {
  runtime().heap.set_roots(this);
  loader_.interrupts().serve(runtime());
}

std::optional<Value> Interpreter::run(Value closure) {
  Core& core = *core_;
  Value* const fp = core.stack.bottom();
  core.trap = fp + 2;
  continuation(core.trap) = {core.offset(core.escaped), 0};
  continuation(fp) = {core.offset(core.finished), 0};
  fp[-1] = Value::unit();
  fp[-2] = closure;
  running_ = true;
  try {
    run_to_end(strategy_, {reinterpret_cast<Code>(closure.field(0).address()), fp, closure,
                           core.runtime.heap.top, &core, 0});
  } catch (const CheckFailure&) {
    core.raised = {core.pc, core.fp};
    throw;
  }
  running_ = false;
  return core.uncaught ? std::optional(core.runtime.raised) : std::nullopt;
}

void Interpreter::trace(FrameVisitor& visitor) const { trace_frames(*core_, visitor); }

// Globals are written through the barrier, so the remembered set covers them.
void Interpreter::visit_recent(const Visitor& visit) {
  if (running_) core_->stack.visit(core_->fp, core_->offset(core_->pc) + 1, true, visit);
}

void Interpreter::visit_all(const Visitor& visit) {
  for (const std::span<Value> run : loader_.globals()) visit(run);
  if (running_) core_->stack.visit(core_->fp, core_->offset(core_->pc) + 1, false, visit);
}

}  // namespace zinc::engine
