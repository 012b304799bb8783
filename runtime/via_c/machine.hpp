// The runtime's side of <zinc/via_c/machine.h>. The program's state is in global variables, so
// there is one machine in a process.
#pragma once

#include "runtime/engine/bindings.hpp"
#include "runtime/engine/interrupts.hpp"
#include "runtime/via_c/frames.hpp"

namespace zinc::via_c {

class CompiledMachine final : public engine::Machine, private RootSet {
 public:
  explicit CompiledMachine(std::vector<std::string> command_line);

  Value load(bytecode::Image image) override;
  std::optional<Value> run(Value closure) override;
  size_t translate_all() override { return 0; }
  void trace(engine::FrameVisitor& visitor) const override;
  [[nodiscard]] bool stack_ran_out() const override { return traces.began_in_overflow(raised()); }
  void trace_kept(Value exception, engine::FrameVisitor& visitor) override;
  Runtime& runtime() override { return runtime_; }

  // Calls `action`, which may collect, while the program waits in that frame. Its result is none
  // if the program must go to Z_FAILED.
  template <class Action>
  Value serve(Frame frame, z_value* hp, Action action) {
    waiting_ = frame;
    runtime_.heap.top = as_values(hp);
    Value result = Value::none();
    try {
      result = action();
    } catch (const std::bad_alloc&) {
      runtime_.raised = runtime_.out_of_memory;
    }
    publish_nursery();
    return result;
  }

  // After the stack's limit was found raised. Gives () or none, as an action for `serve`.
  Value take_signals();

  // Notes that the program's comparison has failed, and why.
  Value failed_comparison(engine::Fault fault);

  // Does the work of a routine, and gives the label that comes next.
  uint32_t routine(uint32_t label);

  static engine::Origin raised() { return origin_of({z.raised_site, z.raised_frame}); }

 private:
  Runtime runtime_;

 public:
  engine::Traces traces{runtime_};
  engine::Bindings bindings;

 private:
  void visit_recent(const Visitor& visit) override;
  void visit_all(const Visitor& visit) override;

  void publish_nursery() {
    z.hp = reinterpret_cast<z_value*>(runtime_.heap.top);
    z.heap_limit = reinterpret_cast<z_value*>(runtime_.heap.limit);
  }
  [[nodiscard]] z_value* lowest_frame() const;
  [[nodiscard]] engine::CodePoint point_of(Word place) const;
  bool run_below(z_value* top, Value closure);
  bool call_back(Value closure);
  Value exception(engine::Fault fault);

  // In routines.cpp.
  uint32_t apply(size_t given);
  uint32_t apply_rest();
  uint32_t make_partial(size_t given);
  uint32_t fault(z_value which);
  uint32_t failed();
  uint32_t halted(uint32_t entry);

  bytecode::Image image_;
  StackRoots stack_{image_};
  engine::Interrupts interrupts_{~Word{0}};
  std::array<Value, engine::kFaults> exceptions_{};
  engine::Fault comparison_fault_ = engine::Fault::FunctionalValue;
  Frame waiting_;
  bool escaped_ = false;  // the latest run ended with the exception runtime_.raised
};

}  // namespace zinc::via_c
