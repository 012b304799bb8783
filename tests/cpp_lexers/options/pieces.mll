(* The option [pieces]. *)

struct fed::Lexer : pieces {
  int runs = 0;
  void call_a_rule() { skip(); }
}

rule token(int* kind) -> std::string = parse
  | (['a'-'z']+ as key) '=' (['0'-'9']+ as data)
      { *kind = 1; return std::string(data).append(key); }
  | ['a'-'z']+ { *kind = 2; return std::string(lexeme()); }
  | '"' { ++runs; goto string(""); }
  | '!' { call_a_rule(); }
  | ';' | '=' { return std::string(lexeme()); }
  | eof { return "<end>"; }

and string(std::string text) -> std::string = parse
  | '"' { return text; }
  | _ as c { ++runs; text += c; }

and skip = parse
  | ("ab" | "ba")* '.' { return; }

{
inline void test_pieces() {
  int kind = 0, other = 0;
  fed::Lexer lexer;
  CHECK(!lexer.token(&kind));
  for (const char* piece : {"wi", "", "dth=", "8", "0"}) {
    lexer.feed(piece);
    CHECK(!lexer.token(&kind));
  }
  lexer.feed(";\"x");
  CHECK(lexer.token(&kind) == "80width" && kind == 1);
  CHECK(lexer.token(&kind) == ";");  // which needs nothing after it
  CHECK(!lexer.token(&kind) && !lexer.token(&kind));
  CHECK(throws<std::logic_error>([&] { lexer.token(&other); }, "the same arguments"));
  fed::Lexer moved = std::move(lexer);
  moved.feed("y\"!last");
  moved.feed("=");
  CHECK(moved.token(&kind) == "xy" && moved.runs == 3);
  CHECK(throws<std::logic_error>([&] { moved.token(&kind); }, "cannot call a rule"));
  CHECK(!moved.token(&kind));
  moved.feed_end();
  for (const char* token : {"last", "=", "<end>", "<end>"}) CHECK(moved.token(&kind) == token);
  CHECK(throws<std::logic_error>([&] { moved.feed("more"); }, "after feed_end"));

  fed::Lexer whole("word");
  CHECK(whole.token(&kind) == "word");
  CHECK(throws<std::logic_error>([&] { whole.feed("more"); }, "another source"));

  // Scanning the lexeme again for each piece would take 4 * 10^10 steps.
  fed::Lexer patient;
  for (int count = 0; count < 100'000; ++count) {
    patient.feed("abbaabba");
    CHECK(!patient.skip());
  }
  patient.feed(".");
  CHECK(patient.skip() && patient.lexeme_end() == 800'001);
}
}
