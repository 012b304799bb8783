// What the debugger needs to run a program inside its own process, many times over, and to share
// the standard channels and Ctrl-C with it.
#include "runtime/primitives/supervision.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <csignal>
#include <cstdio>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/fatal.hpp"
#include "runtime/primitives/signals.hpp"

namespace zinc {
namespace {

bool supervising = false;

template <class T>
bool is_among(const std::vector<T>& items, T item) {
  return std::ranges::find(items, item) != items.end();
}

// Each of the three classes named Saved... notes a part of the process's state, and puts it back
// when it is destroyed. In a forked child, which is about to end, they put nothing back.

class SavedSignals {
 public:
  explicit SavedSignals(Runtime& runtime)
      : runtime_(runtime), handlers_(runtime.heap, *runtime.signal_handlers) {
    if (!handlers_->is_int()) {
      const Value copy = runtime.heap.block(0, NSIG);
      for (int i = 0; i < NSIG; i++) runtime.heap.store(copy.field(i), handlers_->field(i));
      runtime.signal_handlers.set(copy);
    }
    sigprocmask(SIG_BLOCK, nullptr, &mask_);
    for (int number = 1; number < kSignals; number++) sigaction(number, nullptr, &actions_[number]);
  }

  // A signal that has not been served yet was meant for the program, and is dropped. So is its
  // alarm.
  ~SavedSignals() {
    if (!supervising) return;
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, nullptr);
    ::alarm(0);
    for (int number = 1; number < kSignals; number++) {
      const bool was_caught = ((signals.handled | Signals::only(SIGINT)) >> number & 1) != 0;
      if (was_caught) std::signal(number, SIG_IGN);  // which discards one that is blocked
      sigaction(number, &actions_[number], nullptr);
    }
    runtime_.signal_handlers.set(*handlers_);
    signals.arrived = 0;
    signals.handled = handled_;
    signals.ignored = ignored_;
    signals.held = held_;
    runtime_.take_interrupt();
    runtime_.review_signals();
    sigprocmask(SIG_SETMASK, &mask_, nullptr);
  }

  SavedSignals(const SavedSignals&) = delete;
  SavedSignals& operator=(const SavedSignals&) = delete;

 private:
  static constexpr int kSignals = 32;  // the library names no real-time signal

  Runtime& runtime_;
  Root handlers_;
  uint64_t handled_ = signals.handled;
  uint64_t ignored_ = signals.ignored;
  bool held_ = signals.held;
  sigset_t mask_{};
  std::array<struct sigaction, kSignals> actions_{};
};

// The runtime's own descriptors are left out: they are all closed on exec, and a program's are not.
std::vector<int> inheritable_descriptors() {
  std::vector<int> found;
  const std::unique_ptr<DIR, int (*)(DIR*)> folder(::opendir("/proc/self/fd"), ::closedir);
  if (!folder) return found;
  while (const dirent* entry = ::readdir(folder.get())) {
    const std::string_view name = entry->d_name;
    int number = -1;
    std::from_chars(name.begin(), name.end(), number);
    if (::fcntl(number, F_GETFD) == 0) found.push_back(number);
  }
  return found;
}

class SavedFiles {
 public:
  explicit SavedFiles(Runtime& runtime)
      : runtime_(runtime),
        inputs_(runtime.in_channels.handles()),
        outputs_(runtime.out_channels.handles()),
        descriptors_(inheritable_descriptors()) {
    const auto note = [&](const Channel& channel) { descriptors_.push_back(channel.descriptor()); };
    runtime.in_channels.for_each(note);
    runtime.out_channels.for_each(note);
  }

  ~SavedFiles() {
    if (!supervising) return;
    close_later(runtime_.in_channels, inputs_);
    close_later(runtime_.out_channels, outputs_);
    for (const int descriptor : inheritable_descriptors()) close_if_later(descriptor);
  }

  SavedFiles(const SavedFiles&) = delete;
  SavedFiles& operator=(const SavedFiles&) = delete;

 private:
  template <class Kind>
  void close_later(ChannelTable<Kind>& table, const std::vector<int64_t>& earlier) const {
    for (const int64_t handle : table.handles()) {
      if (!is_among(earlier, handle)) close_if_later(table.release(handle)->descriptor());
    }
  }

  void close_if_later(int descriptor) const {
    if (descriptor > STDERR_FILENO && !is_among(descriptors_, descriptor)) ::close(descriptor);
  }

  Runtime& runtime_;
  std::vector<int64_t> inputs_;
  std::vector<int64_t> outputs_;
  std::vector<int> descriptors_;
};

class SavedSettings {
 public:
  SavedSettings(Runtime& runtime, std::vector<std::string> command_line)
      : runtime_(runtime),
        arguments_(std::exchange(runtime.arguments, std::move(command_line))),
        last_words_(runtime.heap, *runtime.last_words) {
    runtime.last_words.set(Value::unit());
    ::umask(creation_mask_);
  }

  ~SavedSettings() {
    if (!supervising) return;
    runtime_.arguments = std::move(arguments_);
    runtime_.last_words.set(*last_words_);
    ::umask(creation_mask_);
    if (::fchdir(folder_) != 0) std::perror("Cannot return to the working folder");
    ::close(folder_);
  }

  SavedSettings(const SavedSettings&) = delete;
  SavedSettings& operator=(const SavedSettings&) = delete;

 private:
  Runtime& runtime_;
  std::vector<std::string> arguments_;
  Root last_words_;
  int folder_ = ::open(".", O_PATH | O_DIRECTORY | O_CLOEXEC);
  mode_t creation_mask_ = ::umask(0);
};

// As report::finish does for a process. False if some output was lost, which has then been said.
bool deliver_output(Runtime& runtime) {
  const Value last_words = *runtime.last_words;
  runtime.last_words.set(Value::unit());
  if (!last_words.is_int()) runtime.call_back(last_words);
  runtime.exit_status.reset();
  const std::optional<std::string> loss = flush_channels(runtime);
  if (loss) report_loss("output", *loss);
  // Not every runtime has the graphics library.
  const Primitive* const close_graph = find_primitive("graphics_close");
  const Value unit = Value::unit();
  if (close_graph == nullptr || close_graph->function(runtime, &unit) == unit) return !loss;
  report_loss("the picture", describe_exception(runtime.statics, runtime.raised));
  return false;
}

// The result is the primitive's. In a forked child it ends the process, whatever the closure did.
Value run_program(Runtime& runtime, Value closure) {
  const bool raised = !runtime.call_back(closure) && !runtime.exit_status;
  const Root exception(runtime.heap, raised ? runtime.raised : Value::unit());
  int status = std::exchange(runtime.exit_status, std::nullopt).value_or(0);
  if (!deliver_output(runtime) && status == 0) status = kFailedStatus;
  runtime.raised = *exception;
  if (supervising) return raised ? Value::none() : Value::integer(status);
  if (raised) report_uncaught(describe_exception(runtime.statics, *exception));
  runtime.exit_status = raised ? kFailedStatus : status;
  return Value::none();
}

struct Supervising {
  Supervising() { supervising = true; }
  ~Supervising() { supervising = false; }
  Supervising(const Supervising&) = delete;
  Supervising& operator=(const Supervising&) = delete;
};

Value supervise(Runtime& runtime, const Root& words, const Root& closure) {
  if (supervising) raise_invalid_argument("supervise");
  std::vector<std::string> command_line;
  for (const Value word : words->fields()) command_line.emplace_back(word.text());
  const Supervising period;
  const SavedSignals saved_signals(runtime);
  const SavedFiles saved_files(runtime);
  const SavedSettings saved_settings(runtime, std::move(command_line));
  return run_program(runtime, *closure);
}

// An interrupt that was noted for the earlier treatment is dropped.
void forget_interrupt(Runtime& runtime) {
  signals.handled &= ~Signals::only(SIGINT);
  signals.arrived &= ~Signals::only(SIGINT);
  runtime.take_interrupt();
  runtime.review_signals();
}

// The engine's two ways to answer SIGINT.
void (*raise_break_soon)(int) = nullptr;
void (*call_handler_soon)(int) = nullptr;

// A primitive that never ends gives the handler no chance to run, but may give way to Break.
void on_interrupt(int number) {
  const uint64_t bit = Signals::only(number);
  const bool is_second = (signals.arrived.fetch_and(~bit) & bit) != 0;
  (is_second ? raise_break_soon : call_handler_soon)(number);
}

void divert_interrupts(Runtime& runtime, const Root& handler) {
  const BlockedSignals blocked;
  forget_interrupt(runtime);
  runtime.catch_break(true);
  if (handler->is_int()) return;
  struct sigaction action {};
  sigaction(SIGINT, nullptr, &action);
  raise_break_soon = action.sa_handler;
  install_handler(runtime, SIGINT, handler);
  sigaction(SIGINT, nullptr, &action);
  call_handler_soon = std::exchange(action.sa_handler, on_interrupt);
  sigaction(SIGINT, &action, nullptr);
}

void exchange_input(Runtime& runtime, InChannel& channel) {
  runtime.in_channels.at(STDIN_FILENO).exchange(channel);
}

void exchange_output(Runtime& runtime, OutChannel& channel) {
  runtime.out_channels.at(STDOUT_FILENO).exchange(channel);
}

bool is_in_supervision(Unit /*unit*/) { return supervising; }

bool ends_line(OutChannel& channel) { return channel.ends_line(); }

}  // namespace

bool is_supervised() { return supervising; }

// Ctrl-C reaches every process of the terminal's group, and must not start a second debugger.
void leave_supervision(Runtime& runtime) {
  if (!std::exchange(supervising, false)) return;
  runtime.interactive = false;
  runtime.catch_break(false);
  forget_interrupt(runtime);
}

std::span<const Primitive> supervision_primitives() {
  static constexpr std::array kTable{
      primitive<supervise>("supervise"),
      primitive<is_in_supervision>("is_supervised"),
      primitive<divert_interrupts>("divert_interrupts"),
      primitive<exchange_input>("exchange_input"),
      primitive<exchange_output>("exchange_output"),
      primitive<ends_line>("ends_line"),
  };
  return kTable;
}

}  // namespace zinc
