#include "runtime/libraries/graphics/fonts.hpp"

#include <fnmatch.h>

#include <cstdlib>
#include <string>

namespace zinc::graphics {
namespace {

// The default comes first, and plain fonts before bold ones.
constexpr Font kFonts[] = {
#include "build/generated/fonts.inc"
};

bool matches(const char* pattern, const char* name) {
  return ::fnmatch(pattern, name, FNM_CASEFOLD | FNM_NOESCAPE) == 0;
}

// The first number of a pattern is its size: in pixels, or if it is large in tenths of a point.
int64_t height_asked(const std::string& pattern) {
  for (size_t dash = pattern.find('-'); dash != std::string::npos;
       dash = pattern.find('-', dash + 1)) {
    const int64_t number = std::strtol(&pattern[dash + 1], nullptr, 10);
    if (number > 0) return number >= 80 ? number / 10 : number;
  }
  return default_font().height;
}

// Programs name the families that most X servers had. Each gets the nearest size that we have.
const Font* stand_in(const std::string& pattern) {
  bool known = false;
  for (const char* family : {"*-fixed-*", "*-courier-*", "*-helvetica-*", "*-times-*", "*-lucida*",
                             "*-charter-*", "*-new century schoolbook-*", "variable"}) {
    known = known || matches(family, pattern.c_str());
  }
  if (!known) return nullptr;
  const int64_t height = height_asked(pattern);
  const bool bold = matches("*-bold-*", pattern.c_str());
  const auto distance = [&](const Font& font) {
    return std::abs(font.height - height) + (matches("*bold", font.alias) == bold ? 0 : 2);
  };
  const Font* best = kFonts;
  for (const Font& font : kFonts) {
    if (distance(font) < distance(*best)) best = &font;
  }
  return best;
}

}  // namespace

const Font& default_font() { return kFonts[0]; }

const Font* find_font(std::string_view pattern) {
  if (pattern.find('\0') != std::string_view::npos) return nullptr;
  const std::string wanted(pattern);
  if (matches(wanted.c_str(), "fixed")) return &default_font();
  for (const Font& font : kFonts) {
    if (matches(wanted.c_str(), font.alias) || matches(wanted.c_str(), font.name)) return &font;
  }
  return stand_in(wanted);
}

void draw_text(const Canvas& canvas, const Font& font, Point corner, std::string_view text,
               Pixel colour) {
  const int row_bytes = (font.width + 7) / 8;
  for (const unsigned char code : text) {
    if (corner.x >= canvas.width) return;
    const char* row = font.cells + code * font.height * row_bytes;
    for (int y = font.height - 1; y >= 0 && corner.x + font.width > 0; --y, row += row_bytes) {
      for (int x = 0; x < font.width; ++x) {
        if ((row[x / 8] & 0x80 >> x % 8) != 0) canvas.plot({corner.x + x, corner.y + y}, colour);
      }
    }
    corner.x += font.width;
  }
}

}  // namespace zinc::graphics
