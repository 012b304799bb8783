// The terminal, for as long as one line is edited. Before and after, and while the process is
// stopped, it has the modes that it was found with, and does not bracket pastes.
#pragma once

#include <histedit.h>
#include <termios.h>

#include <csignal>
#include <functional>
#include <optional>

namespace zinc::terminal {

// Puts back the modes of the terminal. libedit alone would leave those that it thinks sane.
class SavedModes {
 public:
  SavedModes();
  ~SavedModes() { restore(); }
  SavedModes(const SavedModes&) = delete;
  SavedModes& operator=(const SavedModes&) = delete;

  void restore() const;

 private:
  termios modes_{};
  bool is_known_;
};

class Session {
 public:
  // The function says whether the program has received an interrupt.
  Session(EditLine* line, std::function<bool()> take_interrupt);
  ~Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  // Nothing at the end of the input, or once interrupted. It never reads ahead: what follows the
  // line belongs to the phrase that is about to run.
  std::optional<char> read_byte();
  [[nodiscard]] static bool is_input_waiting();
  [[nodiscard]] bool was_interrupted() const { return interrupted_; }

  // False if libedit only collects a line, which the terminal's driver has edited.
  [[nodiscard]] bool is_editing() const { return editing_; }

  void bracket_pastes(bool wanted);

 private:
  void enter();
  void leave();
  void serve_signal();

  EditLine* line_;
  std::function<bool()> take_interrupt_;
  SavedModes found_;
  sigset_t mask_before_{};
  int signals_ = -1;
  bool editing_ = false;
  bool bracketing_ = false;
  bool interrupted_ = false;
};

}  // namespace zinc::terminal
