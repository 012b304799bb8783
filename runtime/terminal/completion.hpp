// What the Tab key does.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace zinc::terminal {

// At most one of the two is not empty.
struct Completion {
  std::string insertion;
  std::string choices;  // laid out in lines
};

// `phrase` runs from the start of a phrase to the cursor. In a string, a character or a comment,
// the insertion is a tab.
Completion complete(std::string_view phrase, std::span<const std::string> names);

}  // namespace zinc::terminal
