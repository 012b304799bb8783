// The fixed-width Latin-1 fonts of X, which the build compiles in (fonts.awk).
#pragma once

#include <string_view>

#include "runtime/libraries/graphics/canvas.hpp"

namespace zinc::graphics {

struct Font {
  const char* alias;  // 6x13bold
  const char* name;   // -misc-fixed-bold-r-semicondensed--13-120-75-75-c-60-iso8859-1
  int width;
  int height;
  // 256 cells, each from its top row down. A row is whole bytes, with the high bit on the left.
  const char* cells;
};

const Font& default_font();

// By an alias or an X pattern. Null if there is no such font, and none that may stand in for it.
const Font* find_font(std::string_view pattern);

void draw_text(const Canvas& canvas, const Font& font, Point corner, std::string_view text,
               Pixel colour);

}  // namespace zinc::graphics
