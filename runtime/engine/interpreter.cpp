#include "runtime/engine/interpreter.hpp"

#include "runtime/engine/tracer.hpp"
#include "runtime/memory/allowance.hpp"
#include "runtime/primitives/work_stack.hpp"

namespace zinc::engine {
namespace {

// Code offsets are read as signed 32-bit numbers.
constexpr size_t kCodeBytes = size_t{1} << 31;

// A trap and a mark.
constexpr ptrdiff_t kEntryWords = 3;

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
  runtime().call_back = [this](Value closure) { return call_back(closure); };
}

// The frame has a trap above it, and returns to the end of the run.
void Interpreter::run_at(Value* fp, Value closure) {
  Core& core = *core_;
  core.trap = fp + 2;
  continuation(core.trap) = {core.offset(core.escaped), 0};
  continuation(fp) = {core.offset(core.finished), kEntryWords * sizeof(Value)};
  fp[-1] = Value::unit();
  fp[-2] = closure;
  run_to_end(strategy_, {reinterpret_cast<Code>(closure.field(0).address()), fp, closure,
                         core.runtime.heap.top, &core, 0});
}

// Below the frame that waits comes an empty one that links to it, so the stack stays one chain for
// the collector and for backtraces. Control never returns through the link.
bool Interpreter::call_back(Value closure) {
  Core& core = *core_;
  const ptrdiff_t largest_frame = core.stack_limit - core.stack.limit(0);
  if (core.fp - core.stack_limit < largest_frame + kEntryWords) {
    core.runtime.raised = core.runtime.out_of_memory;
    return false;
  }
  const std::tuple waiting{core.pc, core.fp, core.trap};
  Value* const link = core.fp - largest_frame;
  continuation(link) = {core.offset(core.pc) + 1,
                        static_cast<uint32_t>(largest_frame * sizeof(Value))};
  run_at(link - kEntryWords, closure);
  std::tie(core.pc, core.fp, core.trap) = waiting;
  return !core.uncaught && !core.runtime.exit_status;
}

std::optional<Value> Interpreter::run(Value closure) {
  Core& core = *core_;
  running_ = true;
  try {
    run_at(core.stack.bottom(), closure);
  } catch (const CheckFailure&) {
    core.raised = {core.pc, core.fp};
    throw;
  }
  running_ = false;
  return core.uncaught ? std::optional(core.runtime.raised) : std::nullopt;
}

void Interpreter::trace(FrameVisitor& visitor) const { trace_frames(*core_, visitor); }

void Interpreter::trace_kept(Value exception, FrameVisitor& visitor) {
  trace_kept_frames(*core_, exception, visitor);
}

// Globals are written through the barrier, so the remembered set covers them.
void Interpreter::visit_recent(const Visitor& visit) {
  if (running_) core_->stack.visit(core_->fp, core_->offset(core_->pc) + 1, true, visit);
}

void Interpreter::visit_all(const Visitor& visit) {
  for (const std::span<Value> run : loader_.globals()) visit(run);
  if (running_) core_->stack.visit(core_->fp, core_->offset(core_->pc) + 1, false, visit);
}

}  // namespace zinc::engine
