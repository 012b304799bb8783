#include "runtime/libraries/graphics/window.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <new>
#include <vector>

#include "runtime/libraries/graphics/failure.hpp"

// The window's executable (embedded.S).
extern "C" const char zinc_window_start[], zinc_window_end[];

namespace zinc::graphics {
namespace {

// A wait that begins so soon after one that returned a mouse event continues it. Otherwise a
// program that draws between two waits would miss the end of a drag, or of a quick click.
constexpr double kSameWaitSeconds = 0.1;

[[noreturn]] void fail_to_open(const std::string& cause) {
  fail(cause + "; set ZINC_GRAPHICS=none to draw in memory, or ZINC_GRAPHICS=FILE.png for a file");
}

void require(bool succeeded) {
  if (!succeeded) fail_to_open(std::string("cannot make the window: ") + std::strerror(errno));
}

// Moves a new descriptor out of the way of the standard three, which the program may have closed.
int set_aside(int number) {
  require(number >= 0);
  const Descriptor original(number);
  const int copy = ::fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  require(copy >= 0);
  return copy;
}

// Linux 6.3 and later may be set to need MFD_EXEC, which earlier ones refuse.
int executable_memory_file() {
  constexpr unsigned kExecutable = 0x10;
  const int file = ::memfd_create("zinc-window", MFD_CLOEXEC | kExecutable);
  return set_aside(file >= 0 ? file : ::memfd_create("zinc-window", MFD_CLOEXEC));
}

double seconds_now() {
  timespec time{};
  ::clock_gettime(CLOCK_MONOTONIC, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

}  // namespace

Window::Window(const Geometry& geometry, const InterruptPoll& interrupted)
    : memory_(set_aside(::memfd_create("zinc-canvas", MFD_CLOEXEC))), size_(geometry.size) {
  const char* const display = std::getenv("DISPLAY");
  if (display == nullptr || *display == 0) fail_to_open("Cannot open display (DISPLAY is not set)");
  require(::ftruncate(memory_.number(), kPixelsOffset) == 0 &&
          shared_.map(memory_.number(), 0, sizeof(Shared)));
  new (shared_.get()) Shared{};
  shared_->geometry = geometry;
  shared_->program = ::getpid();
  shared_->window_size = size_;
  grow(size_);

  // The process forks at once and its first half ends, so the program is left with no child.
  const int process = start_process();
  while (::waitpid(process, nullptr, 0) < 0 && errno == EINTR) continue;
  const std::optional<Event> answer = await(interrupted);
  if (!answer) fail_to_open("the window did not start: it needs the library libX11.so.6");
  if (answer->kind == Event::Kind::Ready) return;
  fail_to_open(std::string("Cannot open display ") + display +
               (answer->kind == Event::Kind::NoColours ? " (it has no true colours)" : ""));
}

// A forked child that ends leaves its parent's window alone.
Window::~Window() {
  if (shared_->program == ::getpid()) shared_->dismissed = true;
}

int Window::start_process() {
  const Descriptor executable(executable_memory_file());
  const std::ptrdiff_t length = zinc_window_end - zinc_window_start;
  require(::write(executable.number(), zinc_window_start, length) == length);
  std::array<int, 2> ends{};
  require(::pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) == 0);
  const Descriptor output(set_aside(ends[1]));
  events_.emplace(set_aside(ends[0]));

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, memory_.number(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output.number(), STDOUT_FILENO);
  const std::string path = "/proc/self/fd/" + std::to_string(executable.number());
  std::string name = "zinc-window";
  const std::array<char*, 2> words{name.data(), nullptr};
  pid_t process = 0;
  const int error = ::posix_spawn(&process, path.c_str(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  errno = error;
  require(error == 0);
  return process;
}

void Window::grow(Size size) {
  std::vector<Pixel> kept(canvas_.pixels, canvas_.row(canvas_.height));
  const Canvas before{kept.data(), canvas_.width, canvas_.height};
  if (::ftruncate(memory_.number(), kPixelsOffset + pixel_bytes(size)) != 0 ||
      !pixels_.map(memory_.number(), kPixelsOffset, pixel_bytes(size))) {
    throw std::bad_alloc();
  }
  begin_stroke(Effect::Paint);
  shared_->last_frame = 0;
  canvas_ = {pixels_.get(), size.width, size.height};
  canvas_.clear();
  canvas_.overlap(before, {0, 0}, [](Pixel& now, Pixel then) { now = then; });
  shared_->canvas_size = size;
  end_stroke();
}

bool Window::catch_up() {
  shared_->news = false;
  while (const std::optional<Event> event = receive()) {
    if (event->kind == Event::Kind::Key) {
      keys_.push(*event);
    } else if (event->kind != Event::Kind::Motion) {
      clicks_.push(*event);
    }
  }
  const Size size = shared_->window_size;
  const Size held = shared_->canvas_size;
  const Size needed{std::max(size.width, held.width), std::max(size.height, held.height)};
  if (needed != held) grow(needed);
  size_ = size;
  return !closed_;
}

void Window::begin_stroke(Effect effect) {
  Shared& shared = *shared_.get();
  const uint64_t strokes = shared.strokes.load(std::memory_order_relaxed);
  // Several erasures in a row begin one picture. An image may be a whole picture by itself.
  const bool begins = effect > last_effect_ || (effect == Effect::Cover && last_effect_ == effect);
  if (begins && effect >= shared.frame_before) {
    std::copy(canvas_.pixels, canvas_.row(canvas_.height), canvas_.row(canvas_.height));
    shared.last_frame = strokes;
    shared.frame_before = Effect::Never;
  }
  last_effect_ = effect;
  if (effect >= Effect::Cover) shared.last_wipe = strokes + 2;
  shared.strokes.store(strokes + 1, std::memory_order_relaxed);
  std::atomic_thread_fence(std::memory_order_release);
}

// The count is made even, rather than raised by one, in case a forked child draws too.
void Window::end_stroke() {
  const uint64_t strokes = shared_->strokes.load(std::memory_order_relaxed);
  shared_->strokes.store((strokes | 1) + 1, std::memory_order_release);
}

void Window::ring(int64_t hertz, int64_t milliseconds) {
  shared_->bell_hertz = static_cast<int>(std::clamp<int64_t>(hertz, 0, INT16_MAX));
  shared_->bell_milliseconds = static_cast<int>(std::clamp<int64_t>(milliseconds, 0, INT16_MAX));
}

std::optional<Event> Window::receive() {
  Event event;
  const ssize_t count = ::read(events_->number(), &event, sizeof event);
  if (count == sizeof event) return event;
  if (count >= 0 || (errno != EAGAIN && errno != EINTR)) closed_ = true;
  return std::nullopt;
}

// The time limit catches an interrupt that comes just before poll is entered.
std::optional<Event> Window::await(const InterruptPoll& interrupted) {
  for (;;) {
    if (interrupted && interrupted()) raise_break();
    if (const std::optional<Event> event = receive(); event || closed_) return event;
    pollfd pipe{events_->number(), POLLIN, 0};
    ::poll(&pipe, 1, 200);
  }
}

std::optional<Event> Window::await_one_of(unsigned kinds, const InterruptPoll& interrupted) {
  if (seconds_now() - last_mouse_event_ > kSameWaitSeconds) clicks_.clear();
  // However the wait ends, motion must stop filling the pipe.
  const struct Listening {
    ~Listening() { wants_motion = false; }
    std::atomic<bool>& wants_motion;
  } listening{shared_->wants_motion};
  listening.wants_motion = asks(kinds, Event::Kind::Motion);
  for (;;) {
    const std::optional<Event> event = clicks_.empty() ? await(interrupted) : clicks_.pop();
    if (!event || asks(kinds, event->kind)) return event;
    if (event->kind == Event::Kind::Key) keys_.push(*event);
  }
}

std::optional<Event> Window::next_event(unsigned kinds, const InterruptPoll& interrupted) {
  if (!catch_up()) return std::nullopt;
  if (asks(kinds, Event::Kind::Poll)) {
    Event status = keys_.empty() ? Event() : keys_.front();
    status.mouse = shared_->mouse;
    status.button = shared_->button;
    return status;
  }
  if (asks(kinds, Event::Kind::Key) && !keys_.empty()) {
    Event status = keys_.pop();
    status.mouse = {-1, -1};
    status.button = false;
    return status;
  }
  const std::optional<Event> event = await_one_of(kinds, interrupted);
  last_mouse_event_ = event && !event->has_key ? seconds_now() : 0;
  return event;
}

}  // namespace zinc::graphics
