// The program's side of a window: it starts the process, marks strokes, and receives events.
#pragma once

#include <array>
#include <optional>

#include "runtime/libraries/graphics/shared.hpp"
#include "runtime/primitives/files.hpp"

namespace zinc::graphics {

class Window {
 public:
  // Returns when the window is on the screen.
  Window(const Geometry& geometry, const InterruptPoll& interrupted);
  ~Window();
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  // Follows a change of size. False once the window has been closed. A window that was killed
  // leaves no news, so the pipe is tried now and then.
  bool is_open() { return (!shared_->news && ++calls_ % 1024 != 0) || catch_up(); }
  bool catch_up();

  // The canvas is as large as the window has ever been.
  [[nodiscard]] Canvas canvas() const { return canvas_; }
  [[nodiscard]] Size size() const { return size_; }

  void begin_stroke(Effect effect);
  void end_stroke();
  void ring(int64_t hertz, int64_t milliseconds);

  // As graphics.wait_next_event, for the kinds whose bits are set. Nothing if the window closes.
  std::optional<Event> next_event(unsigned kinds, const InterruptPoll& interrupted);

 private:
  // Keeps the oldest events, when more come than it holds.
  class Queue {
   public:
    [[nodiscard]] bool empty() const { return first_ == end_; }
    [[nodiscard]] const Event& front() const { return events_[first_]; }
    Event pop() { return events_[first_++]; }
    void push(const Event& event) {
      if (static_cast<uint8_t>(end_ + 1) != first_) events_[end_++] = event;
    }
    void clear() { first_ = end_; }

   private:
    std::array<Event, 256> events_;
    uint8_t first_ = 0;
    uint8_t end_ = 0;
  };

  void grow(Size size);
  int start_process();
  std::optional<Event> receive();
  std::optional<Event> await(const InterruptPoll& interrupted);
  std::optional<Event> await_one_of(unsigned kinds, const InterruptPoll& interrupted);

  Descriptor memory_;
  Mapping<Shared> shared_;
  Mapping<Pixel> pixels_;
  std::optional<Descriptor> events_;
  Canvas canvas_{};
  Size size_;
  Effect last_effect_ = Effect::Wipe;
  unsigned calls_ = 0;
  bool closed_ = false;
  Queue keys_;
  Queue clicks_;
  double last_mouse_event_ = 0;  // when a wait last returned one, in seconds
};

}  // namespace zinc::graphics
