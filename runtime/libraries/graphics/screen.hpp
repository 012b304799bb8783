// The one screen of a program: a window, or a canvas in memory, as ZINC_GRAPHICS says.
#pragma once

#include <string>
#include <vector>

#include "runtime/libraries/graphics/fonts.hpp"
#include "runtime/libraries/graphics/shapes.hpp"
#include "runtime/libraries/graphics/window.hpp"

namespace zinc::graphics {

class Screen {
 public:
  Screen(const Geometry& geometry, const InterruptPoll& interrupted);

  [[nodiscard]] Canvas canvas() const { return window ? window->canvas() : canvas_; }
  [[nodiscard]] Size size() const { return window ? window->size() : size_; }
  [[nodiscard]] bool is_covered_by(Range columns, Range rows) const {
    return columns.begin <= 0 && rows.begin <= 0 && columns.end >= size().width &&
           rows.end >= size().height;
  }

  // All drawing goes through these three, so that the window knows of it.
  template <class Draw>
  void stroke(Effect effect, Draw draw) {
    if (window) window->begin_stroke(effect);
    draw(canvas());
    if (window) window->end_stroke();
  }
  template <class Draw>
  void stroke_with_pen(Draw draw) {
    stroke(pen.colour == backdrop_ ? Effect::Erase : Effect::Paint, draw);
  }
  void wipe(Range columns, Range rows, Pixel colour);
  void clear() { wipe({0, kMaxSide}, {0, kMaxSide}, kWhite); }

  // Writes the picture, if it is to go to a file.
  void save() const;

  Pen pen;
  const Font* font = &default_font();
  std::optional<Window> window;

 private:
  Size size_;
  Pixel backdrop_ = kWhite;
  std::vector<Pixel> memory_;
  Canvas canvas_{};
  std::string file_;
  int process_;
};

void open_screen(std::string_view geometry, const InterruptPoll& interrupted);
void close_screen();

// Raises Graphic_failure if none is open, or if the user has just closed its window.
Screen& screen();

Event next_event(unsigned kinds, const InterruptPoll& interrupted);

}  // namespace zinc::graphics
