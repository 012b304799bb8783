#include "runtime/libraries/graphics/screen.hpp"

#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <utility>

#include "runtime/libraries/graphics/failure.hpp"
#include "runtime/libraries/graphics/formats.hpp"
#include "runtime/primitives/fatal.hpp"

namespace zinc::graphics {
namespace {

// A plain pointer, so that a program which does not draw runs no constructor or destructor for it.
Screen* current = nullptr;

void discard() { delete std::exchange(current, nullptr); }

[[noreturn]] void fail_as_closed() {
  discard();
  fail("the window was closed");
}

// The file is fixed and its folder tried at the start: the program may change its folder, and
// should not learn only at its end that the picture has nowhere to go.
std::string picture_file(const std::string& name) {
  if (!name.ends_with(".png") && !name.ends_with(".PNG")) {
    fail("ZINC_GRAPHICS is " + name + ", but must be none or a file name that ends in .png");
  }
  const size_t base = name.rfind('/') + 1;
  std::array<char, PATH_MAX> folder{};
  if (::realpath((name.substr(0, base) + ".").c_str(), folder.data()) == nullptr ||
      ::access(folder.data(), W_OK) != 0) {
    fail("cannot write " + name + ": " + std::strerror(errno));
  }
  return folder.data() + ("/" + name.substr(base));
}

// Ends as the runtime does when a channel's output is lost.
void close_at_exit() {
  std::string problem;
  try {
    return close_screen();
  } catch (const Raise& raise) {
    problem = raise.argument.value_or("");
  } catch (const std::bad_alloc&) {
    problem = "out of memory";
  }
  report_loss("the picture", problem);
  std::_Exit(kFailedStatus);
}

}  // namespace

Screen::Screen(const Geometry& geometry, const InterruptPoll& interrupted)
    : size_(geometry.size), process_(::getpid()) {
  if (size_.width > kMaxSide || size_.height > kMaxSide || size_.area() > kMaxArea) {
    fail("the window is too large: at most " + std::to_string(kMaxSide) + " pixels a side, and " +
         std::to_string(kMaxArea) + " in all");
  }
  const char* const setting = std::getenv("ZINC_GRAPHICS");
  if (setting == nullptr || *setting == 0) {
    window.emplace(geometry, interrupted);
    return;
  }
  if (std::strcmp(setting, "none") != 0) file_ = picture_file(setting);
  memory_ = std::vector<Pixel>(size_.area(), kWhite);
  canvas_ = {memory_.data(), size_.width, size_.height};
}

void Screen::wipe(Range columns, Range rows, Pixel colour) {
  backdrop_ = colour;
  stroke(Effect::Wipe, [&](const Canvas& canvas) { canvas.fill(columns, rows, colour); });
}

// The picture belongs to the process that opened it, not to a forked child.
void Screen::save() const {
  if (file_.empty() || process_ != ::getpid()) return;
  const std::string bytes = encode_png(canvas_);
  try {
    write_whole_file(file_, bytes, 0666, nullptr);
  } catch (const Raise& raise) {
    fail("cannot write " + raise.argument.value_or(file_));
  }
}

void open_screen(std::string_view geometry, const InterruptPoll& interrupted) {
  if (current != nullptr && current->window && !current->window->catch_up()) discard();
  if (current != nullptr) return current->clear();
  [[maybe_unused]] static const int registered = std::atexit(close_at_exit);
  current = new Screen(parse_geometry(geometry), interrupted);
}

void close_screen() {
  const std::unique_ptr<Screen> closing(std::exchange(current, nullptr));
  if (closing) closing->save();
}

Screen& screen() {
  if (current == nullptr) fail("graphic screen not opened");
  if (current->window && !current->window->is_open()) fail_as_closed();
  return *current;
}

Event next_event(unsigned kinds, const InterruptPoll& interrupted) {
  std::optional<Window>& window = screen().window;
  if (!window) {
    if (asks(kinds, Event::Kind::Poll)) return {};
    fail("no event can come: with ZINC_GRAPHICS set, there is no window");
  }
  const std::optional<Event> event = window->next_event(kinds, interrupted);
  if (!event) fail_as_closed();
  return *event;
}

}  // namespace zinc::graphics
