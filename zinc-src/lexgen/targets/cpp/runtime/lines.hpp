// The option `lines`. Line feeds are counted when someone asks, or before a buffer drops them.

#pragma once
#include "members.hpp"

namespace zinc_lex_unique {

struct Counter {
  std::size_t index = 0;  // how far it has counted
  std::size_t line = 1;
  std::size_t line_offset = 0;  // where that line starts

  template <class Input>
  void count_to(const Input& input, const char* goal) {
    const auto count = [&](std::size_t from, std::size_t to) {
      const char* at = input.begin + (from - input.dropped);
      const char* const past = at + (to - from);
      while (const void* feed = std::memchr(at, '\n', static_cast<std::size_t>(past - at))) {
        at = static_cast<const char*>(feed) + 1;
        ++line;
        line_offset = input.offset(at);
      }
    };
    input.pushed.visit_unpushed(index, input.index(goal), count);
    index = input.index(goal);
  }
};

template <class Input>
const Counter& counted_to_start(const Input& input) {
  input.counter.count_to(input, input.start);
  return input.counter;
}

// `unread` can move the cursor back, so the input's own counter stays at the start.
template <class Input>
Counter counted_to_cursor(const Input& input) {
  Counter counter = counted_to_start(input);
  counter.count_to(input, input.cursor);
  return counter;
}

template <class Base>
class zinc_lex_unique_lines : public Base {
 public:
  using Base::Base;

  std::size_t line() const { return counted_to_start(this->zinc_lex_unique_input).line; }
  std::size_t column() const {
    return this->lexeme_start() - counted_to_start(this->zinc_lex_unique_input).line_offset + 1;
  }

  std::size_t end_line() const { return counted_to_cursor(this->zinc_lex_unique_input).line; }
  std::size_t end_column() const {
    return this->lexeme_end() - counted_to_cursor(this->zinc_lex_unique_input).line_offset + 1;
  }

  void set_line(std::size_t number) {
    const std::size_t shift = number - end_line();
    this->zinc_lex_unique_input.counter.line += shift;
  }
};

}  // namespace zinc_lex_unique
