#include "runtime/via_c/machine.hpp"

#include "runtime/primitives/signals.hpp"
#include "runtime/via_c/via_c.hpp"

namespace zinc::via_c {

CompiledMachine::CompiledMachine(std::vector<std::string> command_line)
    : runtime_(std::move(command_line), z_program.stress != 0) {
  const Heap& heap = runtime_.heap;
  if (lowest_frame() >= reinterpret_cast<z_value*>(std::to_address(heap.stack().end()))) {
    throw std::bad_alloc();
  }
  z.stack_limit = std::bit_cast<z_value>(lowest_frame());
  z.nursery_start = std::bit_cast<z_value>(heap.nursery().data());
  z.nursery_bytes = heap.nursery().size_bytes();
  runtime_.heap.set_roots(this);
  // NOLINTNEXTLINE(*-const-cast): Interrupts makes it volatile again
  interrupts_.watch(std::array{const_cast<Word*>(&z.stack_limit)});
  interrupts_.serve(runtime_);
  runtime_.call_back = [this](Value closure) { return call_back(closure); };
}

// Only a function that calls compares the frame pointer with the limit. So below the last frame
// that passed may come one of Z_REST, and one of a function that does not call.
z_value* CompiledMachine::lowest_frame() const {
  return reinterpret_cast<z_value*>(runtime_.heap.stack().data()) +
         size_t{3} * z_program.largest_frame;
}

Value CompiledMachine::load(bytecode::Image image) {
  image_ = std::move(image);
  bytecode::verify_tables(image_);
  bindings = engine::bind(image_, runtime_.statics);
  const auto give_code = [](Value closure, size_t function) {
    closure.field(0) = Value::from_bits(z_program.closure_codes[function]);
  };
  for (size_t i = 0; i < image_.constants.size(); i++) {
    engine::bind_constant(image_, i, runtime_.statics, bindings, give_code);
    z_constants[i] = bindings.constants[i].bits();
  }
  std::fill_n(z_globals, image_.globals, Value::unit().bits());
  for (size_t i = 0; i < engine::kFaults; i++) {
    exceptions_[i] = exception_for(static_cast<engine::Fault>(i), runtime_.statics);
  }
  const Value entry = runtime_.statics.block(kClosureTag, std::array{Value::unit()});
  give_code(entry, image_.entry);
  return entry;
}

Value CompiledMachine::exception(engine::Fault fault) {
  return exceptions_[static_cast<size_t>(fault)];
}

// Applies the closure to (), and says whether it returned.
bool CompiledMachine::run_below(z_value* top, Value closure) {
  const Frame waiting = waiting_;
  RunBase& base = reinterpret_cast<RunBase*>(top)[-1];
  base = {Z_STOP, std::bit_cast<z_value>(z.trap), Z_ESCAPE, waiting.site, waiting.fp};
  z.trap = &base.handler;
  z.fp = &base.mark;
  z_arguments[0] = Value::unit().bits();
  z_arguments[1] = closure.bits();
  z.detail = 1;
  publish_nursery();
  z_run(Z_MISMATCH);
  runtime_.heap.top = as_values(z.hp);
  z.trap = std::bit_cast<z_value*>(base.outer_trap);
  waiting_ = waiting;
  return !std::exchange(escaped_, false) && !runtime_.exit_status;
}

std::optional<Value> CompiledMachine::run(Value closure) {
  auto* const top = reinterpret_cast<z_value*>(std::to_address(runtime_.heap.stack().end()));
  if (run_below(top, closure) || runtime_.exit_status) return std::nullopt;
  return runtime_.raised;
}

bool CompiledMachine::call_back(Value closure) {
  z_value* const top = waiting_.fp - z_program.largest_frame;
  if (top >= lowest_frame()) return run_below(top, closure);
  runtime_.raised = runtime_.out_of_memory;
  return false;
}

Value CompiledMachine::take_signals() {
  if (!interrupts_.take()) return run_handlers(runtime_) ? Value::unit() : Value::none();
  runtime_.raised = exception(engine::Fault::Break);
  return Value::none();
}

// A comparison that is interrupted gives up as if it had met a function.
Value CompiledMachine::failed_comparison(engine::Fault fault) {
  comparison_fault_ = interrupts_.take() ? engine::Fault::Break : fault;
  return Value::none();
}

engine::CodePoint CompiledMachine::point_of(Word place) const {
  const z_site& site = z_program.sites[place];
  return {place < Z_ROUTINES ? nullptr : &image_, site.function, site.instruction};
}

void CompiledMachine::trace(engine::FrameVisitor& visitor) const {
  traces.replay(raised(), visitor, Walk{}, [&](Word place) { visitor.frame(point_of(place)); });
}

void CompiledMachine::trace_kept(Value exception, engine::FrameVisitor& visitor) {
  traces.replay_kept(exception, visitor, [&](Word place) { visitor.frame(point_of(place)); });
}

// Globals are written through the barrier, so the remembered set covers them.
void CompiledMachine::visit_recent(const Visitor& visit) { stack_.visit(waiting_, true, visit); }

void CompiledMachine::visit_all(const Visitor& visit) {
  visit({as_values(z_globals), static_cast<size_t>(image_.globals)});
  stack_.visit(waiting_, false, visit);
}

}  // namespace zinc::via_c
