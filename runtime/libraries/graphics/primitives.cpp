// The primitives of the library `graphics`. The current point is kept by graphics.ml.
#include "runtime/libraries/graphics/failure.hpp"
#include "runtime/libraries/graphics/screen.hpp"
#include "runtime/libraries/tables.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/signals.hpp"

namespace zinc::graphics {
namespace {

constexpr int64_t kTransp = -1;

Pixel opaque(int64_t colour) { return colour & kWhite; }

void open_graph(Runtime& runtime, const Root& geometry) {
  open_screen(geometry->text(), runtime.take_interrupt);
}

void close_graph(Unit /*unit*/) { close_screen(); }
void clear_graph(Unit /*unit*/) { screen().clear(); }
int64_t size_x(Unit /*unit*/) { return screen().size().width; }
int64_t size_y(Unit /*unit*/) { return screen().size().height; }
void set_color(int64_t colour) { screen().pen.colour = opaque(colour); }
void set_line_width(int64_t width) { screen().pen.width = width; }

// Shapes.

template <class Draw>
void with_pen(Draw draw) {
  Screen& target = screen();
  target.stroke_with_pen([&](const Canvas& canvas) { draw(canvas, target.pen); });
}

void plot(int64_t x, int64_t y) {
  with_pen([&](const Canvas& canvas, Pen pen) { canvas.plot({x, y}, pen.colour); });
}

int64_t point_color(int64_t x, int64_t y) {
  const Screen& source = screen();
  if (x < 0 || y < 0 || x >= source.size().width || y >= source.size().height) {
    fail("point_color: the point is outside the window");
  }
  return source.canvas().row(y)[x];
}

void line(int64_t x1, int64_t y1, int64_t x2, int64_t y2) {
  with_pen([&](const Canvas& canvas, Pen pen) { draw_line(canvas, {x1, y1}, {x2, y2}, pen); });
}

void fill_rect(int64_t x, int64_t y, int64_t width, int64_t height) {
  const Range columns{x, x + width};
  const Range rows{y, y + height};
  Screen& target = screen();
  if (target.is_covered_by(columns, rows)) return target.wipe(columns, rows, target.pen.colour);
  with_pen([&](const Canvas& canvas, Pen pen) { canvas.fill(columns, rows, pen.colour); });
}

void fill_poly(Value pairs) {
  std::vector<Point> corners(pairs.size());
  for (size_t i = 0; i < corners.size(); ++i) {
    corners[i] = {pairs.field(i).field(0).as_int(), pairs.field(i).field(1).as_int()};
  }
  with_pen([&](const Canvas& canvas, Pen pen) { fill_polygon(canvas, corners, pen.colour); });
}

void outline(int64_t x, int64_t y, int64_t rx, int64_t ry, int64_t from, int64_t to) {
  const Arc arc{{x, y}, rx, ry, from, to};
  with_pen([&](const Canvas& canvas, Pen pen) { draw_arc(canvas, arc, pen); });
}

void slice(int64_t x, int64_t y, int64_t rx, int64_t ry, int64_t from, int64_t to) {
  const Arc arc{{x, y}, rx, ry, from, to};
  with_pen([&](const Canvas& canvas, Pen pen) { fill_arc(canvas, arc, pen.colour); });
}

// Text.

void set_font(std::string_view name) {
  Screen& target = screen();
  const Font* const font = find_font(name);
  if (font == nullptr) fail("cannot find font " + std::string(name));
  target.font = font;
}

// Returns the width of the text.
int64_t write_text(int64_t x, int64_t y, std::string_view text) {
  const Font& font = *screen().font;
  with_pen([&](const Canvas& canvas, Pen pen) {
    draw_text(canvas, font, {x, y}, text, pen.colour);
  });
  return font.width * std::ssize(text);
}

Value text_size(Runtime& runtime, const Root& text) {
  const Font& font = *screen().font;
  return make_integer_block(runtime.heap, font.width * std::ssize(text->text()), font.height);
}

// An image is a record of its width, its height, and a string that holds its pixels.

Canvas pixels_of(Value image) {
  return {reinterpret_cast<Pixel*>(image.field(2).bytes().data()), image.field(0).as_int(),
          image.field(1).as_int()};
}

Value create_image(Runtime& runtime, int64_t width, int64_t height) {
  screen();
  width = std::max<int64_t>(width, 0);
  height = std::max<int64_t>(height, 0);
  constexpr int64_t kMaxPixels = Header::kMaxSize / sizeof(Pixel);
  if (height > kMaxPixels / std::max<int64_t>(width, 1)) throw std::bad_alloc();
  Heap& heap = runtime.heap;
  const Root pixels(heap, heap.string(width * height * sizeof(Pixel)));
  const Value image = make_integer_block(heap, width, height, 0);
  heap.store(image.field(2), *pixels);
  if (width > 0) pixels_of(image).clear();
  return image;
}

Value make_image(Runtime& runtime, const Root& rows) {
  screen();
  const size_t height = rows->size();
  const size_t width = height == 0 ? 0 : rows->field(0).size();
  for (const Value row : rows->fields()) {
    if (row.size() != width) fail("make_image: lines of different lengths");
  }
  const Value image = create_image(runtime, width, height);
  for (size_t i = 0; i < height; ++i) {
    Pixel* pixel = pixels_of(image).row(height - 1 - i);
    for (const Value colour : rows->field(i).fields()) {
      *pixel++ = colour.as_int() == kTransp ? kTransparent : opaque(colour.as_int());
    }
  }
  return image;
}

Value dump_image(Runtime& runtime, const Root& image) {
  screen();
  Heap& heap = runtime.heap;
  const auto vector = [&](size_t n) { return n == 0 ? runtime.empty_vector : heap.block(0, n); };
  const size_t height = pixels_of(*image).height;
  const Root rows(heap, vector(height));
  for (size_t i = 0; i < height; ++i) {
    const Value row = vector(pixels_of(*image).width);
    const Pixel* pixel = pixels_of(*image).row(height - 1 - i);
    for (Value& colour : row.fields()) {
      colour = Value::integer(*pixel == kTransparent ? kTransp : *pixel);
      ++pixel;
    }
    heap.store(rows->field(i), row);
  }
  return *rows;
}

void draw_image(Value image, int64_t x, int64_t y) {
  Screen& target = screen();
  const Canvas source = pixels_of(image);
  const bool covers = target.is_covered_by({x, x + source.width}, {y, y + source.height});
  target.stroke(covers ? Effect::Cover : Effect::Paint, [&](const Canvas& canvas) {
    canvas.overlap(source, {x, y}, [](Pixel& under, Pixel over) {
      if (over != kTransparent) under = over;
    });
  });
}

void blit_image(Value image, int64_t x, int64_t y) {
  screen().canvas().overlap(pixels_of(image), {x, y}, [](Pixel under, Pixel& over) {
    if (over != kTransparent) over = under;
  });
}

// Events.

Value wait_next_event(Runtime& runtime, const Root& events) {
  unsigned kinds = 0;
  for_each_element(*events, [&](Value event) { kinds |= 1U << event.as_int(); });
  const Event event = next_event(kinds, [&] {
    give_way_to_handlers();
    return runtime.take_interrupt();
  });
  return make_integer_block(runtime.heap, event.mouse.x, event.mouse.y, event.button, event.has_key,
                            event.key);
}

void sound(int64_t hertz, int64_t milliseconds) {
  if (std::optional<Window>& window = screen().window) window->ring(hertz, milliseconds);
}

constexpr std::array kTable{
    primitive<open_graph>("graphics_open"),
    primitive<close_graph>("graphics_close"),
    primitive<clear_graph>("graphics_clear"),
    primitive<size_x>("graphics_size_x"),
    primitive<size_y>("graphics_size_y"),
    primitive<set_color>("graphics_set_color"),
    primitive<set_line_width>("graphics_set_line_width"),
    primitive<plot>("graphics_plot"),
    primitive<point_color>("graphics_point_color"),
    primitive<line>("graphics_line"),
    primitive<fill_rect>("graphics_fill_rect"),
    primitive<fill_poly>("graphics_fill_poly"),
    primitive<outline>("graphics_draw_arc"),
    primitive<slice>("graphics_fill_arc"),
    primitive<set_font>("graphics_set_font"),
    primitive<write_text>("graphics_draw_text"),
    primitive<text_size>("graphics_text_size"),
    primitive<create_image>("graphics_create_image"),
    primitive<make_image>("graphics_make_image"),
    primitive<dump_image>("graphics_dump_image"),
    primitive<draw_image>("graphics_draw_image"),
    primitive<blit_image>("graphics_blit_image"),
    primitive<wait_next_event>("graphics_wait_next_event"),
    primitive<sound>("graphics_sound"),
};

}  // namespace
}  // namespace zinc::graphics

std::span<const zinc::Primitive> zinc::graphics_primitives() { return graphics::kTable; }
