(* Without any option: calls that go on after [read] throws, actions that consume nothing, files. *)
{
#include <unistd.h>
#define GIVE_BACK unread(lexeme().size())
}

struct pauses::Lexer { int runs = 0; }

rule next -> std::string = parse
  | '<' { ++runs; goto tag(""); }
  | ' ' { }
  | ['a'-'z']+ as word { return std::string(word); }
  | _ | eof { return "other"; }

and tag(std::string text) -> std::string = parse
  | '>' | eof { return text; }
  | '"' { goto quoted(std::make_unique<std::string>(text)); }
  | _ as c { ++runs; text += c; }

and quoted(std::unique_ptr<std::string> text) -> std::string = parse
  | '"' | eof { goto tag(*text + "'"); }
  | _ { }

and nested(int depth, std::string& seen) = parse
  | '(' { ++depth; }
  | ')' | eof { if (--depth == 0) return; }
  | _ as c { seen += c; }

and stalls = parse
  | '!' { unread(1); }
  | "??" { GIVE_BACK; }
  | '=' { unread(1); peek(); }
  | "ab" { unread(1); }
  | '+' { peek(); }
  | 'b' { }
  | _ | eof { return; }

and peek = parse
  | _ | eof { GIVE_BACK; return; }

{
namespace pauses {

// Gives a byte at a time, and throws once for each bar.
inline auto halting(const char* at) {
  return [at](char* buffer, std::size_t) mutable -> std::size_t {
    if (*at == '\0') return 0;
    if ((*buffer = *at++) == '|') throw std::domain_error("later");
    return 1;
  };
}

template <class Call>
auto again_and_again(Call call) {
  for (;;) {
    try {
      return call();
    } catch (const std::domain_error&) {
    }
  }
}

inline void test_resuming() {
  Lexer lexer(halting("|<|a||b\"x|y\"|c> wo|rd<|>"));
  for (const char* expected : {"ab'c", "word", "", "other"}) {
    CHECK(again_and_again([&] { return lexer.next(); }) == expected);
    lexer = Lexer(std::move(lexer));
  }
  CHECK(lexer.runs == 5);

  std::string seen, other;
  Lexer deep(halting("a(|(b)|)|c)d"));
  again_and_again([&] { deep.nested(1, seen); });
  CHECK(seen == "abc");

  // Another rule, another value or another object makes it a new call.
  Lexer changed(halting("<a|b> (|x)y) (|z)"));
  CHECK(throws<std::domain_error>([&] { changed.next(); }));
  CHECK(changed.tag("new ") == "new b");
  CHECK(throws<std::domain_error>([&] { changed.nested(5, seen); }));
  changed.nested(2, seen);
  CHECK(seen == "abc xy");
  CHECK(throws<std::domain_error>([&] { changed.nested(1, seen); }));
  changed.nested(1, other);
  CHECK(other == "z" && changed.lexeme() == ")");
}

inline void test_stalling() {
  for (const std::string last : {"!", "??", "="}) {
    for_each_source<Lexer>("ab++" + last, [](Lexer& lexer) {
      CHECK(throws<Lexer::NoMatch>([&] { lexer.stalls(); }, "offset 4"));
      CHECK(lexer.lexeme_start() == 4 && lexer.lexeme().empty());
    });
  }
}

inline void test_files() {
  const std::string giant(200'000, 'g');
  std::FILE* stored = std::tmpfile();
  std::fputs(("skip " + giant + " end").c_str(), stored);
  std::fseek(stored, 5, SEEK_SET);
  Lexer lexer(stored);
  CHECK(lexer.next() == giant && lexer.next() == "end" && lexer.next() == "other");
  std::fclose(stored);

  // The pipe stays open, so asking it for more than the line would never return.
  int ends[2];
  CHECK(pipe(ends) == 0 && write(ends[1], "a\0b\n", 4) == 4);
  std::FILE* piped = fdopen(ends[0], "r");
  Lexer waiting(piped);
  for (const char* expected : {"a", "other", "b", "other"}) CHECK(waiting.next() == expected);
  close(ends[1]);
  CHECK(waiting.next() == "other" && waiting.lexeme().empty());
  std::fclose(piped);

  for (std::FILE* bad : {std::fopen("no such file", "r"), std::fopen(".", "r")}) {
    CHECK(throws<std::runtime_error>([&] { Lexer(bad).next(); }, "cannot read"));
    if (bad != nullptr) std::fclose(bad);
  }
}

}  // namespace pauses

inline void test_pauses() {
  pauses::test_resuming();
  pauses::test_stalling();
  pauses::test_files();
}
}
