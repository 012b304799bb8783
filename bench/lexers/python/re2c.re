// The tokens of Python, for re2c. The input ends with a NUL and holds no other: re2c then checks no
// bounds.

struct Lexer {
  const unsigned char* cursor;

  explicit Lexer(const std::string& text)
      : cursor(reinterpret_cast<const unsigned char*>(text.c_str())) {}

  int token() {
    const unsigned char *YYCURSOR = cursor, *YYMARKER = cursor;
  again:
    const unsigned char* const start = YYCURSOR;
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;

      digit = [0-9];
      digits = digit ("_"? digit)*;
      hex = [0-9a-fA-F];
      letter = [a-zA-Z_\x80-\xff];
      power = [eE] [+-]? digits;
      prefix = [rubfRUBF] | 'rb' | 'br' | 'rf' | 'fr';
      escape = "\\" [^\x00];
      in_single = [^'\\\x00] | escape;
      in_double = [^"\\\x00] | escape;

      [ \t\f]+ | "\\\n" | "#" [^\n\x00]* { goto again; }
      "\r"? "\n" [ \t]* { cursor = YYCURSOR; return 10 + static_cast<int>(YYCURSOR - start); }
      "False" | "None" | "True" | "and" | "as" | "assert" | "async" | "await" | "break" | "class"
      | "continue" | "def" | "del" | "elif" | "else" | "except" | "finally" | "for" | "from"
      | "global" | "if" | "import" | "in" | "is" | "lambda" | "nonlocal" | "not" | "or" | "pass"
      | "raise" | "return" | "try" | "while" | "with" | "yield" { cursor = YYCURSOR; return 1; }
      letter (letter | digit)* { cursor = YYCURSOR; return 2; }
      digits | '0x' ("_"? hex)+ | '0o' ("_"? [0-7])+ | '0b' ("_"? [01])+
        { cursor = YYCURSOR; return 3; }
      (digits | digits? "." digits | digits ".") power? [jJ]? { cursor = YYCURSOR; return 4; }
      prefix? (['] ([^'\\\n\x00] | escape)* ['] | ["] ([^"\\\n\x00] | escape)* ["])
        { cursor = YYCURSOR; return 5; }
      prefix? ([']{3} ([']{0,2} in_single)* [']{3} | ["]{3} (["]{0,2} in_double)* ["]{3})
        { cursor = YYCURSOR; return 6; }
      "..." | "->" | "!=" | ("**" | "//" | "<<" | ">>") "="?
      | [+\-*/%@&|^<>=:] "="? | [~.,;] { cursor = YYCURSOR; return 7; }
      [()[\]{}] { cursor = YYCURSOR; return 8; }
      [\x00] { return 0; }
      * { cursor = YYCURSOR; return 9; }
    */
  }
};
