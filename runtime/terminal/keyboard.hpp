// From the terminal's bytes to the keys that libedit is given. Pastes are entered as text, a line
// at a time, and escape sequences that mean nothing to it are left out.
#pragma once

#include <deque>
#include <set>
#include <string>

#include "runtime/terminal/session.hpp"

namespace zinc::terminal {

class Keyboard {
 public:
  Keyboard() = default;
  // With the sequences that `bind_keys` gave.
  Keyboard(std::set<std::wstring> known, bool is_vi) : known_(std::move(known)), is_vi_(is_vi) {}

  // Nothing at the end of the input, or after an interrupt.
  std::optional<wchar_t> next_key(Session& session);

  // Forgets what has been read and not yet given.
  void discard();

 private:
  std::optional<wchar_t> read_character(Session& session);
  [[nodiscard]] bool has_more() const;
  void read_escape(Session& session);
  std::wstring read_sequence(Session& session, wchar_t opener);
  void skip_string(Session& session);
  void read_paste(Session& session);
  void add_text(wchar_t c);

  std::set<std::wstring> known_;
  bool is_vi_ = false;
  bool is_quoting_ = false;   // after Ctrl-V
  std::wstring unread_;       // characters that were read too soon
  std::deque<wchar_t> keys_;  // ready for libedit
};

}  // namespace zinc::terminal
