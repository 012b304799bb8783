(* Where a block of C++ ends. *)
{
inline int stars(int n, int* p) { return n * (*p); }
}

struct blocks::Lexer {
  char brace = '}';  // }
};

rule text -> std::string = parse
  | 'a' { /* } */ return "}\"}"; // }
        }
  | 'b' { return {'}', '\'', '"', '{', '\\', '}'}; }
  | 'c' { return R"(}")" + std::string(R"x()"})x") + std::to_string(sizeof LR"(")"); }
  | 'd' { return std::to_string(1'000) + '}' + std::to_string(0xf'f) + char(L'}'); }
  | 'e' { int one = 1; return [&] { return std::to_string(stars(2, &one)) + brace; }(); }
  | 'f' { return "goto text(); /*"; /* goto text(); */ }
  | 'g' { goto over; over: return "label"; }
  | "" { return "none"; }

{
inline void test_code_blocks() {
  blocks::Lexer lexer("abcdefg");
  CHECK(lexer.text() == "}\"}");
  CHECK(lexer.text() == "}'\"{\\}");
  CHECK(lexer.text() == "}\")\"}" + std::to_string(2 * sizeof(wchar_t)));
  CHECK(lexer.text() == "1000}255}");
  CHECK(lexer.text() == "2}");
  CHECK(lexer.text() == "goto text(); /*");
  CHECK(lexer.text() == "label");
  CHECK(lexer.text() == "none");
}
}
