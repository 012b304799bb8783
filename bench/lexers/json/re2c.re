// The tokens of JSON, for re2c. The input ends with a NUL and holds no other: re2c then checks no
// bounds.

struct Lexer {
  const unsigned char* cursor;

  explicit Lexer(const std::string& text)
      : cursor(reinterpret_cast<const unsigned char*>(text.c_str())) {}

  int token() {
    const unsigned char *YYCURSOR = cursor, *YYMARKER = cursor;
  again:
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;

      digit = [0-9];
      hex = [0-9a-fA-F];
      integer = "-"? ("0" | [1-9] digit*);
      escape = "\\" (["\\/bfnrt] | "u" hex{4});

      [ \t\n\r]+ { goto again; }
      "{" { cursor = YYCURSOR; return 1; }
      "}" { cursor = YYCURSOR; return 2; }
      "[" { cursor = YYCURSOR; return 3; }
      "]" { cursor = YYCURSOR; return 4; }
      ":" { cursor = YYCURSOR; return 5; }
      "," { cursor = YYCURSOR; return 6; }
      "true" { cursor = YYCURSOR; return 7; }
      "false" { cursor = YYCURSOR; return 8; }
      "null" { cursor = YYCURSOR; return 9; }
      integer { cursor = YYCURSOR; return 10; }
      integer ("." digit+)? ([eE] [+-]? digit+)? { cursor = YYCURSOR; return 11; }
      ["] ([^"\\\x00-\x1f] | escape)* ["] { cursor = YYCURSOR; return 12; }
      [\x00] { return 0; }
      * { cursor = YYCURSOR; return 13; }
    */
  }
};
