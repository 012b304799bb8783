// Finds the image in a file: the whole file, or a part of a self-contained executable.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace zinc {

// Throws std::system_error if the file cannot be read, and bytecode::BadImage if it is cut short.
std::string read_image(const std::string& path);

// The image that this very executable carries, if it does. It is mapped, not copied, and stays so.
std::optional<std::string_view> own_image();

}  // namespace zinc
