// Turns SIGINT into the exception Break, at no cost until it comes. Every loop passes a function's
// entry or the target of a backward jump; the signal handler overwrites the handler words there.
// Native code has one word overwritten: its stack limit. Comparisons have another (stoppable.hpp).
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
  // Lets the primitives turn catching on and off, and take an interrupt.
  void serve(Runtime& runtime);
  // Whether a signal came since the last call. Puts the code back as it was.
  bool take();

 private:
  struct Watched {
    volatile Word* place;
    Word handler;
  };

  void catch_signal(bool on);
  static void on_signal(int signal);

  Word interrupt_handler_;
  std::vector<Watched> watched_;
  volatile std::sig_atomic_t pending_ = 0;
};

}  // namespace zinc::engine
