#include "runtime/engine/interrupts.hpp"

#include <optional>

#include "runtime/primitives/stoppable.hpp"

namespace zinc::engine {
namespace {

Interrupts* volatile listener = nullptr;

class SignalBlock {
 public:
  SignalBlock() {
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    sigprocmask(SIG_BLOCK, &interrupt, &before_);
  }
  ~SignalBlock() { sigprocmask(SIG_SETMASK, &before_, nullptr); }
  SignalBlock(const SignalBlock&) = delete;
  SignalBlock& operator=(const SignalBlock&) = delete;

 private:
  sigset_t before_{};
};

}  // namespace

Interrupts::~Interrupts() {
  if (listener == this) catch_signal(false);
  if (pending_ != 0) stop_walks(false);
}

void Interrupts::on_signal(int /*signal*/) {
  Interrupts& self = *listener;
  self.pending_ = 1;
  stop_walks(true);
  for (const Watched& watched : self.watched_) *watched.place = self.interrupt_handler_;
}

void Interrupts::watch(std::span<Word* const> places) {
  std::optional<SignalBlock> block;
  if (listener == this) block.emplace();
  for (Word* place : places) watched_.push_back({place, *place});
  if (listener == this && pending_ != 0) on_signal(SIGINT);
}

void Interrupts::serve(Runtime& runtime) {
  runtime.catch_break = [this](bool on) { catch_signal(on); };
  runtime.take_interrupt = [this] { return take(); };
}

// Without SA_RESTART, so that a blocked read gives up and its primitive can raise Break.
void Interrupts::catch_signal(bool on) {
  const SignalBlock block;
  struct sigaction action {};
  action.sa_handler = on ? on_signal : SIG_DFL;
  sigaction(SIGINT, &action, nullptr);
  listener = on ? this : nullptr;
}

bool Interrupts::take() {
  if (pending_ == 0) return false;
  const SignalBlock block;
  for (const Watched& watched : watched_) *watched.place = watched.handler;
  stop_walks(false);
  pending_ = 0;
  return true;
}

}  // namespace zinc::engine
