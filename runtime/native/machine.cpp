#include <exception>
#include <map>
#include <utility>

#include "runtime/engine/interrupts.hpp"
#include "runtime/memory/allowance.hpp"
#include "runtime/native/adapters.hpp"
#include "runtime/native/loader.hpp"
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

Context* place_context(Region& region, std::vector<std::string> command_line,
                       const Options& options) {
  if (!region.commit(sizeof(Context))) throw std::bad_alloc();
  Context* const context =
      std::construct_at(region.begin<Context>(), std::move(command_line), options.stress);
  context->sampled = options.sampled;
  return context;
}

int32_t arity_at(Address entry) {
  int32_t arity = 0;
  std::memcpy(&arity, entry - sizeof arity, sizeof arity);
  return arity;
}

}  // namespace

class NativeMachine final : public engine::Machine, private RootSet {
 public:
  NativeMachine(const Options& options, std::vector<std::string> command_line)
      : data_(process_allowance().code_bytes(kDataBytes), size_t{16} << 20),
        context_(place_context(data_, std::move(command_line), options)),
        frames_(code_.start(), context_->runtime.heap.stack()),
        loader_(*context_, code_, frames_,
                {collect, stopped_in_loop, stopped_at_entry, comparison_exception, adapter,
                 first_call, cross_barrier, keep_trace},
                options.perf_map) {
    Context& context = *context_;
    context.machine = this;
    if (options.sampled) probe_.emplace(context, code_, loader_.map(), frames_);
    context.nursery_start = Value::pointer(context.runtime.heap.nursery().data()).bits();
    context.stack_limit = true_limit();
    context.runtime.heap.set_roots(this);
    interrupts_.watch(std::array{&context.stack_limit});
    interrupts_.serve(context.runtime);
    context.runtime.call_back = [this](Value closure) { return call_back(closure); };

    frames_.barrier = routines_.barrier;
    frames_.outermost = routines_.outermost_return;
    for (auto& row : context.adapters) row.fill(routines_.adapt);
  }

  Value load(bytecode::Image image) override {
    bytecode::verify_tables(image);
    if (!data_.commit(sizeof(Context) + image.globals * sizeof(Value))) throw std::bad_alloc();
    for (; globals_ < image.globals; globals_++) context_->globals()[globals_] = Value::unit();
    return loader_.load(std::move(image));
  }

  std::optional<Value> run(Value closure) override {
    context_->frame = frames_.top();
    running_ = true;
    const Value escaped = routines_.enter(context_.get(), closure);
    running_ = false;
    if (refusal_) std::rethrow_exception(std::exchange(refusal_, nullptr));
    return escaped == Value::none() ? std::nullopt : std::optional(escaped);
  }

  size_t translate_all() override {
    loader_.expand_all();
    return code_.size();
  }

  void trace(engine::FrameVisitor& visitor) const override {
    loader_.map().trace(*context_, frames_, visitor);
  }

  [[nodiscard]] bool stack_ran_out() const override {
    return context_->traces.began_in_overflow(context_->raised);
  }

  void trace_kept(Value exception, engine::FrameVisitor& visitor) override {
    loader_.map().trace_kept(*context_, exception, visitor);
  }

  Runtime& runtime() override { return context_->runtime; }

 private:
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
    return Value::pointer(frames_.memory.data()).bits() + kHostStackBytes;
  }

  void follow_stack() {
    frames_.memory = runtime().heap.stack();
    interrupts_.change(&context_->stack_limit, true_limit());
  }

  // A frame may be twice the size of the interpreters'. So that it holds any recursion that theirs
  // does, a full stack borrows from the heap, an eighth of its usual size at a time. It may
  // collect.
  bool borrow_stack() noexcept {
    Heap& heap = runtime().heap;
    const size_t most = 2 * heap.usual_stack_bytes() + kHostStackBytes;
    const size_t size = frames_.memory.size_bytes();
    try {
      if (size >= most || !heap.extend_stack(std::min(most - size, heap.usual_stack_bytes() / 8))) {
        return false;
      }
    } catch (const std::bad_alloc&) {
      return false;
    }
    follow_stack();
    return true;
  }

  // Before anything that may want the memory. While the machine runs, C++ is on this stack too.
  void return_stack() {
    const size_t usual = runtime().heap.usual_stack_bytes();
    if (frames_.memory.size_bytes() == usual) return;
    const Word used =
        std::bit_cast<Word>(frames_.top()) - std::bit_cast<Word>(__builtin_frame_address(0));
    if (running_ && used > usual - 2 * kHostStackBytes) return;
    runtime().heap.reset_stack();
    follow_stack();
  }

  void before_collection() override { return_stack(); }

  bool fail(engine::Fault fault) {
    runtime().raised = exception_for(fault, runtime().statics);
    return false;
  }

  bool call_back(Value closure) {
    Context& context = *context_;
    const Word base = (std::bit_cast<Word>(__builtin_frame_address(0)) - kCallBackGapBytes) & -16;
    if (base < true_limit()) {
      const Root handler(runtime().heap, closure);
      if (!borrow_stack()) return fail(engine::Fault::FullStack);
      closure = *handler;
    }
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
    const bool is_full = !interrupts_.is_armed();
    std::array saved = context.saved;
    bool goes_on = false;
    try {
      Parked parked(runtime().heap);
      each_bit(registers, [&](int reg) { parked.add(saved[reg]); });
      for (size_t i = kArgumentRegisters.size(); i < arity; i++) parked.add(context.arguments[i]);
      goes_on = is_full ? borrow_stack() : run_handlers(runtime());
    } catch (const std::bad_alloc&) {
      return fail(engine::Fault::OutOfMemory);
    }
    context.saved = saved;
    if (goes_on || !is_full) return goes_on;
    context.traces.overflow = {std::bit_cast<Address>(context.frame[-1]), context.frame};
    return fail(engine::Fault::FullStack);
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
    self.loader_.map().keep_trace(context, self.frames_, {context.frame, duty.slot},
                                  context.arguments[0],
                                  duty.kind == bytecode::Duty::Kind::KeepForValue);
  }

  static Address adapter(Context& context, Value closure) noexcept {
    const auto given = static_cast<int32_t>(context.argument_count);
    const int32_t arity = arity_at(std::bit_cast<Address>(closure.field(0)));
    try {
      Address& code = context.machine->adapters_[{given, arity}];
      if (code == nullptr)
        code = context.machine->loader_.load_adapter(adapter_image(given, arity));
      if (std::max(given, arity) < kAdapterTable - 1) context.adapters[given][arity] = code;
      return code;
    } catch (const std::bad_alloc&) {
      return nullptr;
    }
  }

  // No C++ exception can pass through expanded code. So a function that is refused ends the run as
  // `exit` does, and `run` throws.
  static Address first_call(Context& context, uint32_t function) noexcept {
    NativeMachine& self = *context.machine;
    self.return_stack();
    try {
      return self.loader_.enter(function);
    } catch (const std::bad_alloc&) {
      context.runtime.raised = context.runtime.out_of_memory;
    } catch (...) {
      self.refusal_ = std::current_exception();
      context.runtime.exit_status = 1;
    }
    return nullptr;
  }

  static Address cross_barrier(Context& context, const Value* frame) noexcept {
    return context.machine->frames_.cross_barrier(frame);
  }

  Region data_;
  Placed<Context> context_;
  CodeSpace code_;
  Frames frames_;
  Loader loader_;
  const Routines& routines_ = loader_.routines();
  engine::Interrupts interrupts_{~Word{0}};
  std::exception_ptr refusal_;
  std::optional<NativeProbe> probe_;
  std::map<std::pair<int32_t, int32_t>, Address> adapters_;
  Value functional_value_ =
      exception_for(engine::Fault::FunctionalValue, context_->runtime.statics);
  int64_t globals_ = 0;
  bool running_ = false;
};

bool is_built_in() { return true; }

std::unique_ptr<engine::Machine> make_machine(const Options& options,
                                              const std::vector<std::string>& command_line) {
  return std::make_unique<NativeMachine>(options, command_line);
}

}  // namespace zinc::native
