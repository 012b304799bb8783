// From text to tokens.
#pragma once

#include "seed/source.hpp"

namespace zinc::seed {

struct Token {
  // A Symbol is a keyword, an operator or punctuation.
  enum class Kind : uint8_t { Name, Symbol, Integer, Character, String, End };
  Kind kind;
  std::string text{};
  int64_t number = 0;
  Place at{};
};

// The last token is End. Line directives are recorded in the source.
std::vector<Token> tokenize(Source& source);

// Whether `word` is among the `words`, each of which has a space on both sides.
inline bool one_of(std::string_view word, std::string_view words) {
  return words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

// Integers have 63 bits, and wrap.
constexpr int64_t wrap(uint64_t bits) { return static_cast<int64_t>(bits << 1) >> 1; }

}  // namespace zinc::seed
