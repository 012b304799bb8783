// What the toplevel needs to add code to the running program, and to stay in control of it.
#include <array>
#include <csignal>
#include <stdexcept>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/signals.hpp"
#include "runtime/primitives/supervision.hpp"

namespace zinc {
namespace {

Value load_image(Runtime& runtime, const Root& image) {
  if (!runtime.load_image) raise_failure("this runtime cannot load an image");
  try {
    const Value entry = runtime.load_image(image->text());
    runtime.interactive = true;
    return entry;
  } catch (const std::runtime_error& refusal) {
    raise_failure(refusal.what());
  }
}

int64_t global_count(Runtime& runtime, Unit /*unit*/) { return runtime.global_count; }

bool is_interactive(Runtime& runtime, Unit /*unit*/) {
  return runtime.interactive && !is_supervised();
}

// An interrupt that comes while they are held waits for their release. One that came just before,
// and has not been raised yet, is dropped: the code that it was meant for has ended.
// The handlers of other signals wait too.
void hold_interrupts(Runtime& runtime, bool held) {
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  sigprocmask(held ? SIG_BLOCK : SIG_UNBLOCK, &interrupt, nullptr);
  if (held && runtime.take_interrupt) runtime.take_interrupt();
  hold_signals(runtime, held);
}

std::string kept_backtrace(Runtime& runtime, const Root& exception) {
  return runtime.kept_backtrace ? runtime.kept_backtrace(*exception) : "";
}

std::string symbol_key(Value symbol) {
  if (!symbol.has_tag(kSymbolTag)) raise_invalid_argument("symbol_key");
  return std::string(symbol.text());
}

}  // namespace

std::span<const Primitive> toplevel_primitives() {
  static constexpr std::array kTable{
      primitive<load_image>("load_image"),         primitive<global_count>("global_count"),
      primitive<is_interactive>("is_interactive"), primitive<hold_interrupts>("hold_interrupts"),
      primitive<symbol_key>("symbol_key"),         primitive<kept_backtrace>("kept_backtrace"),
  };
  return kTable;
}

}  // namespace zinc
