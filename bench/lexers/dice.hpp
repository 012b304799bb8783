// Seeded choices, for the writers of inputs.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

namespace bench {

// The standard fixes what the engine gives, but not what its distributions make of that. Nor does
// it fix the order of operands, so several throws in one expression go through `join`.
class Dice {
 public:
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  std::size_t between(std::size_t low, std::size_t high) { return low + below(high - low + 1); }
  bool one_in(std::size_t odds) { return below(odds) == 0; }

  std::string spell(std::string_view alphabet, std::size_t length) {
    std::string text;
    while (text.size() < length) text += alphabet[below(alphabet.size())];
    return text;
  }
  std::string word(std::size_t shortest, std::size_t longest) {
    return spell("abcdefghijklmnopqrstuvwxyz", between(shortest, longest));
  }
  std::string digits(std::size_t most) {
    const std::string first = spell("123456789", 1);
    return first + spell("0123456789", below(most));
  }

  // One of the choices, which `|` separates. As in a real text, the first are the commonest.
  std::string pick(std::string_view choices) {
    const std::size_t count = std::ranges::count(choices, '|') + 1;
    for (std::size_t skip = below(below(count) + 1); skip > 0; --skip) {
      choices.remove_prefix(choices.find('|') + 1);
    }
    return std::string(choices.substr(0, choices.find('|')));
  }

  std::string noun() {
    return pick(
        "name|value|data|id|result|path|user|item|key|index|type|count|file|order|node|size|line|"
        "status|text|config|error|time|request|price|account|source|total|event|field|group|length|"
        "message|parent|date|state|token|address|buffer|customer|default|format|header|input|limit|"
        "offset|product|record|session|target|version|window|amount|balance|category|description");
  }

  // Such as `user_name`.
  std::string name() {
    std::string text = noun();
    while (one_in(3)) text += '_' + noun();
    return text;
  }

  std::string sentence(std::size_t fewest, std::size_t most) {
    std::string text = noun();
    for (std::size_t left = between(fewest, most); left > 1; --left) {
      text += ' ' + (one_in(2) ? noun() : pick("the|of|a|is|to|if|for|not|with|must be|returns"));
    }
    return text;
  }

 private:
  std::mt19937_64 engine_{1990};
};

// The parts are evaluated from left to right.
inline std::string join(std::initializer_list<std::string_view> parts) {
  std::string text;
  for (const std::string_view part : parts) text += part;
  return text;
}

// What `part` gives, `count` times.
template <class Part>
std::string several(std::size_t count, std::string_view separator, Part part) {
  std::string text;
  for (std::size_t done = 0; done < count; ++done) text += join({done ? separator : "", part()});
  return text;
}

}  // namespace bench
