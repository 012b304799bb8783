#include "runtime/libraries/graphics/window/view.hpp"

#include <bit>
#include <cstring>
#include <utility>

namespace zinc::graphics {
namespace {

XSizeHints placement(Display* display, const Geometry& geometry) {
  const Screen* const screen = DefaultScreenOfDisplay(display);
  const auto [x, y] = geometry.offset;
  XSizeHints hints{};
  hints.flags = USSize | PWinGravity | (geometry.placed ? USPosition : 0);
  hints.width = geometry.size.width;
  hints.height = geometry.size.height;
  hints.x = geometry.from_right ? screen->width - hints.width - x : x;
  hints.y = geometry.from_bottom ? screen->height - hints.height - y : y;
  hints.win_gravity = geometry.from_bottom
                          ? (geometry.from_right ? SouthEastGravity : SouthWestGravity)
                          : (geometry.from_right ? NorthEastGravity : NorthWestGravity);
  return hints;
}

// From the first row that differs to the last, between two pictures of one size.
Range changed_rows(const Picture& a, const Picture& b) {
  const auto same = [&](int64_t y) {
    const size_t start = y * a.size.width;
    return std::memcmp(&a.pixels[start], &b.pixels[start], a.size.width * sizeof(Pixel)) == 0;
  };
  Range rows{0, a.size.height};
  while (rows.begin < rows.end && same(rows.begin)) ++rows.begin;
  while (rows.begin < rows.end && same(rows.end - 1)) --rows.end;
  return rows;
}

}  // namespace

// The window has no background, which the server would paint before each repair.
View::View(Display* display, const XVisualInfo& visual, const Geometry& geometry)
    : display_(display), visual_(visual), size_(geometry.size) {
  const ::Window root = DefaultRootWindow(display);
  XSizeHints hints = placement(display, geometry);
  XSetWindowAttributes attributes{};
  attributes.bit_gravity = SouthWestGravity;
  attributes.colormap = visual.visual == DefaultVisual(display, visual.screen)
                            ? DefaultColormap(display, visual.screen)
                            : XCreateColormap(display, root, visual.visual, AllocNone);
  attributes.event_mask = ExposureMask | StructureNotifyMask | KeyPressMask | ButtonPressMask |
                          ButtonReleaseMask | PointerMotionMask;
  window_ = XCreateWindow(display, root, hints.x, hints.y, size_.width, size_.height, 0,
                          visual.depth, InputOutput, visual.visual,
                          CWBitGravity | CWBorderPixel | CWColormap | CWEventMask, &attributes);
  XGCValues values{};
  values.foreground = device_colour(kWhite);
  context_ = XCreateGC(display, window_, GCForeground | GCGraphicsExposures, &values);

  XWMHints focus{};
  focus.flags = InputHint;
  focus.input = True;
  char name[] = "zinc";
  char kind[] = "Zinc";
  XClassHint names{name, kind};
  XSetWMProperties(display, window_, nullptr, nullptr, nullptr, 0, &hints, &focus, &names);
  XStoreName(display, window_, "ZINC graphics");
  close_message_ = XInternAtom(display, "WM_DELETE_WINDOW", False);
  XSetWMProtocols(display, window_, &close_message_, 1);
  XMapWindow(display, window_);
}

bool View::asks_to_close(const XClientMessageEvent& message) const {
  return message.format == 32 && static_cast<Atom>(message.data.l[0]) == close_message_;
}

void View::show(Picture& picture) {
  std::swap(picture, picture_);
  const auto [width, height] = picture_.size;
  Range rows{0, height};
  if (picture.size == picture_.size) {
    rows = changed_rows(picture, picture_);
  } else {
    if (copy_ != 0) XFreePixmap(display_, copy_);
    copy_ = XCreatePixmap(display_, window_, width, height, visual_.depth);
  }
  if (rows.begin == rows.end) return;
  upload(rows);
  paint(rows);
}

void View::resize(Size size) {
  if (std::exchange(size_, size) != size) repaint();
}

void View::upload(Range rows) {
  const int width = picture_.size.width;
  const int height = rows.end - rows.begin;
  Pixel* const pixels = &picture_.pixels[rows.begin * width];
  XImage* const image = XCreateImage(display_, visual_.visual, visual_.depth, ZPixmap, 0, nullptr,
                                     width, height, 32, 0);
  if (image == nullptr) return;
  std::vector<char> converted;
  if (image->bits_per_pixel == 32 && device_colour(0x123456) == 0x123456) {
    image->data = reinterpret_cast<char*>(pixels);
    image->byte_order = std::endian::native == std::endian::little ? LSBFirst : MSBFirst;
  } else {
    converted.resize(static_cast<size_t>(image->bytes_per_line) * height);
    image->data = converted.data();
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) XPutPixel(image, x, y, device_colour(pixels[y * width + x]));
    }
  }
  XPutImage(display_, copy_, context_, image, 0, 0, 0, rows.begin, width, height);
  image->data = nullptr;
  XDestroyImage(image);
}

// Those rows of the picture, and in white whatever the picture does not reach.
void View::paint(Range rows) {
  const auto [width, height] = picture_.size;
  const int top = size_.height - height;
  if (copy_ != 0) {
    XCopyArea(display_, copy_, window_, context_, 0, rows.begin, width, rows.end - rows.begin, 0,
              top + rows.begin);
  }
  if (top > 0) XFillRectangle(display_, window_, context_, 0, 0, size_.width, top);
  if (size_.width > width) {
    XFillRectangle(display_, window_, context_, width, 0, size_.width - width, size_.height);
  }
}

unsigned long View::device_colour(Pixel pixel) const {
  const auto scaled = [&](int shift, unsigned long mask) {
    const int low = std::countr_zero(mask);
    return ((pixel >> shift & 255) * (mask >> low) + 127) / 255 << low;
  };
  return scaled(16, visual_.red_mask) | scaled(8, visual_.green_mask) |
         scaled(0, visual_.blue_mask);
}

}  // namespace zinc::graphics
