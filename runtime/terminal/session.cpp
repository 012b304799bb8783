// Signals are blocked and read from a descriptor, so each is served between two keys, with the
// terminal put back first, and none can slip in just before a wait.
#include "runtime/terminal/session.hpp"

#include <poll.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <string_view>

namespace zinc::terminal {
namespace {

sigset_t set_of(std::initializer_list<int> signals) {
  sigset_t set;
  sigemptyset(&set);
  for (const int number : signals) sigaddset(&set, number);
  return set;
}

// Lets a blocked signal have its usual effect.
void deliver(int number) {
  const sigset_t only = set_of({number});
  std::raise(number);
  sigprocmask(SIG_UNBLOCK, &only, nullptr);
  sigprocmask(SIG_BLOCK, &only, nullptr);
}

bool knows_escapes(EditLine* line) {
  const char* name = nullptr;
  return el_get(line, EL_TERMINAL, &name) == 0 && name != nullptr &&
         std::string_view(name) != "dumb";
}

}  // namespace

SavedModes::SavedModes() : is_known_(tcgetattr(STDIN_FILENO, &modes_) == 0) {}

void SavedModes::restore() const {
  if (is_known_) tcsetattr(STDIN_FILENO, TCSANOW, &modes_);
}

Session::Session(EditLine* line, std::function<bool()> take_interrupt)
    : line_(line), take_interrupt_(std::move(take_interrupt)) {
  const sigset_t served = set_of({SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGTSTP, SIGCONT, SIGWINCH});
  signals_ = signalfd(-1, &served, SFD_CLOEXEC | SFD_NONBLOCK);
  sigprocmask(SIG_BLOCK, signals_ < 0 ? nullptr : &served, &mask_before_);
  interrupted_ = take_interrupt_();
  int enabled = 0;
  el_get(line_, EL_EDITMODE, &enabled);
  editing_ = enabled != 0 && isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
  // libedit would show the prompt first, and a Ctrl-D typed in between would be lost.
  enter();
}

Session::~Session() {
  leave();
  if (signals_ >= 0) close(signals_);
  sigprocmask(SIG_SETMASK, &mask_before_, nullptr);
}

void Session::enter() {
  if (!editing_) return;
  el_resize(line_);
  el_set(line_, EL_PREP_TERM, 1);
}

void Session::leave() {
  bracket_pastes(false);
  if (editing_) el_set(line_, EL_PREP_TERM, 0);
  std::fflush(stdout);
  found_.restore();
}

void Session::bracket_pastes(bool wanted) {
  if (wanted == bracketing_ || !editing_ || !knows_escapes(line_)) return;
  bracketing_ = wanted;
  std::fputs(wanted ? "\033[?2004h" : "\033[?2004l", stdout);
  std::fflush(stdout);
}

void Session::serve_signal() {
  signalfd_siginfo received{};
  if (read(signals_, &received, sizeof received) != sizeof received) return;
  const int number = static_cast<int>(received.ssi_signo);
  if (number == SIGWINCH) return el_resize(line_);
  leave();
  deliver(number);
  interrupted_ = take_interrupt_();
  if (interrupted_) return;
  enter();
  if (editing_ && number == SIGCONT) el_set(line_, EL_REFRESH);
}

bool Session::is_input_waiting() {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, 0) > 0;
}

std::optional<char> Session::read_byte() {
  while (!interrupted_) {
    bracket_pastes(true);
    std::array<pollfd, 2> sources{{{signals_, POLLIN, 0}, {STDIN_FILENO, POLLIN, 0}}};
    if (poll(sources.data(), sources.size(), -1) < 0 && errno != EINTR) break;
    if (sources[0].revents != 0) {
      serve_signal();
    } else if (sources[1].revents != 0) {
      char byte = 0;
      const ssize_t count = read(STDIN_FILENO, &byte, 1);
      if (count == 1) return byte;
      if (count == 0 || (errno != EINTR && errno != EAGAIN)) break;
    } else {
      interrupted_ = take_interrupt_();
    }
  }
  return std::nullopt;
}

}  // namespace zinc::terminal
