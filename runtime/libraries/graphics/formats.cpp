#include "runtime/libraries/graphics/formats.hpp"

#include <png.h>

#include <new>
#include <vector>

namespace zinc::graphics {
namespace {

// Each of these takes something from the front of the text, if it is there.

bool take(std::string_view& text, std::string_view choices) {
  const bool found = !text.empty() && choices.find(text[0]) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

// A large number stops growing at the most that X can hold.
bool take_number(std::string_view& text, int32_t& number) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  if (digits.empty()) return false;
  number = 0;
  for (const char digit : digits) number = std::min(number * 10 + (digit - '0'), INT16_MAX);
  text.remove_prefix(digits.size());
  return true;
}

// The number after the first sign may have a sign of its own, as in +-5.
bool take_offset(std::string_view& text, int32_t& offset, bool& from_far_edge) {
  from_far_edge = text.starts_with('-');
  if (!take(text, "+-")) return false;
  const bool negative = text.starts_with('-');
  take(text, "+-");
  if (!take_number(text, offset)) return false;
  if (negative) offset = -offset;
  return true;
}

}  // namespace

Geometry parse_geometry(std::string_view text) {
  Geometry geometry;
  while (take(text, " \t")) continue;
  take(text, "=");
  take_number(text, geometry.size.width);
  if (take(text, "xX") && !take_number(text, geometry.size.height)) return {};
  geometry.placed = !text.empty();
  if (geometry.placed && !take_offset(text, geometry.offset.x, geometry.from_right)) return {};
  if (!text.empty() && !take_offset(text, geometry.offset.y, geometry.from_bottom)) return {};
  return text.empty() && geometry.size.area() > 0 ? geometry : Geometry();
}

std::string encode_png(const Canvas& canvas) {
  std::vector<png_byte> samples(3 * canvas.width * canvas.height);
  png_byte* sample = samples.data();
  for (int64_t y = canvas.height - 1; y >= 0; --y) {
    for (int64_t x = 0; x < canvas.width; ++x) {
      for (const int shift : {16, 8, 0}) *sample++ = canvas.row(y)[x] >> shift;
    }
  }
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = canvas.width;
  image.height = canvas.height;
  image.format = PNG_FORMAT_RGB;
  png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string bytes(length, '\0');
  // With room for the worst case, libpng fails only for want of memory.
  if (png_image_write_to_memory(&image, bytes.data(), &length, 0, samples.data(), 0, nullptr) ==
      0) {
    throw std::bad_alloc();
  }
  bytes.resize(length);
  return bytes;
}

}  // namespace zinc::graphics
