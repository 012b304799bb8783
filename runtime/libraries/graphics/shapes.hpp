// The rasteriser. A pixel is the point at its centre, and a filled shape takes the pixels that lie
// inside it, or on a left or top edge. So shapes that share an edge share no pixel and leave no
// gap.
#pragma once

#include <span>

#include "runtime/libraries/graphics/canvas.hpp"

namespace zinc::graphics {

struct Pen {
  Pixel colour = 0;
  int64_t width = 0;  // up to 1, lines are thin
};

// The part of an ellipse between two angles, in degrees; clockwise if `to` is the smaller.
struct Arc {
  Point centre;
  int64_t rx;
  int64_t ry;
  int64_t from;
  int64_t to;
};

void draw_line(const Canvas& canvas, Point from, Point to, Pen pen);
void draw_arc(const Canvas& canvas, const Arc& arc, Pen pen);
void fill_arc(const Canvas& canvas, const Arc& arc, Pixel colour);
// By the even-odd rule.
void fill_polygon(const Canvas& canvas, std::span<const Point> corners, Pixel colour);

// A line with round ends, whatever its width.
void draw_wide_line(const Canvas& canvas, Point from, Point to, Pen pen);

}  // namespace zinc::graphics
