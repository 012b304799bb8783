// Ellipses and wide lines, in floating point. Each filled shape is made of convex parts, and a
// convex part meets a row in one interval.
#include <cmath>
#include <limits>

#include "runtime/libraries/graphics/shapes.hpp"

namespace zinc::graphics {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr int64_t kTurn = 360;

// A pixel is tested a little to the right of its centre, and by far less below it. That puts left
// and top edges inside.
constexpr double kRightward = 0x1p-22;
constexpr double kDownward = 0x1p-30;

struct Vector {
  double x;
  double y;
};

Vector as_vector(Point point) {
  return {static_cast<double>(point.x), static_cast<double>(point.y)};
}

// Empty if low > high.
struct Interval {
  double low;
  double high;
};

constexpr Interval kNowhere{kInfinity, -kInfinity};
constexpr Interval kEverywhere{-kInfinity, kInfinity};

Interval meet(Interval a, Interval b) {
  const Interval both{std::max(a.low, b.low), std::min(a.high, b.high)};
  return both.low <= both.high ? both : kNowhere;
}

Interval hull(Interval a, Interval b) { return {std::min(a.low, b.low), std::max(a.high, b.high)}; }

// The x for which slope * x + offset lies within the bounds.
Interval solve(double slope, double offset, Interval bounds) {
  if (slope == 0) return bounds.low <= offset && offset <= bounds.high ? kEverywhere : kNowhere;
  const double a = (bounds.low - offset) / slope;
  const double b = (bounds.high - offset) / slope;
  return {std::min(a, b), std::max(a, b)};
}

// Where the row at height y meets an ellipse.
Interval chord(Vector centre, Vector radii, double y) {
  const double height = std::abs(y - centre.y);
  if (height >= radii.y) return kNowhere;
  const double half = radii.x / radii.y * std::sqrt((radii.y - height) * (radii.y + height));
  return {centre.x - half, centre.x + half};
}

// The integers of an interval, from 0 to size - 1.
Range integers(Interval interval, int64_t size) {
  const auto above = [&](double x) {
    const double near = std::clamp(x - kRightward, 0.0, static_cast<double>(size));
    const auto whole = static_cast<int64_t>(near);
    return static_cast<double>(whole) < near ? whole + 1 : whole;
  };
  return {above(interval.low), above(interval.high)};
}

// Fills the interval that `section` gives for each height.
template <class Section>
void fill_convex(const Canvas& canvas, Interval heights, Pixel colour, Section section) {
  const auto [begin, end] = integers({heights.low, heights.high + 1}, canvas.height);
  for (int64_t y = begin; y < end; ++y) {
    canvas.fill_row(y, integers(section(static_cast<double>(y) - kDownward), canvas.width), colour);
  }
}

// All that lies within half the pen's width of a segment: a disc at each end, and a band between.
void fill_capsule(const Canvas& canvas, Vector a, Vector b, Pen pen) {
  const double radius = static_cast<double>(pen.width) / 2;
  const Vector d{b.x - a.x, b.y - a.y};
  const double square = d.x * d.x + d.y * d.y;
  const double reach = radius * std::sqrt(square);
  const Interval heights{std::min(a.y, b.y) - radius, std::max(a.y, b.y) + radius};
  fill_convex(canvas, heights, pen.colour, [&](double y) {
    const Interval ends = hull(chord(a, {radius, radius}, y), chord(b, {radius, radius}, y));
    if (square == 0) return ends;
    const Interval band = meet(solve(d.x, d.y * (y - a.y), {0, square}),
                               solve(d.y, -d.x * (y - a.y), {-reach, reach}));
    return hull(ends, {a.x + band.low, a.x + band.high});
  });
}

// On the unit circle, and exact at right angles.
Vector direction(double degrees) {
  const auto exact = [](double x) { return std::abs(x) < 1e-14 ? 0 : x; };
  const double radians = degrees * (M_PI / 180);
  return {exact(std::cos(radians)), exact(std::sin(radians))};
}

// An arc that runs anticlockwise from `start`, by `sweep` degrees.
struct Sector {
  explicit Sector(const Arc& arc)
      : centre(as_vector(arc.centre)),
        radii(as_vector({arc.rx, arc.ry})),
        sweep(static_cast<double>(std::min(std::abs(arc.to - arc.from), kTurn))),
        start(static_cast<double>(std::min(arc.from, arc.to) % kTurn)),
        first(direction(start)),
        last(direction(start + sweep)) {}

  [[nodiscard]] Vector at(Vector unit) const {
    return {centre.x + radii.x * unit.x, centre.y + radii.y * unit.y};
  }
  [[nodiscard]] bool holds(Vector unit) const {
    if (sweep == kTurn) return true;
    const bool after_first = first.x * unit.y >= first.y * unit.x;
    const bool before_last = last.x * unit.y <= last.y * unit.x;
    return sweep <= 180 ? after_first && before_last : after_first || before_last;
  }

  Vector centre;
  Vector radii;
  double sweep;
  double start;
  Vector first;
  Vector last;
};

void plot_nearest(const Canvas& canvas, Vector place, Pixel colour) {
  const auto nearest = [](double x, int64_t size) {
    return x >= -0.5 && x < static_cast<double>(size) ? static_cast<int64_t>(std::floor(x + 0.5))
                                                      : -1;
  };
  canvas.plot({nearest(place.x, canvas.width), nearest(place.y, canvas.height)}, colour);
}

// Calls `visit` with the points of the unit circle that stand for the flat parts of an ellipse,
// whose slope is at most 1: two for each column of the canvas.
template <class Visit>
void trace_flat_parts(double centre, Vector radii, int64_t columns, Visit visit) {
  const double square = radii.x * radii.x;
  const double reach = std::floor(square / std::sqrt(square + radii.y * radii.y) + 0.5);
  const auto [begin, end] = integers({centre - reach, centre + reach + 1}, columns);
  for (int64_t x = begin; x < end; ++x) {
    const double u = radii.x == 0 ? 0 : (static_cast<double>(x) - centre) / radii.x;
    const double v = std::sqrt(std::max(1 - u * u, 0.0));
    visit(u, v);
    visit(u, -v);
  }
}

void draw_thin_arc(const Canvas& canvas, const Sector& sector, Pixel colour) {
  const auto plot = [&](double u, double v) {
    if (sector.holds({u, v})) plot_nearest(canvas, sector.at({u, v}), colour);
  };
  trace_flat_parts(sector.centre.x, sector.radii, canvas.width, plot);
  trace_flat_parts(sector.centre.y, {sector.radii.y, sector.radii.x}, canvas.height,
                   [&](double v, double u) { plot(u, v); });
  if (sector.sweep == kTurn) return;
  plot_nearest(canvas, sector.at(sector.first), colour);
  plot_nearest(canvas, sector.at(sector.last), colour);
}

// As chords, which stray less than a tenth of a pixel up to a radius of 300,000. Their number is a
// multiple of four, so that a whole ellipse is symmetric.
void draw_wide_arc(const Canvas& canvas, const Sector& sector, Pen pen) {
  const double wanted = sector.sweep * std::sqrt(std::max(sector.radii.x, sector.radii.y)) / 32;
  const int chords = 4 * static_cast<int>(std::min(wanted + 1, 1024.0));
  Vector from = sector.at(sector.first);
  for (int i = 1; i <= chords; ++i) {
    const Vector to = sector.at(direction(sector.start + sector.sweep * i / chords));
    fill_capsule(canvas, from, to, pen);
    from = to;
  }
}

}  // namespace

void draw_wide_line(const Canvas& canvas, Point from, Point to, Pen pen) {
  fill_capsule(canvas, as_vector(from), as_vector(to), pen);
}

void draw_arc(const Canvas& canvas, const Arc& arc, Pen pen) {
  if (arc.rx < 0 || arc.ry < 0 || (arc.rx == 0 && arc.ry == 0) || arc.from == arc.to) return;
  if (pen.width > 1) return draw_wide_arc(canvas, Sector(arc), pen);
  draw_thin_arc(canvas, Sector(arc), pen.colour);
}

void fill_arc(const Canvas& canvas, const Arc& arc, Pixel colour) {
  if (arc.rx <= 0 || arc.ry <= 0 || arc.from == arc.to) return;
  const Sector sector(arc);
  const Vector centre = sector.centre;
  const Vector radii = sector.radii;
  const Interval heights{centre.y - radii.y, centre.y + radii.y};
  if (sector.sweep == kTurn) {
    return fill_convex(canvas, heights, colour, [&](double y) { return chord(centre, radii, y); });
  }
  // The part of a row that lies to the left of a ray from the centre, or to its right.
  const auto beside = [&](Vector ray, double y, Interval side) {
    const Interval part = solve(-ray.y * radii.y, ray.x * radii.x * (y - centre.y), side);
    return meet(chord(centre, radii, y), {centre.x + part.low, centre.x + part.high});
  };
  const auto after_first = [&](double y) { return beside(sector.first, y, {0, kInfinity}); };
  const auto before_last = [&](double y) { return beside(sector.last, y, {-kInfinity, 0}); };
  if (sector.sweep <= 180) {
    return fill_convex(canvas, heights, colour,
                       [&](double y) { return meet(after_first(y), before_last(y)); });
  }
  fill_convex(canvas, heights, colour, after_first);
  fill_convex(canvas, heights, colour, before_last);
}

}  // namespace zinc::graphics
