// The tokens of SQL, for re2c. The input ends with a NUL and holds no other: re2c then checks no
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
      letter = [a-zA-Z_];
      power = [eE] [+-]? digit+;
      name = letter (letter | digit | "$")*;

      [ \t\n\r]+ { goto again; }
      "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/" | "--" [^\n\x00]* { goto again; }
      'add' { cursor = YYCURSOR; return 11; }        'all' { cursor = YYCURSOR; return 12; }
      'alter' { cursor = YYCURSOR; return 13; }      'and' { cursor = YYCURSOR; return 14; }
      'as' { cursor = YYCURSOR; return 15; }         'asc' { cursor = YYCURSOR; return 16; }
      'begin' { cursor = YYCURSOR; return 17; }      'between' { cursor = YYCURSOR; return 18; }
      'by' { cursor = YYCURSOR; return 19; }         'case' { cursor = YYCURSOR; return 20; }
      'cast' { cursor = YYCURSOR; return 21; }       'check' { cursor = YYCURSOR; return 22; }
      'column' { cursor = YYCURSOR; return 23; }     'commit' { cursor = YYCURSOR; return 24; }
      'constraint' { cursor = YYCURSOR; return 25; } 'create' { cursor = YYCURSOR; return 26; }
      'cross' { cursor = YYCURSOR; return 27; }      'default' { cursor = YYCURSOR; return 28; }
      'delete' { cursor = YYCURSOR; return 29; }     'desc' { cursor = YYCURSOR; return 30; }
      'distinct' { cursor = YYCURSOR; return 31; }   'drop' { cursor = YYCURSOR; return 32; }
      'else' { cursor = YYCURSOR; return 33; }       'end' { cursor = YYCURSOR; return 34; }
      'exists' { cursor = YYCURSOR; return 35; }     'false' { cursor = YYCURSOR; return 36; }
      'foreign' { cursor = YYCURSOR; return 37; }    'from' { cursor = YYCURSOR; return 38; }
      'full' { cursor = YYCURSOR; return 39; }       'group' { cursor = YYCURSOR; return 40; }
      'having' { cursor = YYCURSOR; return 41; }     'in' { cursor = YYCURSOR; return 42; }
      'index' { cursor = YYCURSOR; return 43; }      'inner' { cursor = YYCURSOR; return 44; }
      'insert' { cursor = YYCURSOR; return 45; }     'integer' { cursor = YYCURSOR; return 46; }
      'into' { cursor = YYCURSOR; return 47; }       'is' { cursor = YYCURSOR; return 48; }
      'join' { cursor = YYCURSOR; return 49; }       'key' { cursor = YYCURSOR; return 50; }
      'left' { cursor = YYCURSOR; return 51; }       'like' { cursor = YYCURSOR; return 52; }
      'limit' { cursor = YYCURSOR; return 53; }      'not' { cursor = YYCURSOR; return 54; }
      'null' { cursor = YYCURSOR; return 55; }       'offset' { cursor = YYCURSOR; return 56; }
      'on' { cursor = YYCURSOR; return 57; }         'or' { cursor = YYCURSOR; return 58; }
      'order' { cursor = YYCURSOR; return 59; }      'outer' { cursor = YYCURSOR; return 60; }
      'primary' { cursor = YYCURSOR; return 61; }    'references' { cursor = YYCURSOR; return 62; }
      'right' { cursor = YYCURSOR; return 63; }      'rollback' { cursor = YYCURSOR; return 64; }
      'select' { cursor = YYCURSOR; return 65; }     'set' { cursor = YYCURSOR; return 66; }
      'table' { cursor = YYCURSOR; return 67; }      'then' { cursor = YYCURSOR; return 68; }
      'true' { cursor = YYCURSOR; return 69; }       'union' { cursor = YYCURSOR; return 70; }
      'unique' { cursor = YYCURSOR; return 71; }     'update' { cursor = YYCURSOR; return 72; }
      'using' { cursor = YYCURSOR; return 73; }      'values' { cursor = YYCURSOR; return 74; }
      'varchar' { cursor = YYCURSOR; return 75; }    'view' { cursor = YYCURSOR; return 76; }
      'when' { cursor = YYCURSOR; return 77; }       'where' { cursor = YYCURSOR; return 78; }
      'with' { cursor = YYCURSOR; return 79; }
      name { cursor = YYCURSOR; return 2; }
      ["] ([^"\x00] | ["]["])+ ["] { cursor = YYCURSOR; return 3; }
      digit+ { cursor = YYCURSOR; return 4; }
      (digit+ | digit* "." digit+ | digit+ ".") power? { cursor = YYCURSOR; return 5; }
      ['] ([^'\x00] | "''")* ['] { cursor = YYCURSOR; return 6; }
      "?" | "$" digit+ | ":" name { cursor = YYCURSOR; return 7; }
      "<>" | "<=" | ">=" | "!=" | "||" | "::" | [+\-*/%<>=] { cursor = YYCURSOR; return 8; }
      [(),;.] { cursor = YYCURSOR; return 9; }
      [\x00] { return 0; }
      * { cursor = YYCURSOR; return 10; }
    */
  }
};
