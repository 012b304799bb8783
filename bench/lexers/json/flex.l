/* The tokens of JSON, for flex. */

%option 8bit never-interactive noyywrap nounput noinput nodefault

INTEGER  -?(0|[1-9][0-9]*)
ESCAPE   \\(["\\/bfnrt]|u[0-9a-fA-F]{4})

%%

[ \t\n\r]+                                  {}
"{"                                         { return 1; }
"}"                                         { return 2; }
"["                                         { return 3; }
"]"                                         { return 4; }
":"                                         { return 5; }
","                                         { return 6; }
true                                        { return 7; }
false                                       { return 8; }
null                                        { return 9; }
{INTEGER}                                   { return 10; }
{INTEGER}("."[0-9]+)?([eE][+-]?[0-9]+)?     { return 11; }
\"([^"\\\x00-\x1f]|{ESCAPE})*\"             { return 12; }
.                                           { return 13; }

%%

// flex scans memory in place if two NULs end it.
struct Lexer {
  std::string& text;

  explicit Lexer(std::string& input) : text(input) {
    text.push_back('\0');
    yy_scan_buffer(text.data(), text.size() + 1);
  }
  ~Lexer() {
    yylex_destroy();
    text.pop_back();
  }
  int token() { return yylex(); }
};
