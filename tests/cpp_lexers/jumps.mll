(* Parameters, and jumps that take no stack. *)
{
#include <map>
inline int living = 0;
struct Counted {
  Counted() { ++living; }
  Counted(const Counted&) = delete;
  ~Counted() { --living; }
};
}

struct jumps::Lexer {}

rule even(long count = 0) -> std::pair<long, bool> = parse
  | _ { Counted local; if (count >= 0) goto odd(count + 1); else return {}; }
  | eof { return {count, living == 0}; }

and odd(long count) -> std::pair<long, bool> = parse
  | _ { goto even(count + 1); }
  | eof { return {-count, living == 0}; }

and skip = parse
  | ' ' { }
  | '.' { goto skip(); }
  | "" { return; }

and swap(std::string left, std::string right, std::map<char, int>& seen,
         std::unique_ptr<int> steps = std::make_unique<int>(int{1 < 2})) -> std::string = parse
  | _ as c { ++seen[c]; ++*steps; goto swap(right, left + c, seen, std::move(steps)); }
  | eof { return left + "|" + right + "|" + std::to_string(*steps); }

and depth -> int = parse
  | '(' { const int inner = depth(); return std::max(inner + 1, depth()); }
  | ')' | "" { return 0; }

and endless = parse
  | _ | eof { }

{
inline void test_jumps() {
  const std::string many(3'000'001, '.');
  CHECK(jumps::Lexer(many).even() == std::pair(-3'000'001L, true));
  CHECK(jumps::Lexer("ab").odd(5) == std::pair(-7L, true));

  const std::string mixed = many + std::string(3'000'000, ' ') + "x";
  jumps::Lexer skipping(mixed);
  skipping.skip();
  CHECK(skipping.lexeme_end() == mixed.size() - 1);

  std::map<char, int> seen;
  CHECK(jumps::Lexer("aba").swap("L", "R", seen) == "Rb|Laa|4");
  CHECK(seen['a'] == 2 && seen['b'] == 1);

  CHECK(jumps::Lexer("()((()))()").depth() == 3);
  CHECK(throws<jumps::Lexer::NoMatch>([] { jumps::Lexer("abc").endless(); }));
}
}
