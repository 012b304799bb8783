// A way of getting from one handler to the next. The code of strategy NAME is in the namespace
// NAME_dispatch, which is how its indirect jumps are found and counted.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "runtime/engine/core.hpp"

namespace zinc::engine {

struct FusedFunction;

// Gives each function machine code of its own, once it has been laid out and threaded.
class CodeMaker {
 public:
  virtual ~CodeMaker() = default;

  // Its instructions begin at `starts`. Points their handler words at the new code, and returns
  // the size of that in bytes. Throws std::bad_alloc and Unavailable.
  virtual size_t add(const FusedFunction& function, std::span<const CodeOffset> starts) = 0;
};

struct Strategy {
  std::string_view name;
  // What the loader writes at the start of an instruction that this handler is to run.
  Word (*handler_word)(size_t handler);
  // Runs until a step gives Flow::Stop.
  void (*run)(Registers registers);
  // If it counts as it runs: what it has counted since the last call.
  std::string (*report)() = nullptr;
  // If it makes machine code. With `sequences`, runs of operations share a handler. Throws
  // Unavailable.
  std::unique_ptr<CodeMaker> (*code_maker)(Core& core, bool sequences) = nullptr;
  // If it moves handlers: which ones, by number. A moved handler goes on to the next instruction,
  // or to a label, with no indirect jump. Only Call, Apply, TailApply, Return, the switches and
  // the raises keep one, at each place where they occur. The others run as in `tailcall`.
  std::vector<bool> (*moved_handlers)() = nullptr;
};

inline Word handler_number(size_t handler) { return handler; }

// The default comes first.
std::span<const Strategy* const> strategies();

// The strategy of `zincrun --profile`. The minimal runtime has none.
const Strategy* profiler();

}  // namespace zinc::engine
