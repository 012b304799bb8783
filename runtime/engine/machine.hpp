// A machine: loads images, and runs them.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "runtime/engine/loader.hpp"

namespace zinc::engine {

struct Options {
  const Strategy* strategy = strategies().front();
  bool fuse = true;
  bool stress = false;  // collect at every allocation
};

class Machine : private RootSet {
 public:
  Machine(const Options& options, std::vector<std::string> command_line);

  // Adds an image to what is loaded, and returns the closure of its entry. Throws
  // bytecode::BadImage; so may `run`, unless the whole image has been verified.
  Value load(bytecode::Image image) { return loader_.load(std::move(image)); }

  // Applies a closure to (). Returns the exception that escaped, if one did; a call of `exit` sets
  // runtime().exit_status.
  std::optional<Value> run(Value closure);

  // Translates whatever has not been yet, and returns the size of all the code in bytes.
  size_t translate_all() { return loader_.translate_all(); }

  // The functions that were running at the last raise or failed check, innermost first.
  [[nodiscard]] std::vector<std::string> active_functions(size_t most) const;

  [[nodiscard]] Runtime& runtime() { return core_->runtime; }

 private:
  struct Destroy {
    void operator()(Core* core) const { std::destroy_at(core); }
  };

  void visit_recent(const Visitor& visit) override;
  void visit_all(const Visitor& visit) override;

  const Strategy& strategy_;
  Region region_;
  std::unique_ptr<Core, Destroy> core_;
  Loader loader_;
  bool running_ = false;
};

}  // namespace zinc::engine
