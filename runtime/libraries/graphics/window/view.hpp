// An X window that shows a picture at its bottom left. The X server holds a copy of the picture, so
// that only rows which change are sent, and each new picture appears in one step.
#pragma once

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include "runtime/libraries/graphics/window/pacer.hpp"

namespace zinc::graphics {

class View {
 public:
  View(Display* display, const XVisualInfo& visual, const Geometry& geometry);

  [[nodiscard]] ::Window window() const { return window_; }
  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] bool asks_to_close(const XClientMessageEvent& message) const;

  // Leaves the previous picture in its argument.
  void show(Picture& picture);
  void resize(Size size);
  void repaint() { paint({0, picture_.size.height}); }

 private:
  void upload(Range rows);
  void paint(Range rows);
  [[nodiscard]] unsigned long device_colour(Pixel pixel) const;

  Display* display_;
  XVisualInfo visual_;
  Size size_;
  ::Window window_;
  GC context_;
  Atom close_message_;
  Pixmap copy_ = 0;
  Picture picture_;
};

}  // namespace zinc::graphics
