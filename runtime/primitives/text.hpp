// Values as the language writes them.
#pragma once

#include <string>
#include <string_view>

namespace zinc {

// `text` as it is written between two `quote`s.
std::string escape(std::string_view text, char quote);

std::string string_of_float(double x);

}  // namespace zinc
