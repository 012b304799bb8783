#include "runtime/engine/machine.hpp"

#include <algorithm>

#include "runtime/engine/fusion.hpp"

namespace zinc::engine {
namespace {

using bytecode::BadImage;
using bytecode::Constant;
using bytecode::Image;

// Code offsets are read as signed 32-bit numbers.
constexpr size_t kCodeBytes = size_t{1} << 31;

Core* place_core(Region& region, std::vector<std::string> command_line, bool stress) {
  if (!region.commit(sizeof(Core))) throw std::bad_alloc();
  return std::construct_at(region.begin<Core>(), std::move(command_line), stress);
}

std::vector<PrimitiveFunction> bind_primitives(const Image& image) {
  std::vector<PrimitiveFunction> functions;
  for (const auto& [name, arity] : image.primitives) {
    const Primitive* primitive = find_primitive(name);
    if (primitive == nullptr) throw BadImage("this runtime has no primitive \"" + name + "\"");
    if (primitive->arity != arity) {
      throw BadImage("the primitive \"" + name + "\" has arity " +
                     std::to_string(primitive->arity) + ", not " + std::to_string(arity));
    }
    functions.push_back(primitive->function);
  }
  return functions;
}

// The most arguments that a function takes or is given.
int64_t widest_call(const bytecode::Function& function) {
  int64_t widest = function.arity();
  for (const auto [opcode, x, y] : function.code) {
    const bool applies = opcode == bytecode::Opcode::Apply || opcode == bytecode::Opcode::TailApply;
    if (applies && x <= bytecode::kMaxArity) widest = std::max(widest, x);
  }
  return widest;
}

}  // namespace

Machine::Machine(const Options& options, std::vector<std::string> command_line)
    : options_(options),
      region_(kCodeBytes, size_t{16} << 20),
      core_(place_core(region_, std::move(command_line), options.stress)),
      assembler_(region_, *core_, *options.strategy, options.fuse),
      interrupts_(assembler_.handler_word(Op::Interrupt)) {
  core_->interrupts = &interrupts_;
  runtime().heap.set_roots(this);
  runtime().catch_break = [this](bool on) { interrupts_.catch_signal(on); };
  runtime().take_interrupt = [this] { return interrupts_.take(); };
  add_services();
}

void Machine::add_services() {
  const auto add = [this](Service service, Op op, Operand operand = {}) {
    core_->services[static_cast<size_t>(service)] =
        core_->at(assembler_.add_routine(op, {operand}));
  };
  const auto add_failure = [&](Service service, Value exception) {
    add(service, Op::Fail, Operand::constant(exception));
  };
  Statics& statics = runtime().statics;
  const auto exception = [&](std::string_view key) { return statics.constant_constructor(key); };
  const auto invalid = [&](std::string_view message) {
    return statics.block(
        0, std::array{statics.symbol("std/exc.Invalid_argument"), statics.string(message)});
  };
  add(Service::Collect, Op::Collect);
  add(Service::Barrier, Op::Barrier);
  add(Service::Finished, Op::Stop, Operand::count(0));
  add(Service::Uncaught, Op::Stop, Operand::count(1));
  add_failure(Service::OutOfMemory, exception("std/exc.Out_of_memory"));
  add_failure(Service::DivisionByZero, exception("std/int.Division_by_zero"));
  add_failure(Service::VectItem, invalid("vect_item"));
  add_failure(Service::VectAssign, invalid("vect_assign"));
  add_failure(Service::NthChar, invalid("nth_char"));
  add_failure(Service::SetNthChar, invalid("set_nth_char"));
  add_failure(Service::FunctionalValue, invalid("equal: functional value"));
  add_failure(Service::Break, exception("std/sys.Break"));
  core_->stack.barrier = core_->offset(core_->service(Service::Barrier));
}

void Machine::add_arity_routines(int64_t most) {
  for (auto n = static_cast<int32_t>(core_->arities.size()); n <= most; n++) {
    const Operand count = Operand::count(n);
    const ArityRoutines routines = {
        .mismatch = assembler_.add_routine(Op::Mismatch, {count}, 0, Site{.depth = n + 1}),
        .resume = assembler_.add_routine(Op::Resume, {count}, n),
        .rest = assembler_.add_routine(Op::TailApply, {Operand::in_slot(n), count})};
    core_->stack.sites.push_back({.key = routines.rest, .depth = n});
    core_->arities.push_back(routines);
    functions_.push_back({routines.mismatch, {}});
  }
}

void Machine::add_globals(int64_t count) {
  if (count <= std::ssize(globals_)) return;
  const size_t added = count - globals_.size();
  const CodeOffset first = assembler_.allocate(added * sizeof(Value));
  for (size_t i = 0; i < added; i++) globals_.push_back(first + i * sizeof(Value));
  std::ranges::fill(global_runs_.emplace_back(&core_->global(first), added), Value::unit());
}

// A closure gets its code once that is laid out.
std::vector<Value> Machine::make_constants(const Image& image) {
  Statics& statics = runtime().statics;
  std::vector<Value> values;
  std::vector<Value> fields;
  const auto make = [&](const Constant& constant) {
    fields.clear();
    switch (constant.kind) {
      case Constant::Kind::Int:
        return Value::integer(constant.number);
      case Constant::Kind::Float:
        return statics.real(std::bit_cast<double>(constant.number));
      case Constant::Kind::String:
        return statics.string(constant.text);
      case Constant::Kind::Symbol:
        return statics.symbol(constant.text, constant.shape);
      case Constant::Kind::Block:
        for (const uint32_t field : constant.fields) fields.push_back(values[field]);
        if (fields.size() == 1 && fields[0].has_tag(kSymbolTag)) {
          return statics.constant_constructor(fields[0].text());
        }
        return statics.block(static_cast<Tag>(constant.number), fields);
      case Constant::Kind::Function:
        break;
    }
    return statics.block(kClosureTag, std::array{Value::unit()});
  };
  for (const Constant& constant : image.constants) values.push_back(make(constant));
  return values;
}

Value Machine::load(const Image& image) {
  bytecode::verify_tables(image);
  add_globals(image.globals);
  const Bindings bindings{make_constants(image), bind_primitives(image), globals_};
  bytecode::FrameShapes& shapes = core_->stack.shapes;
  std::vector<CodeOffset> entries;
  FusedFunction fused;
  for (const bytecode::Function& function : image.functions) {
    bytecode::verify_function(image, entries.size(), shapes);
    add_arity_routines(widest_call(function));
    fuse(image, entries.size(), shapes, bindings, options_.fuse, fused);
    entries.push_back(assembler_.add(fused, static_cast<int32_t>(function.arity())));
    functions_.push_back({entries.back(), function.name.empty() ? "?" : function.name});
    deepest_frame_ = std::max<size_t>(deepest_frame_, shapes.deepest);
  }
  interrupts_.watch(assembler_.link(entries));
  core_->stack_limit =
      core_->stack.limit(deepest_frame_ + core_->arities.size() + 2 * SymbolicStack::kScratchSlots);

  const auto code_of = [&](int64_t function) {
    return Value::pointer(core_->at(entries[function]));
  };
  for (size_t i = 0; i < image.constants.size(); i++) {
    if (image.constants[i].kind != Constant::Kind::Function) continue;
    bindings.constants[i].field(0) = code_of(image.constants[i].number);
  }
  return runtime().statics.block(kClosureTag, std::array{code_of(image.entry)});
}

std::optional<Value> Machine::run(Value closure) {
  Core& core = *core_;
  Value* const fp = core.stack.bottom();
  core.trap = fp + 2;
  continuation(core.trap) = {core.offset(core.service(Service::Uncaught)), 0};
  continuation(fp) = {core.offset(core.service(Service::Finished)), 0};
  fp[-1] = Value::unit();
  fp[-2] = closure;
  running_ = true;
  options_.strategy->run({reinterpret_cast<Code>(closure.field(0).address()), fp, Value::unit(),
                          core.runtime.heap.top, &core, 0});
  running_ = false;
  return core.uncaught ? std::optional(core.runtime.raised) : std::nullopt;
}

std::vector<std::string> Machine::active_functions(size_t most) const {
  std::vector<CodeOffset> places = core_->stack.return_addresses(core_->fp, most);
  places.insert(places.begin(), core_->offset(core_->pc));
  std::vector<std::string> names;
  for (const CodeOffset place : places) {
    const auto after = std::ranges::upper_bound(functions_, place, {}, &NamedCode::start);
    if (after != functions_.begin() && !after[-1].name.empty()) names.push_back(after[-1].name);
  }
  return names;
}

// Globals are written through the barrier, so the remembered set covers them.
void Machine::visit_recent(const Visitor& visit) {
  if (running_) core_->stack.visit(core_->fp, core_->offset(core_->pc) + 1, true, visit);
}

void Machine::visit_all(const Visitor& visit) {
  for (const std::span<Value> run : global_runs_) visit(run);
  if (running_) core_->stack.visit(core_->fp, core_->offset(core_->pc) + 1, false, visit);
}

}  // namespace zinc::engine
