#include "runtime/engine/loader.hpp"

#include <algorithm>
#include <utility>

#include "runtime/engine/fusion.hpp"
#include "runtime/engine/liveness.hpp"

namespace zinc::engine {

Loader::Loader(Region& region, Core& core, const Strategy& strategy, bool fuse)
    : core_(core),
      fuse_(fuse),
      assembler_(region, core, strategy, fuse),
      interrupts_(assembler_.handler_word(Op::Interrupt)) {
  core_.loader = this;
  core_.stack.refine = [this](CodeOffset key) { refine_sites(entry_before(key)); };
  core_.interrupts = &interrupts_;
  add_services();
  make_stack_room(0);
}

void Loader::add_services() {
  core_.collect = core_.at(assembler_.add_routine(Op::Collect, {}));
  core_.finished = core_.at(assembler_.add_routine(Op::Stop, {Operand::count(0)}));
  // A frame that returns there, or is said to be there, holds nothing.
  for (const CodeOffset past : {0, 1}) {
    core_.stack.sites.add({.key = core_.offset(core_.finished) + past});
  }
  core_.escaped = core_.at(assembler_.add_routine(Op::Stop, {Operand::count(1)}));
  core_.stack.barrier = assembler_.add_routine(Op::Barrier, {});
  for (size_t fault = 0; fault < kFaults; fault++) {
    const Value exception = exception_for(static_cast<Fault>(fault), core_.runtime.statics);
    core_.faults[fault] =
        core_.at(assembler_.add_routine(Op::Fail, {Operand::constant(exception)}));
  }
}

void Loader::add_arity_routines(int64_t most) {
  for (auto n = static_cast<int32_t>(core_.arities.size()); n <= most; n++) {
    const Operand count = Operand::count(n);
    const ArityRoutines routines = {
        .mismatch = assembler_.add_routine(Op::Mismatch, {count}, 0, core_.stack.full_site(n + 1)),
        .resume = {assembler_.add_routine(Op::ResumeOne, {count}, n),
                   assembler_.add_routine(Op::ResumeTwo, {count}, n),
                   assembler_.add_routine(Op::ResumeMany, {count}, n)},
        .rest = assembler_.add_routine(Op::TailApply, {Operand::of(Kind::Accumulator, 0), count})};
    Site waiting = core_.stack.full_site(n);
    waiting.key = routines.rest;
    core_.stack.sites.add(waiting);
    core_.arities.push_back(routines);
  }
}

// Calls test only the frame pointer, so the limit leaves room for the largest frame.
void Loader::make_stack_room(size_t slots) {
  constexpr size_t kSpare = bytecode::kMaxArity + 2 * SymbolicStack::kScratchSlots;
  core_.stack_limit = std::max(core_.stack_limit, core_.stack.limit(slots + kSpare));
}

void Loader::add_globals(int64_t count) {
  if (count <= std::ssize(globals_)) return;
  const size_t added = count - globals_.size();
  const CodeOffset first = assembler_.allocate(added * sizeof(Value));
  for (size_t i = 0; i < added; i++) globals_.push_back(first + i * sizeof(Value));
  std::ranges::fill(global_runs_.emplace_back(&core_.global(first), added), Value::unit());
}

Value Loader::load(bytecode::Image image) {
  bytecode::verify_tables(image);
  Bindings bindings = bind(image, core_.runtime.statics);
  add_globals(image.globals);
  units_.push_back({std::move(image), std::move(bindings), function_count_});
  const Unit& unit = units_.back();
  function_count_ += unit.image.functions.size();
  const Value entry = core_.runtime.statics.block(kClosureTag, std::array{Value::unit()});
  give_code(entry, unit.first_function + unit.image.entry);
  return entry;
}

Loader::Function& Loader::record_of(size_t function) {
  if (const auto found = functions_.find(function); found != functions_.end()) return found->second;
  Unit& unit = std::ranges::upper_bound(units_, function, {}, &Unit::first_function)[-1];
  const bytecode::Function& source = unit.image.functions[function - unit.first_function];
  return functions_.emplace(function, Function{&unit, &source}).first->second;
}

CodeOffset Loader::entry_of(size_t function) {
  Function& self = record_of(function);
  if (self.entry == 0) {
    const auto arity = static_cast<int32_t>(self.source->arity());
    add_arity_routines(arity);
    self.entry =
        assembler_.add_routine(Op::Enter, {Operand::count(static_cast<int64_t>(function))}, arity);
  }
  return self.entry;
}

void Loader::give_code(Value closure, size_t function) {
  closure.field(0) = Value::pointer(core_.at(entry_of(function)));
  if (Function& self = record_of(function); !self.translated) self.closures.push_back(closure);
}

void Loader::translate(size_t function) {
  Function& self = record_of(function);
  Unit& unit = *self.unit;
  const bytecode::Function& source = *self.source;
  const size_t index = function - unit.first_function;
  bytecode::verify_function(unit.image, index, core_.stack.shapes);
  bind_constants(unit.image, source, core_.stack.shapes, core_.runtime.statics, unit.bindings,
                 [&](Value closure, size_t its) { give_code(closure, unit.first_function + its); });
  add_arity_routines(core_.stack.shapes.widest_call);
  make_stack_room(core_.stack.shapes.deepest_frame);
  fuse(unit.image, index, core_.stack.shapes, unit.bindings, globals_, fuse_, nullptr,
       core_.stack.wide_frames, fused_);
  const Assembler::Laid laid = assembler_.add(fused_, static_cast<int32_t>(source.arity()));
  laid_.push_back({laid.entry, static_cast<uint32_t>(function)});
  interrupts_.watch(laid.loop_heads);
  for (const Assembler::Reference& reference : laid.references) {
    const size_t callee = unit.first_function + reference.function;
    assembler_.close(reference, entry_of(callee));
    if (Function& other = record_of(callee); !other.translated)
      other.references.push_back(reference);
  }
  self.entry = laid.entry;
  self.translated = true;
  for (const auto& reference : std::exchange(self.references, {})) {
    assembler_.close(reference, self.entry);
  }
  for (const Value closure : std::exchange(self.closures, {})) {
    closure.field(0) = Value::pointer(core_.at(self.entry));
  }
}

Code Loader::enter(size_t function, Value* fp) {
  const Function& self = record_of(function);
  try {
    if (!self.translated) translate(function);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
  if (fp < core_.stack_limit) return nullptr;
  // Closures in the heap are on no list, so each is corrected as it is called.
  const Code code = core_.at(self.entry);
  const bytecode::Function& source = *self.source;
  if (source.captured() > 0) fp[-1 - source.arity()].field(0) = Value::pointer(code);
  return code;
}

size_t Loader::translate_all() {
  for (size_t function = 0; function < function_count_; function++) {
    if (!record_of(function).translated) translate(function);
  }
  return assembler_.code_bytes();
}

CodeOffset Loader::entry_before(CodeOffset place) const {
  const auto after = std::ranges::upper_bound(laid_, place, {}, &Laid::entry);
  return after == laid_.begin() ? 0 : after[-1].entry;
}

size_t Loader::function_at(CodeOffset entry) const {
  return std::ranges::lower_bound(laid_, entry, {}, &Laid::entry)->function;
}

// The collector meets few of the functions of a short run, so liveness waits until it does. All the
// sites of a function change together: a slot that one has passed over may no longer be valid.
void Loader::refine_sites(CodeOffset entry) {
  const size_t function = function_at(entry);
  const Unit& unit = *functions_.at(function).unit;
  const size_t index = function - unit.first_function;
  Stack& stack = core_.stack;
  try {
    bytecode::verify_function(unit.image, index, stack.shapes);
    Liveness liveness;
    liveness.analyse(unit.image, unit.image.functions[index], stack.shapes);
    fuse(unit.image, index, stack.shapes, unit.bindings, globals_, fuse_, &liveness,
         stack.wide_frames, fused_);
  } catch (const std::bad_alloc&) {
    return;  // the rough sites will do
  }
  auto site = stack.sites.after(entry).begin();
  for (Fused& fused : fused_.code) {
    if (!fused.has(kAllocates | kCalls)) continue;
    fused.site.key = site->key;
    *site++ = fused.site;
  }
}

Loader::FusedAgain Loader::fuse_again(CodeOffset entry) const {
  const size_t function = function_at(entry);
  const Unit& unit = *functions_.at(function).unit;
  FusedAgain again{unit.image, static_cast<uint32_t>(function - unit.first_function)};
  bytecode::verify_function(unit.image, again.index, again.shapes);
  std::vector<uint32_t>& origins = again.fused.origins.emplace();
  WideFrames unused;
  fuse(unit.image, again.index, again.shapes, unit.bindings, globals_, fuse_, nullptr, unused,
       again.fused);
  origins.resize(again.fused.code.size());
  again.origins = std::move(origins);
  return again;
}

std::vector<Loader::Explained> Loader::explain(CodeOffset entry) const {
  const FusedAgain again = fuse_again(entry);
  std::vector<Explained> operations;
  CodeOffset start = entry;
  for (const Fused& fused : again.fused.code) {
    Explained explained{start, {&again.image, again.index, again.origins[operations.size()]}};
    start += fused.bytes();
    if (fused.has(kCalls)) explained.returns_to = start;
    operations.push_back(explained);
  }
  return operations;
}

std::vector<int32_t> Loader::live_slots(CodeOffset place) const {
  const CodeOffset entry = entry_before(place);
  const FusedAgain again = fuse_again(entry);
  const bytecode::FrameShapes& shapes = again.shapes;
  uint32_t label = 0;
  for (CodeOffset start = entry; start < place; label++) start += again.fused.code[label].bytes();

  // Blocks that make no code share a label with the next, whose state is the one that counts.
  size_t at = shapes.states.size() - 1;
  const auto is_here = [&](const bytecode::State& state) {
    return state.reached() && state.is_target && again.fused.labels[at] == label;
  };
  while (at > 1 && !is_here(shapes.states[at])) at--;

  Liveness liveness;
  liveness.analyse(again.image, again.image.functions[again.index], shapes);
  const bytecode::State& state = shapes.states[at];
  const int32_t height = state.depth + (state.accumulator == bytecode::Holds::Value ? 1 : 0);
  std::vector<int32_t> slots;
  WideFrames wide;
  wide.each_value(wide.add(height, state.holes, liveness, at), 0, shapes,
                  [&](int32_t slot) { slots.push_back(slot); });
  return slots;
}

}  // namespace zinc::engine
