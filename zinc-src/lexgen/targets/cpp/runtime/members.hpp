// What every lexer offers besides its rules. A name that is added here would hide the same global
// name from the actions of released specifications, so new members belong to an option.

#pragma once
#include "matcher.hpp"

namespace zinc_lex_unique {

template <class Options>
class zinc_lex_unique_base {
 public:
  using NoMatch = zinc_lex_unique::NoMatch;

  explicit zinc_lex_unique_base(std::string_view input) : zinc_lex_unique_input(input) {}

  // The lexer would outlive its input.
  template <class Traits, class Allocator>
  explicit zinc_lex_unique_base(const std::basic_string<char, Traits, Allocator>&&) = delete;

  explicit zinc_lex_unique_base(Reader read) : zinc_lex_unique_input(std::move(read)) {}

  template <class Traits>
  explicit zinc_lex_unique_base(std::basic_istream<char, Traits>& stream)
      : zinc_lex_unique_input(reader_of(stream)) {}

  // A template, so that it takes nothing that merely converts to a pointer.
  template <class File, class = std::enable_if_t<std::is_same_v<File, std::FILE>>>
  explicit zinc_lex_unique_base(File* file) : zinc_lex_unique_input(reader_of(file)) {}

  std::string_view lexeme() const {
    return text(zinc_lex_unique_input.start, zinc_lex_unique_input.cursor);
  }
  std::size_t lexeme_start() const {
    return zinc_lex_unique_input.offset(zinc_lex_unique_input.start);
  }
  std::size_t lexeme_end() const {
    return zinc_lex_unique_input.offset(zinc_lex_unique_input.cursor);
  }

  void unread(std::size_t count) {
    if (count > lexeme().size()) fail<std::out_of_range>("lexer: unread exceeds the lexeme");
    zinc_lex_unique_input.cursor -= count;
  }

 protected:
  using zinc_lex_unique_window = Window<Options>;
  Matcher<Options> zinc_lex_unique_input;
};

}  // namespace zinc_lex_unique
