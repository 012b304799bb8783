// A machine: loads images, and runs them.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "runtime/bytecode/image.hpp"
#include "runtime/engine/assembler.hpp"
#include "runtime/engine/interrupts.hpp"

namespace zinc::engine {

struct Options {
  const Strategy* strategy = strategies().front();
  bool fuse = true;
  bool stress = false;  // collect at every allocation
};

class Machine : private RootSet {
 public:
  Machine(const Options& options, std::vector<std::string> command_line);

  // Verifies an image and adds its code to what is loaded. Returns the closure of its entry.
  // Throws bytecode::BadImage.
  Value load(const bytecode::Image& image);

  // Applies a closure to (). Returns the exception that escaped, if one did; a call of `exit` sets
  // runtime().exit_status.
  std::optional<Value> run(Value closure);

  // The functions that were running at the last raise or failed check, innermost first.
  [[nodiscard]] std::vector<std::string> active_functions(size_t most) const;

  [[nodiscard]] Runtime& runtime() { return core_->runtime; }

 private:
  struct Destroy {
    void operator()(Core* core) const { std::destroy_at(core); }
  };
  struct NamedCode {
    CodeOffset start;
    std::string name;  // empty for the engine's own routines
  };

  void visit_recent(const Visitor& visit) override;
  void visit_all(const Visitor& visit) override;

  void add_services();
  void add_arity_routines(int64_t most);
  void add_globals(int64_t count);
  std::vector<Value> make_constants(const bytecode::Image& image);

  Options options_;
  Region region_;
  std::unique_ptr<Core, Destroy> core_;
  Assembler assembler_;
  Interrupts interrupts_;
  std::vector<CodeOffset> globals_;
  std::vector<std::span<Value>> global_runs_;
  std::vector<NamedCode> functions_;  // in order of address
  size_t deepest_frame_ = 0;
  bool running_ = false;
};

}  // namespace zinc::engine
