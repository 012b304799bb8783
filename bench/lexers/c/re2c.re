// The tokens of C, for re2c. The input ends with a NUL and holds no other: re2c then checks no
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
      letter = [a-zA-Z_];
      power = [eE] [+-]? digit+;
      escape = "\\" [^\x00];

      [ \t\n\r\f]+ | "\\\n" { goto again; }
      "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/" | "//" [^\n\x00]* { goto again; }
      "auto" | "break" | "case" | "char" | "const" | "continue" | "default" | "do" | "double"
      | "else" | "enum" | "extern" | "float" | "for" | "goto" | "if" | "inline" | "int" | "long"
      | "register" | "restrict" | "return" | "short" | "signed" | "sizeof" | "static" | "struct"
      | "switch" | "typedef" | "union" | "unsigned" | "void" | "volatile" | "while"
        { cursor = YYCURSOR; return 1; }
      letter (letter | digit)* { cursor = YYCURSOR; return 2; }
      (digit+ | "0" [xX] hex+) [uUlL]* { cursor = YYCURSOR; return 3; }
      (digit+ power | (digit* "." digit+ | digit+ ".") power?) [fFlL]?
        { cursor = YYCURSOR; return 4; }
      ['] ([^'\\\n\x00] | escape)+ ['] { cursor = YYCURSOR; return 5; }
      ["] ([^"\\\n\x00] | escape)* ["] { cursor = YYCURSOR; return 6; }
      "..." | "->" | "++" | "--" | "&&" | "||" | "##" | ("<<" | ">>") "="?
      | [+\-*/%&|^<>=!] "="? | [()[\]{}.,;:?~#] { cursor = YYCURSOR; return 7; }
      [\x00] { return 0; }
      * { cursor = YYCURSOR; return 8; }
    */
  }
};
