// The lexical rules of the seed's subset.
#include "seed/lexer.hpp"

#include <utility>

namespace zinc::seed {
namespace {

constexpr std::string_view kKeywords =
    " and as begin do done downto else end exception for fun function if in let match mutable not"
    " of or prefix rec then to try type value when where while with"
    " quo mod land lor lxor lsl lsr asr ";
constexpr std::string_view kDigits = "0123456789";

bool among(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }
bool is_digit(char c) { return among(c, kDigits); }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool continues_name(char c) { return is_letter(c) || is_digit(c) || c == '\''; }

// At least 16 for what is not a digit in any base.
size_t digit_value(char c) {
  return std::string_view("0123456789abcdef").find(is_letter(c) ? c | 0x20 : c);
}

class Lexer {
 public:
  explicit Lexer(Source& source) : source_(source), text_(source.text) {}

  Token next() {
    skip_blanks();
    start_ = position_;
    Token token = scan();
    token.at = here();
    return token;
  }

 private:
  using Kind = Token::Kind;

  // A source holds no NUL, so that can mark its end.
  [[nodiscard]] char peek(size_t ahead = 0) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
  }
  [[nodiscard]] Place here() const { return {&source_, start_, position_}; }
  [[nodiscard]] std::string lexeme() const {
    return std::string(text_.substr(start_, position_ - start_));
  }

  bool accept(std::string_view expected) {
    const bool found = text_.substr(position_).starts_with(expected);
    if (found) position_ += expected.size();
    return found;
  }

  void skip(std::string_view set) {
    while (among(peek(), set)) ++position_;
  }

  void skip_blanks() {
    do {
      skip(" \t\n\r\f");
      start_ = position_;
    } while (comment() || line_directive());
  }

  bool comment() {
    if (!accept("(*")) return false;
    for (size_t open = 1; open > 0;) {
      if (peek() == '\0') fail(here(), "this comment, or a string inside it, is never closed");
      if (accept("(*")) {
        ++open;
      } else if (accept("*)")) {
        --open;
      } else if (accept("\"")) {
        while (peek() != '\0' && !accept("\"")) position_ += peek() == '\\' && peek(1) ? 2 : 1;
      } else if (peek() == '`' && character_length() > 0) {
        position_ += character_length();
      } else {
        ++position_;
      }
    }
    return true;
  }

  bool line_directive() {
    if ((position_ > 0 && text_[position_ - 1] != '\n') || !accept("#")) return false;
    skip(" \t");
    if (!is_digit(peek())) {
      position_ = start_;
      return false;
    }
    const int64_t line = integer();
    skip(" \t");
    std::string file = source_.directives.empty() ? source_.path : source_.directives.back().file;
    if (accept("\"")) file = string();
    skip(" \t\r");
    if (!accept("\n") && peek() != '\0') fail(here(), "a line directive must end its line");
    source_.directives.push_back({position_, line, std::move(file)});
    return true;
  }

  Token scan() {
    const char first = peek();
    if (first == '\0') return {Kind::End};
    if (is_letter(first)) return word();
    if (is_digit(first)) return {Kind::Integer, "", integer()};
    if (accept("\"")) return {Kind::String, string()};
    if (first == '\'' && (character_length() > 0 || peek(1) == '\\')) return character();
    if (first == '`') fail(here(), "backquoted characters are outside the seed's subset");
    if (accept("[<")) fail(here(), "streams are outside the seed's subset");
    if (accept("__")) fail(here(), "`m__x` is outside the seed's subset: write `m.x`");
    if (first == '_' && is_letter(peek(1))) fail(here(), "a name cannot begin with `_`");
    for (const char* pair : {"[|", "|]", ".(", ".[", "..", "::", ":=", ";;"}) {
      if (accept(pair)) return {Kind::Symbol, pair};
    }
    if (among(first, "#'(),.:;[]_{}")) {
      ++position_;
    } else {
      skip("!$%&*+-./:<=>?@^|~");
    }
    if (position_ == start_) fail(here(), "this character is outside the seed's subset");
    return {Kind::Symbol, lexeme()};
  }

  Token word() {
    while (continues_name(peek()) || (peek() == '_' && continues_name(peek(1)))) ++position_;
    return {one_of(lexeme(), kKeywords) ? Kind::Symbol : Kind::Name, lexeme()};
  }

  int64_t integer() {
    uint64_t base = 10;
    if (peek() == '0' && among(peek(1), "xXoObB")) {
      const uint64_t named = among(peek(1), "xX") ? 16 : among(peek(1), "oO") ? 8 : 2;
      if (digit_value(peek(2)) < named) base = named;
    }
    if (base != 10) position_ += 2;
    uint64_t value = 0;
    for (; digit_value(peek()) < base; ++position_) value = value * base + digit_value(peek());
    const bool exponent = among(peek(), "eE") && is_digit(peek(among(peek(1), "+-") ? 2 : 1));
    if (base == 10 && (peek() == '.' || exponent)) {
      fail(here(), "floats are outside the seed's subset");
    }
    return wrap(value);
  }

  // The length of the character literal that the next byte opens, or 0 if it opens none.
  [[nodiscard]] size_t character_length() const {
    const size_t inside = peek(1) != '\\' ? 1 : is_digit(peek(2)) ? 4 : 2;
    return peek(1) != peek() && peek(inside + 1) == peek() ? inside + 2 : 0;
  }

  Token character() {
    ++position_;
    const char c = accept("\\") ? escape('\'') : text_[position_++];
    if (!accept("'")) fail(here(), "this character literal is not closed");
    return {Kind::Character, "", static_cast<unsigned char>(c)};
  }

  std::string string() {
    std::string value;
    while (!accept("\"")) {
      if (peek() == '\0') fail(here(), "this string is never closed");
      if (accept("\\\n") || accept("\\\r\n")) {
        skip(" \t");
      } else if (accept("\r\n") || accept("\r")) {
        value += '\n';
      } else {
        value += accept("\\") ? escape('"') : text_[position_++];
      }
    }
    return value;
  }

  // What follows a backslash, in a literal closed by `quote`.
  char escape(char quote) {
    if (is_digit(peek()) && is_digit(peek(1)) && is_digit(peek(2))) {
      int code = 0;
      for (int i = 0; i < 3; ++i) code = code * 10 + (text_[position_++] - '0');
      return static_cast<char>(code);
    }
    if (peek() == '\\' || peek() == quote) return text_[position_++];
    const size_t which = std::string_view("ntbr").find(peek());
    if (which == std::string_view::npos) {
      fail({&source_, position_ - 1}, "this escape is outside the seed's subset");
    }
    ++position_;
    return "\n\t\b\r"[which];
  }

  Source& source_;
  std::string_view text_;
  size_t start_ = 0;  // of the token being read
  size_t position_ = 0;
};

}  // namespace

std::vector<Token> tokenize(Source& source) {
  Lexer lexer(source);
  std::vector<Token> tokens;
  do {
    tokens.push_back(lexer.next());
  } while (tokens.back().kind != Token::Kind::End);
  return tokens;
}

}  // namespace zinc::seed
