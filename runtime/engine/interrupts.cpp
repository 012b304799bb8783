#include "runtime/engine/interrupts.hpp"

#include <optional>

#include "runtime/primitives/signals.hpp"
#include "runtime/primitives/stoppable.hpp"

namespace zinc::engine {
namespace {

Interrupts* volatile listener = nullptr;

}  // namespace

Interrupts::~Interrupts() {
  if (listener == this) {
    catch_break(false);
    for (uint64_t left = signals.handled; left != 0; left &= left - 1) {
      install(std::countr_zero(left), SIG_DFL);
    }
    listener = nullptr;
  }
  signals.arrived = signals.running = signals.handled = 0;
  signals.held = false;
  if (pending_ != 0) stop_walks(false);
}

void Interrupts::arm() {
  armed_ = 1;
  for (const Watched& watched : watched_) *watched.place = interrupt_handler_;
}

void Interrupts::review() {
  const BlockedSignals blocked;
  if (pending_ != 0 || signals.due() != 0) return arm();
  if (armed_ == 0) return;
  armed_ = 0;
  for (const Watched& watched : watched_) *watched.place = watched.handler;
}

void Interrupts::on_break(int /*number*/) {
  listener->pending_ = 1;
  stop_walks(true);
  listener->arm();
}

void Interrupts::on_handled(int number) {
  signals.arrived |= Signals::only(number);
  if (signals.due() != 0) listener->arm();
}

void Interrupts::watch(std::span<Word* const> places) {
  std::optional<BlockedSignals> blocked;
  if (listener == this) blocked.emplace();
  for (Word* place : places) watched_.push_back({place, *place});
  if (armed_ != 0) arm();
}

void Interrupts::change(const Word* place, Word value) {
  const BlockedSignals blocked;
  for (Watched& watched : watched_) {
    if (watched.place != place) continue;
    watched.handler = value;
    if (armed_ == 0) *watched.place = value;
  }
}

void Interrupts::serve(Runtime& runtime) {
  runtime.catch_break = [this](bool on) { catch_break(on); };
  runtime.take_interrupt = [this] { return take(); };
  runtime.catch_signal = [this](int number) { install(number, on_handled); };
  runtime.review_signals = [this] { review(); };
}

// Without SA_RESTART, so that a blocked read gives up and its primitive can raise Break.
void Interrupts::install(int number, void (*handler)(int)) {
  listener = this;
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(number, &action, nullptr);
}

void Interrupts::catch_break(bool on) { install(SIGINT, on ? on_break : SIG_DFL); }

bool Interrupts::take() {
  if (pending_ == 0) return false;
  const BlockedSignals blocked;
  stop_walks(false);
  pending_ = 0;
  review();
  return true;
}

}  // namespace zinc::engine
