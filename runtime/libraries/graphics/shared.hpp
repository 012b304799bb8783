// What a program and its window share. The window is a process of its own (window/main.cpp), so it
// stays painted whatever the program does, and the runtime needs no X library.
//
// The window's standard input is a file in memory: a Shared, then from kPixelsOffset the canvas,
// and then a frame of the same size. Its standard output is a pipe of Events. Each process learns
// that the other has gone when the other end of the pipe closes.
#pragma once

#include <sys/mman.h>

#include <atomic>

#include "runtime/libraries/graphics/canvas.hpp"

namespace zinc::graphics {

struct alignas(8) Place {
  int32_t x;
  int32_t y;
};

struct Geometry {
  Size size{600, 450};
  bool placed = false;
  // From the screen's left and top edges, or else from the opposite ones.
  Place offset{};
  bool from_right = false;
  bool from_bottom = false;
};

struct Event {
  // The first five are the constructors of graphics.event.
  enum class Kind : uint8_t {
    ButtonDown,
    ButtonUp,
    Key,
    Motion,
    Poll,
    Ready,
    NoDisplay,
    NoColours
  };

  Kind kind = Kind::Poll;
  bool button = false;
  bool has_key = false;
  uint8_t key = 0;
  Place mouse{};
};

// Whether a set of kinds, with a bit for each, has this one.
inline bool asks(unsigned kinds, Event::Kind kind) {
  return (kinds >> static_cast<int>(kind) & 1) != 0;
}

// What a stroke, which is one call that draws, does to the picture. All but the first suggest that
// the picture was complete, and that the next one of an animation begins (window/pacer.hpp).
enum class Effect : uint8_t {
  Paint,
  Erase,  // draws in the colour of the last Wipe
  Cover,  // draws an image over the whole window
  Wipe,   // fills the whole window
  Never,
};

struct Shared {
  // Written by the program before the window starts.
  Geometry geometry;
  int program;  // its process

  // Written by the program.
  std::atomic<Size> canvas_size;     // never shrinks
  std::atomic<uint64_t> strokes;     // counts beginnings and ends, so it is odd during a stroke
  std::atomic<uint64_t> last_wipe;   // `strokes` at the end of the last Cover or Wipe
  std::atomic<uint64_t> last_frame;  // `strokes` when the frame was copied from the canvas
  std::atomic<bool> wants_motion;
  std::atomic<bool> dismissed;

  // Written by the window.
  std::atomic<Size> window_size;
  std::atomic<Place> mouse;
  std::atomic<bool> button;

  // Set by one side, and reset by the other when it has acted.
  std::atomic<Effect> frame_before{Effect::Never};  // copy a frame before this effect or a greater
  std::atomic<bool> news;                           // the window has a new size, or has closed
  std::atomic<int> bell_hertz;
  std::atomic<int> bell_milliseconds;
};

inline constexpr size_t kPixelsOffset = size_t{1} << 16;  // a multiple of any page size

inline size_t pixel_bytes(Size size) { return 2 * size.area() * sizeof(Pixel); }

// A part of that file.
template <class Item>
class Mapping {
 public:
  Mapping() = default;
  ~Mapping() { release(); }
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;

  // If this fails, the part mapped before stays.
  [[nodiscard]] bool map(int file, size_t offset, size_t bytes) {
    void* const start = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, offset);
    if (start == MAP_FAILED) return false;
    release();
    start_ = static_cast<Item*>(start);
    bytes_ = bytes;
    return true;
  }
  [[nodiscard]] Item* get() const { return start_; }
  Item* operator->() const { return start_; }

 private:
  void release() {
    if (start_ != nullptr) ::munmap(start_, bytes_);
  }

  Item* start_ = nullptr;
  size_t bytes_ = 0;
};

}  // namespace zinc::graphics
