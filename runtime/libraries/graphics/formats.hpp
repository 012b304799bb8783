// The two formats that come from outside: X geometries, and PNG files.
#pragma once

#include <string>
#include <string_view>

#include "runtime/libraries/graphics/shared.hpp"

namespace zinc::graphics {

// Blanks, then [=][WIDTH][xHEIGHT][±X±Y]. Anything else gives the default.
Geometry parse_geometry(std::string_view text);

std::string encode_png(const Canvas& canvas);

}  // namespace zinc::graphics
