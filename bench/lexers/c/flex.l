/* The tokens of C, for flex. */

%option 8bit never-interactive noyywrap nounput noinput nodefault

DIGIT    [0-9]
HEX      [0-9a-fA-F]
LETTER   [a-zA-Z_]
POWER    [eE][+-]?{DIGIT}+
ESCAPE   \\(.|\n)
WORDS1   auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if
WORDS2   inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch
WORDS3   typedef|union|unsigned|void|volatile|while
SIGNS    "..."|"->"|"++"|"--"|"&&"|"||"|"##"|("<<"|">>")=?|[-+*/%&|^<>=!]=?

%%

[ \t\n\r\f]+|\\\n                                                    {}
"/*"([^*]|"*"+[^*/])*"*"+"/"|"//".*                                  {}
{WORDS1}|{WORDS2}|{WORDS3}                                           { return 1; }
{LETTER}({LETTER}|{DIGIT})*                                          { return 2; }
({DIGIT}+|0[xX]{HEX}+)[uUlL]*                                        { return 3; }
({DIGIT}+{POWER}|({DIGIT}*"."{DIGIT}+|{DIGIT}+"."){POWER}?)[fFlL]?   { return 4; }
'([^'\\\n]|{ESCAPE})+'                                               { return 5; }
\"([^"\\\n]|{ESCAPE})*\"                                             { return 6; }
{SIGNS}|[][(){}.,;:?~#]                                              { return 7; }
.                                                                    { return 8; }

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
