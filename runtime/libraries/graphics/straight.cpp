// Thin lines and polygons, in exact integer arithmetic. A difference of coordinates fits in 64
// bits, and a product of two differences in 128.
#include <cstdlib>
#include <utility>
#include <vector>

#include "runtime/libraries/graphics/shapes.hpp"

namespace zinc::graphics {
namespace {

using Wide = __int128;

// One coordinate of a line, and what it means in memory.
struct Axis {
  int64_t from;
  int64_t to;
  int64_t size;
  int64_t stride;
};

// Bresenham's algorithm, begun at the first step that lies on the canvas. It always walks up the
// longer axis, so a line takes the same pixels from either end.
void walk(Pixel* pixels, Axis major, Axis minor, Pixel colour) {
  if (major.from > major.to) {
    std::swap(major.from, major.to);
    std::swap(minor.from, minor.to);
  }
  const auto [begin, end] = Range{major.from, major.to + 1}.within(major.size);
  if (begin >= end) return;
  const uint64_t run = std::max<int64_t>(major.to - major.from, 1);
  const uint64_t rise = std::abs(minor.to - minor.from);
  const int64_t direction = minor.to < minor.from ? -1 : 1;
  const Wide skipped = Wide{begin - major.from} * rise + run / 2;
  int64_t across = minor.from + direction * static_cast<int64_t>(skipped / run);
  auto error = static_cast<uint64_t>(skipped % run);
  for (int64_t along = begin; along < end; ++along) {
    if (across >= 0 && across < minor.size) {
      pixels[along * major.stride + across * minor.stride] = colour;
    }
    error += rise;
    const bool carry = error >= run;
    error -= carry ? run : 0;
    across += carry ? direction : 0;
  }
}

// The first column at or to the right of the edge, in a row that it crosses.
int64_t crossing(Point low, Point high, int64_t y) {
  const Wide product = Wide{high.x - low.x} * (y - low.y);
  const int64_t rise = high.y - low.y;
  // Division rounds towards zero, which is upward already for a negative product.
  return low.x + static_cast<int64_t>((product > 0 ? product + rise - 1 : product) / rise);
}

}  // namespace

void draw_line(const Canvas& canvas, Point from, Point to, Pen pen) {
  if (pen.width > 1) return draw_wide_line(canvas, from, to, pen);
  Axis major{from.x, to.x, canvas.width, 1};
  Axis minor{from.y, to.y, canvas.height, canvas.width};
  if (std::abs(to.x - from.x) < std::abs(to.y - from.y)) std::swap(major, minor);
  walk(canvas.pixels, major, minor, pen.colour);
}

void fill_polygon(const Canvas& canvas, std::span<const Point> corners, Pixel colour) {
  Range rows{canvas.height, 0};
  for (const Point corner : corners) {
    rows = {std::min(rows.begin, corner.y + 1), std::max(rows.end, corner.y + 1)};
  }
  rows = rows.within(canvas.height);
  std::vector<int64_t> crossings;
  for (int64_t y = rows.begin; y < rows.end; ++y) {
    crossings.clear();
    Point last = corners.back();
    for (const Point next : corners) {
      if (last.y < y && y <= next.y) crossings.push_back(crossing(last, next, y));
      if (next.y < y && y <= last.y) crossings.push_back(crossing(next, last, y));
      last = next;
    }
    std::sort(crossings.begin(), crossings.end());
    for (size_t i = 0; i < crossings.size(); i += 2) {
      canvas.fill_row(y, {crossings[i], crossings[i + 1]}, colour);
    }
  }
}

}  // namespace zinc::graphics
