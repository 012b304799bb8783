#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <deque>
#include <map>

#include "runtime/engine/interrupts.hpp"
#include "runtime/native/adapters.hpp"
#include "runtime/native/code_map.hpp"
#include "runtime/native/code_space.hpp"
#include "runtime/native/expander.hpp"
#include "runtime/native/frames.hpp"
#include "runtime/native/native.hpp"
#include "runtime/native/probe.hpp"
#include "runtime/primitives/signals.hpp"

namespace zinc::native {
namespace {

// Primitives, the collector and signal handlers run on the same stack, below the limit.
constexpr size_t kHostStackBytes = size_t{512} << 10;
// Between the C++ that calls a handler and the handler's frames. Keeping a backtrace borrows it.
constexpr size_t kCallBackGapBytes = size_t{64} << 10;

constexpr size_t kDataBytes = sizeof(Context) + bytecode::kMaxGlobals * sizeof(Value);

Context* place_context(Region& region, std::vector<std::string> command_line, bool stress) {
  if (!region.commit(sizeof(Context))) throw std::bad_alloc();
  return std::construct_at(region.begin<Context>(), std::move(command_line), stress);
}

int32_t arity_at(Address entry) {
  int32_t arity = 0;
  std::memcpy(&arity, entry - sizeof arity, sizeof arity);
  return arity;
}

FILE* open_perf_map() {
  const std::string path = "/tmp/perf-" + std::to_string(getpid()) + ".map";
  unlink(path.c_str());
  FILE* const file = std::fopen(path.c_str(), "wxe");
  if (file == nullptr) throw Unavailable("cannot write " + path + ": " + std::strerror(errno));
  return file;
}

}  // namespace

class NativeMachine final : public engine::Machine, private RootSet {
 public:
  NativeMachine(const Options& options, std::vector<std::string> command_line)
      : data_(kDataBytes, kDataBytes),
        context_(place_context(data_, std::move(command_line), options.stress)),
        frames_(code_.start()),
        writer_(*context_),
        perf_map_(options.perf_map ? open_perf_map() : nullptr, std::fclose) {
    Context& context = *context_;
    context.machine = this;
    context.sampled = options.sampled;
    if (options.sampled) probe_.emplace(context, code_, map_, frames_);
    context.nursery_start = Value::pointer(context.runtime.heap.nursery().data()).bits();
    context.stack_limit = true_limit();
    context.runtime.heap.set_roots(this);
    interrupts_.watch(std::array{&context.stack_limit});
    interrupts_.serve(context.runtime);
    context.runtime.call_back = [this](Value closure) { return call_back(closure); };

    const Address start = code_.next();
    writer_.begin(start);
    routines_ = write_routines(writer_, {collect, stopped_in_loop, stopped_at_entry,
                                         comparison_exception, adapter, cross_barrier, keep_trace});
    code_.append(writer_.bytes());
    code_.seal();
    announce(start, "zincrun routines");
    frames_.barrier = routines_.barrier;
    frames_.outermost = routines_.outermost_return;
    for (auto& row : context.adapters) row.fill(routines_.adapt);
  }

  Value load(bytecode::Image given) override {
    const bytecode::Image& image = images_.emplace_back(std::move(given));
    bytecode::verify_tables(image);
    engine::Bindings bindings = engine::bind(image, runtime().statics);
    for (size_t i = 0; i < image.constants.size(); i++) {
      engine::bind_constant(image, i, runtime().statics, bindings, [](Value, size_t) {});
    }
    if (!data_.commit(sizeof(Context) + image.globals * sizeof(Value))) throw std::bad_alloc();
    for (; globals_ < image.globals; globals_++) context_->globals()[globals_] = Value::unit();
    const std::vector<Address> entries = add_code(image, bindings, true);
    for (size_t i = 0; i < image.constants.size(); i++) {
      if (image.constants[i].kind != bytecode::Constant::Kind::Function) continue;
      bindings.constants[i].field(0) = Value::pointer(entries[image.constants[i].number]);
    }
    return runtime().statics.block(kClosureTag, std::array{Value::pointer(entries[image.entry])});
  }

  std::optional<Value> run(Value closure) override {
    context_->frame = frames_.memory.end();
    running_ = true;
    const Value escaped = routines_.enter(context_.get(), closure);
    running_ = false;
    return escaped == Value::none() ? std::nullopt : std::optional(escaped);
  }

  size_t translate_all() override { return code_.size(); }

  void trace(engine::FrameVisitor& visitor) const override {
    map_.trace(*context_, frames_, visitor);
  }

  [[nodiscard]] bool stack_ran_out() const override {
    return context_->traces.began_in_overflow(context_->raised);
  }

  Runtime& runtime() override { return context_->runtime; }

 private:
  void announce(Address start, std::string name) {
    if (!perf_map_) return;
    std::ranges::replace(name, '\n', ' ');
    std::fprintf(perf_map_.get(), "%zx %zx %s\n", std::bit_cast<size_t>(start), writer_.offset(),
                 name.c_str());
    std::fflush(perf_map_.get());
  }

  std::vector<Address> add_code(const bytecode::Image& image, const engine::Bindings& bindings,
                                bool traced) {
    const Busy busy(Chore::Translation);
    std::vector<Address> entries;
    std::vector<Expansion::Reference> references;
    Flow flow;
    try {
      while (entries.size() < image.functions.size()) {
        const bytecode::Function& function = image.functions[entries.size()];
        bytecode::verify_function(image, entries.size(), frames_.shapes);
        analyse(image, function, frames_.shapes, flow);
        const Address start = code_.next();
        Expansion done =
            expand({image, function, frames_.shapes, flow, bindings, routines_}, writer_, start);
        code_.append(writer_.bytes());
        for (auto [address, site, lent_bytes] : done.sites) {
          site.key = address - code_.start();
          site.frame_bytes = done.frame_bytes - lent_bytes;
          if (site.depth > kNearSlots) {
            const uint32_t holes = frames_.shapes.states[site.instruction].holes;
            site.wide = frames_.wide.add(site.depth, holes, flow.liveness, site.instruction);
          }
          frames_.sites.add(site);
        }
        references.insert(references.end(), done.references.begin(), done.references.end());
        entries.push_back(done.entry);
        map_.add(traced ? &image : nullptr, entries.size() - 1, std::move(done));
        announce(start, function.name.empty() ? "zincrun adapter" : function.name);
      }
    } catch (...) {
      code_.seal();  // older code may share a page with the new
      throw;
    }
    for (const auto& [end, function] : references) code_.aim(end, entries[function]);
    code_.seal();
    return entries;
  }

  void visit_recent(const Visitor& visit) override {
    if (running_) frames_.visit(*context_, true, visit);
  }

  void visit_all(const Visitor& visit) override {
    visit({context_->globals(), static_cast<size_t>(globals_)});
    if (running_) frames_.visit(*context_, false, visit);
  }

  static bool collect(Context& context) noexcept {
    try {
      context.runtime.heap.make_room(context.wanted_words);
      return true;
    } catch (const std::bad_alloc&) {
      return false;
    }
  }

  [[nodiscard]] Word true_limit() const {
    return Value::pointer(frames_.memory.begin()).bits() + kHostStackBytes;
  }

  bool fail(engine::Fault fault) {
    runtime().raised = exception_for(fault, runtime().statics);
    return false;
  }

  bool call_back(Value closure) {
    Context& context = *context_;
    const Word base = (std::bit_cast<Word>(__builtin_frame_address(0)) - kCallBackGapBytes) & -16;
    if (base < true_limit()) return fail(engine::Fault::FullStack);
    frames_.waiting.push_back(context.frame);
    const std::tuple waiting{context.frame, context.trap, context.host_stack};
    context.frame = std::bit_cast<Value*>(base);
    runtime().raised = routines_.enter(&context, closure);
    std::tie(context.frame, context.trap, context.host_stack) = waiting;
    frames_.waiting.pop_back();
    return runtime().raised == Value::none() && !runtime().exit_status;
  }

  // The values are in these registers, and in Context::arguments if the arity is large.
  bool stopped(RegisterSet registers, size_t arity) noexcept {
    Context& context = *context_;
    if (interrupts_.take()) return fail(engine::Fault::Break);
    if (!interrupts_.is_armed()) {
      context.traces.overflow = {std::bit_cast<Address>(context.frame[-1]), context.frame};
      return fail(engine::Fault::FullStack);
    }
    std::array saved = context.saved;
    bool returned = false;
    try {
      Parked parked(runtime().heap);
      each_bit(registers, [&](int reg) { parked.add(saved[reg]); });
      for (size_t i = kArgumentRegisters.size(); i < arity; i++) parked.add(context.arguments[i]);
      returned = run_handlers(runtime());
    } catch (const std::bad_alloc&) {
      return fail(engine::Fault::OutOfMemory);
    }
    context.saved = saved;
    return returned;
  }

  static bool stopped_in_loop(Context& context) noexcept {
    NativeMachine& self = *context.machine;
    const auto* resumes = std::bit_cast<Address>(context.frame[-1]);
    return self.stopped(self.frames_.sites.find(resumes - self.code_.start()).registers, 0);
  }

  static bool stopped_at_entry(Context& context) noexcept {
    const size_t arity = arity_at(std::bit_cast<Address>(context.frame[-2]));
    RegisterSet registers = only(kClosureRegister);
    for (size_t i = 0; i < std::min(arity, kArgumentRegisters.size()); i++) {
      registers |= only(kArgumentRegisters[i]);
    }
    return context.machine->stopped(registers, arity);
  }

  // A comparison that is interrupted gives up as if it had met a function.
  static Value comparison_exception(Context& context) noexcept {
    NativeMachine& self = *context.machine;
    return self.interrupts_.take() ? exception_for(engine::Fault::Break, context.runtime.statics)
                                   : self.functional_value_;
  }

  static void keep_trace(Context& context, bytecode::Duty duty) noexcept {
    const NativeMachine& self = *context.machine;
    self.map_.keep_trace(context, self.frames_, {context.frame, duty.slot}, context.arguments[0],
                         duty.kind == bytecode::Duty::Kind::KeepForValue);
  }

  static Address adapter(Context& context, Value closure) noexcept {
    const auto given = static_cast<int32_t>(context.argument_count);
    const int32_t arity = arity_at(std::bit_cast<Address>(closure.field(0)));
    try {
      Address& code = context.machine->adapters_[{given, arity}];
      if (code == nullptr)
        code = context.machine->add_code(adapter_image(given, arity), {}, false)[0];
      if (std::max(given, arity) < kAdapterTable - 1) context.adapters[given][arity] = code;
      return code;
    } catch (const std::bad_alloc&) {
      return nullptr;
    }
  }

  static Address cross_barrier(Context& context, const Value* frame) noexcept {
    return context.machine->frames_.cross_barrier(frame);
  }

  Region data_;
  Placed<Context> context_;
  CodeSpace code_;
  Frames frames_;
  Writer writer_;
  std::unique_ptr<FILE, int (*)(FILE*)> perf_map_;
  engine::Interrupts interrupts_{~Word{0}};
  Routines routines_;
  std::deque<bytecode::Image> images_;
  CodeMap map_;
  std::optional<NativeProbe> probe_;
  std::map<std::pair<int32_t, int32_t>, Address> adapters_;
  Value functional_value_ =
      exception_for(engine::Fault::FunctionalValue, context_->runtime.statics);
  int64_t globals_ = 0;
  bool running_ = false;
};

std::unique_ptr<engine::Machine> make_machine(const Options& options,
                                              const std::vector<std::string>& command_line) {
  return std::make_unique<NativeMachine>(options, command_line);
}

}  // namespace zinc::native
