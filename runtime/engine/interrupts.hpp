// Turns SIGINT into the exception Break, at no cost until it comes. Every loop passes a function's
// entry or the target of a backward jump; the signal handler overwrites the handler words there.
// Native code has one word overwritten: its stack limit. A comparison of cyclic data loops within a
// primitive, which passes none of those words, so the handler stops it by other means: see
// primitives/stoppable.hpp. A signal that the program handles (primitives/signals.hpp) stops the
// code as SIGINT does.
#pragma once

#include <csignal>
#include <vector>

#include "runtime/primitives/runtime.hpp"

namespace zinc::engine {

class Interrupts {
 public:
  explicit Interrupts(Word interrupt_handler) : interrupt_handler_(interrupt_handler) {}
  ~Interrupts();
  Interrupts(const Interrupts&) = delete;
  Interrupts& operator=(const Interrupts&) = delete;

  // Adds handler words to overwrite.
  void watch(std::span<Word* const> places);
  // Gives one of them a new value, for the times when it is not overwritten.
  void change(const Word* place, Word value);
  // Lets the primitives turn catching on and off, and take an interrupt.
  void serve(Runtime& runtime);
  // Whether SIGINT came since the last call. Puts the code back as it was, unless a handler is due.
  bool take();
  // Whether the words are overwritten.
  [[nodiscard]] bool is_armed() const { return armed_ != 0; }

 private:
  struct Watched {
    volatile Word* place;
    Word handler;
  };

  void catch_break(bool on);
  void install(int number, void (*handler)(int));
  void arm();
  void review();
  static void on_break(int number);
  static void on_handled(int number);

  Word interrupt_handler_;
  std::vector<Watched> watched_;
  volatile std::sig_atomic_t pending_ = 0;
  volatile std::sig_atomic_t armed_ = 0;
};

}  // namespace zinc::engine
