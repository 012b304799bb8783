(* The types of captures, and how long they last. *)

struct captures::Lexer {}

let word = ['a'-'z']+

rule setting(int key) -> std::string = parse
  | (word as key) ('=' (word? as data))? (['!' '?'] as mood)? (';' as last) {
      static_assert(std::is_same_v<decltype(key), std::string_view>);
      static_assert(std::is_same_v<decltype(data), std::optional<std::string_view>>);
      static_assert(std::is_same_v<decltype(mood), std::optional<char>>);
      static_assert(std::is_same_v<decltype(last), char>);
      return std::string(key) + "," + std::string(data.value_or("none")) +
             mood.value_or('-') + last;
    }
  | (word as unused) { return std::to_string(key); }
  | ("" as nothing) eof | eof eof 'x' { return nothing ? "empty" : "absent"; }
  | _ { return "other"; }

and element -> std::string = parse
  | '<' (word as name) '>' { auto inner = element(); return inner.append(name); }
  | _ { }
  | eof { return ""; }

{
inline void test_captures() {
  const std::string key(70'000, 'k'), gap(200'000, ' ');
  for_each_source<captures::Lexer>("a=b!;c;d=;" + key + "=" + key + "?;e=f", [&](auto& lexer) {
    CHECK(lexer.setting(0) == "a,b!;");
    CHECK(lexer.setting(0) == "c,none-;");
    CHECK(lexer.setting(0) == "d,-;");
    CHECK(lexer.setting(0) == key + "," + key + "?;");
    CHECK(lexer.setting(7) == "7" && lexer.lexeme() == "e");
  });
  CHECK(captures::Lexer(std::string_view()).setting(0) == "empty");
  for_each_source<captures::Lexer>("<a><bc>" + gap + "<d>" + gap, [](auto& lexer) {
    CHECK(lexer.element() == "dbca");
  });
}
}
