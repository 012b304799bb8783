(* Sources of input, positions, and errors. *)
{
#include <fstream>
#include <sstream>
}

struct input::Lexer {
  enum Kind { word, line, dots, sign, end };
}

rule token -> Kind = parse
  | ['a'-'z' '\000']+ { return word; }
  | '\n' { return line; }
  | '.' | '.'+ '!' { return dots; }
  | "<=>" { unread(2); return sign; }
  | ['=' '>'] { return sign; }
  | eof { return end; }
  | '#' 'x'* '#' { }

and any -> char = shortest
  | (_ as c) _* { return c; }
  | "" eof { return '$'; }

{
namespace input {

inline void test_positions() {
  using namespace std::string_literals;
  const std::string giant(300'000, 'g'), periods(70'000, '.');
  for_each_source<Lexer>("a\0b\n"s + giant + periods + "!..<=>#xx?", [&](Lexer& lexer) {
    CHECK(lexer.token() == Lexer::word && lexer.lexeme() == "a\0b"s);
    CHECK(lexer.token() == Lexer::line);
    CHECK(lexer.token() == Lexer::word && lexer.lexeme() == giant);
    Lexer moved = std::move(lexer);
    CHECK(moved.token() == Lexer::dots);
    CHECK(moved.lexeme_start() == 300'004 && moved.lexeme_end() == 370'005);
    for (const char* expected : {".", ".", "<", "=", ">"}) {
      moved.token();
      CHECK(moved.lexeme() == expected);
    }
    CHECK(throws<std::out_of_range>([&] { moved.unread(2); }));
    CHECK(throws<Lexer::NoMatch>([&] { moved.token(); }, "offset 370010"));
    CHECK(moved.lexeme_start() == 370'010 && moved.lexeme().empty());
    for (const char expected : "#xx?$$"s) CHECK(moved.any() == expected);
  });
}

// Each reply is one read. "wait" stands for a source that has nothing yet.
inline void test_interactive() {
  const std::vector<std::string> replies = {"ab\n", "c", "wait", "d", "", "e\n"};
  std::size_t asked = 0;
  Lexer lexer([&](char* buffer, std::size_t room) {
    const std::string& reply = replies.at(asked++);
    if (reply == "wait") throw std::domain_error("later");
    return reply.copy(buffer, room);
  });
  CHECK(asked == 0);
  CHECK(lexer.token() == Lexer::word && lexer.token() == Lexer::line && asked == 1);
  CHECK(throws<std::domain_error>([&] { lexer.token(); }));
  CHECK(lexer.token() == Lexer::word && lexer.lexeme() == "cd" && asked == 5);
  CHECK(lexer.token() == Lexer::end && asked == 5);
  CHECK(lexer.token() == Lexer::word && lexer.token() == Lexer::line && asked == 6);
}

inline void test_failures() {
  std::ifstream missing("no such file");
  CHECK(throws<std::runtime_error>([&] { Lexer(missing).token(); }, "cannot read"));
  const auto broken = [](char*, std::size_t) { return -1; };
  CHECK(throws<std::runtime_error>([&] { Lexer(broken).token(); }, "cannot read"));
  static_assert(!std::is_constructible_v<Lexer, std::string>);
  static_assert(!std::is_copy_constructible_v<Lexer>);
}

}  // namespace input

inline void test_input() {
  input::test_positions();
  input::test_interactive();
  input::test_failures();
}
}
