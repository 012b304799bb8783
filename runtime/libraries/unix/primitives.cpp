#include <algorithm>
#include <array>
#include <csignal>

#include "runtime/libraries/tables.hpp"
#include "runtime/libraries/unix/call.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/signals.hpp"
#include "runtime/primitives/supervision.hpp"

namespace zinc::posix {
namespace {

// The constructors of the library's `outcome` and `signal_handler`.
constexpr Tag kDoneTag = 0;
constexpr Tag kFailedTag = 1;
constexpr int64_t kIgnore = 1;

const Operation& operation_named(std::string_view name) {
  for (const auto table : {file_operations(), process_operations()}) {
    for (const Operation& operation : table) {
      if (operation.name == name) return operation;
    }
  }
  throw Refusal{ENOSYS};
}

int64_t perform(const Operation& operation, Call& call) {
  using enum Operation::Waiting;
  for (;;) {
    if (operation.waiting == Resumes) {
      if (call.runtime.take_interrupt()) raise_break();
      give_way_to_handlers();
    }
    const int64_t result = operation.perform(call);
    const bool interrupted = result == -1 && errno == EINTR;
    // The program must not notice the debugger's Ctrl-C, so its wait begins again.
    if (interrupted && is_supervised() && signals.due() == Signals::only(SIGINT)) {
      give_way_to_handlers();
    }
    if (!interrupted || (operation.waiting == Ends && signals.due() != 0)) return result;
  }
}

Value failed(Heap& heap, int error) {
  const std::span<const int> known = error_numbers();
  const Value outcome = heap.block(kFailedTag, 1);
  // The last is EUNKNOWNERR.
  outcome.field(0) =
      Value::integer(std::find(known.begin(), known.end() - 1, error) - known.begin());
  return outcome;
}

Value done(Heap& heap, int64_t result, const Call& call) {
  const Root figures(heap, heap.block(0, 1 + call.figures.size()));
  figures->field(0) = Value::integer(result);
  std::ranges::transform(call.figures, figures->address() + 1, Value::integer);
  return make_pair(heap, kDoneTag, figures, Root(heap, make_string_list(heap, call.words)));
}

// The handlers run before the answer is seen, so that a process which signals itself is served at
// once.
Value system_call(Runtime& runtime, const Root& name, const Root& texts, const Root& numbers) {
  Call call{runtime, texts->fields(), numbers->fields()};
  int64_t result = -1;
  int error = 0;
  try {
    result = perform(operation_named(name->text()), call);
    error = errno;
  } catch (const Refusal& refusal) {
    error = refusal.error;
  }
  const bool serves = result == -1 || name->text() == "kill";
  if (serves && runtime.take_interrupt()) raise_break();
  if (serves && !run_handlers(runtime)) return Value::none();
  return result == -1 ? failed(runtime.heap, error) : done(runtime.heap, result, call);
}

// False if the signal cannot be caught.
bool set_handler(Runtime& runtime, int64_t constructor, const Root& handler) {
  const std::span<const int> numbers = signal_numbers();
  const int number = in_range(numbers.size(), constructor, 1) ? numbers[constructor] : -1;
  if (number < 0 || number == SIGKILL || number == SIGSTOP) return false;
  if (number == SIGINT && is_supervised()) return true;  // it is the debugger's
  const BlockedSignals blocked;
  const uint64_t bit = Signals::only(number);
  signals.handled &= ~bit;
  signals.ignored &= ~bit;
  if (handler->is_int()) {
    const bool ignores = handler->as_int() == kIgnore;
    std::signal(number, ignores ? SIG_IGN : SIG_DFL);
    if (ignores) signals.ignored |= bit;
    signals.arrived &= ~bit;
    runtime.review_signals();
  } else {
    install_handler(runtime, number, handler);
  }
  return true;
}

template <class Kind>
int64_t descriptor_of(Kind& channel) {
  return channel.descriptor();
}

}  // namespace
}  // namespace zinc::posix

namespace zinc {

std::span<const Primitive> unix_primitives() {
  static constexpr std::array kTable{
      primitive<posix::system_call>("unix_call"),
      primitive<posix::set_handler>("unix_signal"),
      primitive<posix::descriptor_of<InChannel>>("unix_in_descriptor"),
      primitive<posix::descriptor_of<OutChannel>>("unix_out_descriptor"),
  };
  return kTable;
}

}  // namespace zinc
