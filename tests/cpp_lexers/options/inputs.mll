// The options `lines` and `inputs`.
{
#include <fstream>
#include <iostream>
}

struct changes::Lexer : lines, /* in any order */ inputs {
  int words = 0;
  std::optional<Position> mark;
  std::string place() const {
    return std::to_string(line()) + ":" + std::to_string(column()) + "-" +
           std::to_string(end_line()) + ":" + std::to_string(end_column());
  }
}

let word = ['a'-'z']+

rule token -> std::string_view = parse
  | [' ' '\n' '\f' '\v' '\0']           { }
  | word as name                        { ++words; return name; }
  | '"' [^ '"']* '"'                    { return lexeme(); }
  | "#line " (['0'-'9']+ as n) '\n'     { set_line(std::stoul(std::string(n))); }
  | '@' (word as name)                  { push_input(std::ifstream(std::string(name))); }
  | '$' (word as name)                  { push_text(name); push_text(name); }
  | (word as name) ';'                  { push_text(" semi "); return name; }
  | '&' (word as name)                  { push_input(std::string(70'000, ' ') + "x");
                                          while (token() != "last") {}
                                          return name == "kept" ? "kept" : "lost"; }
  | '%'                                 { push_input("sub"); }
  | '?'                                 { restore_position(*mark); }
  | eof                                 { if (!pop_input()) return "<end>"; }

and closing -> std::string_view = parse
  | word as name                        { pop_input(); set_input("gone"); return name; }
  | eof                                 { push_text("made"); }

{
namespace changes {

inline void expect(Lexer& lexer, std::initializer_list<std::string_view> tokens) {
  for (const std::string_view token : tokens) CHECK(lexer.token() == token);
}

inline void test_lines() {
  const std::string text = "a\n  \"b\ncd\" e" + std::string(100'000, '\n') + " f\n#line 7\n g";
  for_each_source<Lexer>(text, [](Lexer& lexer) {
    CHECK(lexer.place() == "1:1-1:1");
    lexer.token();
    CHECK(lexer.token().size() == 6 && lexer.place() == "2:3-3:4");
    lexer.unread(6);
    CHECK(lexer.place() == "2:3-2:3");
    lexer.token();
    for (const char* place : {"3:5-3:6", "100003:2-100003:3", "7:2-7:3", "7:3-7:3"}) {
      lexer.token();
      CHECK(lexer.place() == place);
    }
  });
}

inline void test_changing() {
  std::ofstream("inner") << "\n\nin % side";
  Lexer lexer;
  expect(lexer, {"<end>"});
  lexer.set_input("one\n@inner two");
  expect(lexer, {"one", "in"});
  CHECK(lexer.input_depth() == 1 && lexer.place() == "3:1-3:3" && lexer.lexeme_start() == 2);
  expect(lexer, {"sub", "side", "two"});
  CHECK(lexer.input_depth() == 0 && lexer.place() == "2:8-2:11" && !lexer.pop_input());

  std::istringstream stream("\nstream");
  lexer.set_input(stream);
  expect(lexer, {"stream"});
  CHECK(lexer.line() == 2 && lexer.words == 6);
  const auto close = [](std::FILE* file) { std::fclose(file); };
  lexer.push_input(std::unique_ptr<std::FILE, decltype(close)>(std::fopen("inner", "r"), close));
  expect(lexer, {"in"});
  CHECK(lexer.pop_input() && lexer.lexeme() == "stream");

  // A capture that is returned outlives the input that it is in.
  lexer.push_input(std::string(40, 'z'));
  CHECK(lexer.closing() == std::string(40, 'z'));
  expect(lexer, {"gone"});
  CHECK(lexer.closing() == "made");

  lexer.set_input([&](char*, std::size_t) { return lexer.set_input(""), std::size_t{0}; });
  CHECK(throws<std::logic_error>([&] { lexer.token(); }, "while it is read"));
  lexer.set_input("@missing");
  CHECK(throws<std::runtime_error>([&] { lexer.token(); }, "cannot read"));

  const std::string far = "&kept" + std::string(200'000, ' ') + "last";
  for_each_source<Lexer>(far, [](Lexer& each) { expect(each, {"kept", "<end>"}); });
}

inline void test_pushing() {
  using namespace std::string_literals;
  for_each_source<Lexer>("$ab\f\v\0x;y $c"s, [](Lexer& lexer) {
    expect(lexer, {"abab"});
    CHECK(lexer.lexeme_start() == 3 && lexer.lexeme_end() == 3);
    expect(lexer, {"x"});
    CHECK(lexer.lexeme() == "x;" && lexer.place() == "1:7-1:9");
    expect(lexer, {"semi"});
    lexer.push_text(lexer.lexeme());
    expect(lexer, {"semi"});
    lexer.push_text("\n\nwh");
    expect(lexer, {"wh", "y", "cc", "<end>"});
    CHECK(lexer.place() == "1:13-1:13");
  });

  // Copying the rest of the input for each push would take 40 GB of copies.
  std::string many;
  for (int count = 0; count < 10'000; ++count) many += "$a ";
  many.append(4'000'000, '"');
  Lexer lexer(many);
  for (int count = 0; count < 10'000; ++count) expect(lexer, {"aa"});
}

inline void test_positions() {
  Lexer lexer("a\nb;c\nd");
  expect(lexer, {"a", "b"});
  const Lexer::Position position = lexer.save_position();
  for (int round = 0; round < 2; ++round) {
    expect(lexer, {"semi", "c", "d", "<end>"});
    lexer.restore_position(position);
    CHECK(lexer.lexeme() == "b;" && lexer.line() == 2);
  }
  lexer.push_input(std::cin);
  CHECK(throws<std::logic_error>([&] { lexer.save_position(); }, "only for input in memory"));
  CHECK(throws<std::logic_error>([&] { lexer.restore_position(position); }, "another input"));
  lexer.pop_input();
  lexer.restore_position(position);

  lexer.set_input("?");
  lexer.mark = lexer.save_position();
  CHECK(throws<Lexer::NoMatch>([&] { lexer.token(); }, "offset 0"));
}

}  // namespace changes

inline void test_inputs() {
  changes::test_lines();
  changes::test_changing();
  changes::test_pushing();
  changes::test_positions();
}
}
