// The window of a program that draws: a small executable of its own, and the only part of ZINC that
// is linked with Xlib. ../shared.hpp says how the two talk.
#include <X11/keysym.h>
#include <poll.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <optional>

#include "runtime/libraries/graphics/window/view.hpp"

namespace zinc::graphics {
namespace {

constexpr int64_t kTickMilliseconds = 16;
// A window manager may keep a new window hidden. The program then starts without seeing it.
constexpr int64_t kLongestStart = 2000;

Mapping<Shared> shared;

// If the pipe is full, the program has long stopped listening, and the event is dropped.
void send(const Event& event) {
  [[maybe_unused]] const ssize_t count = ::write(STDOUT_FILENO, &event, sizeof event);
}

// The server frees all that the process held.
[[noreturn]] void leave() {
  ::close(STDOUT_FILENO);
  shared->news = true;
  std::_Exit(0);
}

std::optional<XVisualInfo> true_colour_visual(Display* display) {
  const int screen = DefaultScreen(display);
  XVisualInfo visual{};
  for (const int depth : {DefaultDepth(display, screen), 24}) {
    if (XMatchVisualInfo(display, screen, depth, TrueColor, &visual) != 0) return visual;
  }
  return std::nullopt;
}

// In Latin-1, whatever the locale.
std::optional<uint8_t> character(XKeyEvent& key) {
  std::array<char, 8> text{};
  KeySym symbol = 0;
  const int length = XLookupString(&key, text.data(), text.size(), &symbol, nullptr);
  if (symbol >= XK_nobreakspace && symbol <= XK_ydiaeresis) return symbol;
  if (length == 1) return text[0];
  return std::nullopt;
}

class Session {
 public:
  Session(Display* display, const XVisualInfo& visual)
      : display_(display),
        view_(display, visual, shared->geometry),
        pacer_(*shared.get(), STDIN_FILENO) {}

  [[noreturn]] void run() {
    const int64_t start = milliseconds();
    for (int64_t next_tick = start;;) {
      if (const int64_t now = milliseconds(); now >= next_tick) {
        next_tick = now + kTickMilliseconds;
        if (now - start > kLongestStart) announce();
        tick();
      }
      while (XPending(display_) > 0) {
        XEvent event;
        XNextEvent(display_, &event);
        handle(event);
      }
      // The pipe reports an error when its reader has gone.
      std::array<pollfd, 2> watched{
          {{ConnectionNumber(display_), POLLIN, 0}, {STDOUT_FILENO, 0, 0}}};
      ::poll(watched.data(), watched.size(), std::max<int64_t>(next_tick - milliseconds(), 0));
      if (watched[1].revents != 0 || shared->dismissed) leave();
    }
  }

 private:
  void tick() {
    if (pacer_.take(spare_)) view_.show(spare_);
    if (const int duration = shared->bell_milliseconds.exchange(0); duration > 0) ring(duration);
    find_mouse();
  }

  // Outside the window the mouse sends no events. The round trip also keeps us from sending
  // pictures faster than the server takes them.
  void find_mouse() {
    ::Window other = 0;
    Place on_screen{};
    Place place{};
    unsigned state = 0;
    XQueryPointer(display_, view_.window(), &other, &other, &on_screen.x, &on_screen.y, &place.x,
                  &place.y, &state);
    // Events that came meanwhile are older than this answer.
    if (!ready_ || XEventsQueued(display_, QueuedAlready) == 0) note_mouse(place.x, place.y, state);
  }

  void note_mouse(int x, int y, unsigned state) {
    shared->mouse = {x, view_.size().height - 1 - y};
    shared->button = (state & Button1Mask) != 0;
  }

  // The pitch and the duration are settings of the whole display, so they are put back.
  void ring(int duration) {
    const auto set_bell = [&](int hertz, int milliseconds) {
      XKeyboardControl bell{};
      bell.bell_pitch = hertz;
      bell.bell_duration = milliseconds;
      XChangeKeyboardControl(display_, KBBellPitch | KBBellDuration, &bell);
    };
    XKeyboardState before{};
    XGetKeyboardControl(display_, &before);
    set_bell(shared->bell_hertz, duration);
    XBell(display_, 0);
    set_bell(before.bell_pitch, before.bell_duration);
  }

  void announce() {
    if (ready_) return;
    find_mouse();
    ready_ = true;
    send({.kind = Event::Kind::Ready});
  }

  void report(Event event) {
    announce();
    event.mouse = shared->mouse;
    send(event);
  }

  void handle_key(XKeyEvent& key) {
    note_mouse(key.x, key.y, key.state);
    if (const std::optional<uint8_t> code = character(key)) {
      report({.kind = Event::Kind::Key, .button = shared->button, .has_key = true, .key = *code});
    }
  }

  // The state in the event is the one before it.
  void handle_button(const XButtonEvent& button) {
    const bool down = button.type == ButtonPress;
    const unsigned left = down ? Button1Mask : 0;
    note_mouse(button.x, button.y, button.button == Button1 ? left : button.state);
    report({.kind = down ? Event::Kind::ButtonDown : Event::Kind::ButtonUp, .button = down});
  }

  void handle(XEvent& event) {
    switch (event.type) {
      case Expose:
        if (event.xexpose.count > 0) return;
        view_.repaint();
        return announce();
      case ConfigureNotify: {
        const Size size{event.xconfigure.width, event.xconfigure.height};
        view_.resize(size);
        shared->window_size = {std::min(size.width, kMaxSide), std::min(size.height, kMaxSide)};
        shared->news = true;
        return;
      }
      case KeyPress:
        return handle_key(event.xkey);
      case ButtonPress:
      case ButtonRelease:
        return handle_button(event.xbutton);
      case MotionNotify:
        note_mouse(event.xmotion.x, event.xmotion.y, event.xmotion.state);
        if (shared->wants_motion) report({.kind = Event::Kind::Motion, .button = shared->button});
        return;
      case MappingNotify:
        XRefreshKeyboardMapping(&event.xmapping);
        return;
      case ClientMessage:
        if (view_.asks_to_close(event.xclient)) leave();
        return;
      case DestroyNotify:
        leave();
      default:
        return;
    }
  }

  Display* display_;
  View view_;
  Pacer pacer_;
  Picture spare_;
  bool ready_ = false;
};

[[noreturn]] void serve() {
  Display* const display = XOpenDisplay(nullptr);
  const auto visual = display == nullptr ? std::nullopt : true_colour_visual(display);
  if (!visual) {
    send({.kind = display == nullptr ? Event::Kind::NoDisplay : Event::Kind::NoColours});
    leave();
  }
  // Either means that the window or its server has gone.
  XSetErrorHandler([](Display* /*display*/, XErrorEvent* /*error*/) -> int { leave(); });
  XSetIOErrorHandler([](Display* /*display*/) -> int { leave(); });
  Session(display, *visual).run();
}

}  // namespace
}  // namespace zinc::graphics

int main(int /*argc*/, char** argv) {
  // Be no child of the program, which may wait for all of its own; hold none of its files open; and
  // stay when Ctrl-C is typed at its terminal.
  if (::fork() != 0) return 0;
  ::closefrom(STDERR_FILENO + 1);
  ::setsid();
  ::prctl(PR_SET_NAME, argv[0]);
  std::signal(SIGPIPE, SIG_IGN);
  if (!zinc::graphics::shared.map(STDIN_FILENO, 0, sizeof(zinc::graphics::Shared))) return 1;
  zinc::graphics::serve();
}
