(* Names that the generator might have wanted, and the default struct. *)
{
inline int zl_p = 1, zll_in = 2, start = 3, cursor = 4, registers = 5;
struct Base {};
struct Input {};
#define zl_state nonsense
}

rule lexeme(int mark, int zl_slots = 7) -> int = parse
  | (_+ as text) ('x' as std) {
      return zl_p + zll_in + start + cursor + registers + mark + zl_slots + int(text.size()) + std;
    }
  | "" { goto zl_rule0(); }

and zl_rule0 -> int = parse
  | "" { return -1; }

{
inline void test_names() {
  CHECK(Lexer("abx").lexeme(6) == 30 + 'x');
  CHECK(Lexer("").lexeme(0) == -1);
}
}
