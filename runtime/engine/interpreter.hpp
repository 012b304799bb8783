// The machine that runs fused code under a dispatch strategy.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "runtime/engine/loader.hpp"
#include "runtime/engine/machine.hpp"

namespace zinc::engine {

struct Options {
  const Strategy* strategy = strategies().front();
  bool fuse = true;
  bool stress = false;  // collect at every allocation
};

class Interpreter final : public Machine, private RootSet {
 public:
  Interpreter(const Options& options, std::vector<std::string> command_line);

  Value load(bytecode::Image image) override { return loader_.load(std::move(image)); }
  std::optional<Value> run(Value closure) override;
  size_t translate_all() override { return loader_.translate_all(); }
  void trace(FrameVisitor& visitor) const override;
  [[nodiscard]] bool stack_ran_out() const override {
    return core_->traces.began_in_overflow(core_->raised);
  }
  void trace_kept(Value exception, FrameVisitor& visitor) override;
  Runtime& runtime() override { return core_->runtime; }

 private:
  void run_at(Value* fp, Value closure);
  bool call_back(Value closure);
  void visit_recent(const Visitor& visit) override;
  void visit_all(const Visitor& visit) override;

  const Strategy& strategy_;
  Region region_;
  Placed<Core> core_;
  Loader loader_;
  bool running_ = false;
};

}  // namespace zinc::engine
