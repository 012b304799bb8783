// Pixels in memory. Coordinates are any integers of 63 bits: everything is clipped before it is
// drawn, so the work depends on the size of the canvas and not on that of the shape.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cwchar>

namespace zinc::graphics {

using Pixel = uint32_t;  // 0xRRGGBB

inline constexpr Pixel kWhite = 0xFFFFFF;
inline constexpr Pixel kTransparent = 0xFFFFFFFF;  // in images only

// The longest side of a window, and its greatest area.
inline constexpr int32_t kMaxSide = 16384;
inline constexpr size_t kMaxArea = size_t{1} << 26;

struct alignas(8) Size {
  int32_t width;
  int32_t height;

  [[nodiscard]] size_t area() const { return static_cast<size_t>(width) * height; }
  friend bool operator==(Size, Size) = default;
};

struct Point {
  int64_t x;
  int64_t y;
};

// From `begin` up to, but without, `end`.
struct Range {
  int64_t begin;
  int64_t end;

  [[nodiscard]] Range within(int64_t size) const {
    return {std::clamp<int64_t>(begin, 0, size), std::clamp<int64_t>(end, 0, size)};
  }
};

// A view of a window's pixels or of an image's. Row 0 is the bottom one.
struct Canvas {
  Pixel* pixels;
  int64_t width;
  int64_t height;

  [[nodiscard]] Pixel* row(int64_t y) const { return pixels + y * width; }
  [[nodiscard]] bool holds(Point point) const {
    return point.x >= 0 && point.x < width && point.y >= 0 && point.y < height;
  }
  void plot(Point point, Pixel colour) const {
    if (holds(point)) row(point.y)[point.x] = colour;
  }
  // The row must exist. The C library's wmemset stores whole vectors.
  void fill_row(int64_t y, Range columns, Pixel colour) const {
    static_assert(sizeof(wchar_t) == sizeof(Pixel));
    const auto [begin, end] = columns.within(width);
    if (begin >= end) return;
    std::wmemset(reinterpret_cast<wchar_t*>(row(y) + begin), static_cast<wchar_t>(colour),
                 end - begin);
  }
  void fill(Range columns, Range rows, Pixel colour) const {
    const auto [begin, end] = rows.within(height);
    for (int64_t y = begin; y < end; ++y) fill_row(y, columns, colour);
  }
  void clear() const { fill({0, width}, {0, height}, kWhite); }

  // Calls `visit` with each pixel of this canvas that the image covers when its bottom left corner
  // is at `corner`, and with the image's pixel there.
  template <class Visit>
  void overlap(const Canvas& image, Point corner, Visit visit) const {
    const Range columns = Range{corner.x, corner.x + image.width}.within(width);
    const Range rows = Range{corner.y, corner.y + image.height}.within(height);
    for (int64_t y = rows.begin; y < rows.end; ++y) {
      Pixel* const mine = row(y);
      Pixel* const theirs = image.row(y - corner.y);
      for (int64_t x = columns.begin; x < columns.end; ++x) visit(mine[x], theirs[x - corner.x]);
    }
  }
};

}  // namespace zinc::graphics
