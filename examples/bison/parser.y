// A calculator with variables and included files. It reads standard input.

%require "3.6"
%language "c++"
%defines
%locations
%define api.namespace {sums}
%define api.parser.class {Parser}
%define api.token.constructor
%define api.value.type variant
%define parse.error detailed
%param {Lexer& lexer}

%code requires {
#include <string>
namespace sums { struct Lexer; }
}

%code {
#include <iostream>
#include <map>

#include "scanner.hpp"

static sums::Parser::symbol_type yylex(sums::Lexer& lexer) { return lexer.token(); }

static std::map<std::string, double> variables;
static int errors = 0;
}

%token <double> NUMBER "number"
%token <std::string> NAME "name"
%nterm <double> sum

%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

program:
  %empty
| program sum ';'           { std::cout << $2 << '\n'; }
| program NAME '=' sum ';'  { variables[$2] = $4; }
| program error ';'         { yyerrok; }

sum:
  NUMBER
| NAME                      { if (!variables.count($1)) throw syntax_error(@1, "unknown name");
                              $$ = variables[$1]; }
| sum '+' sum               { $$ = $1 + $3; }
| sum '-' sum               { $$ = $1 - $3; }
| sum '*' sum               { $$ = $1 * $3; }
| sum '/' sum               { $$ = $1 / $3; }
| '-' sum %prec NEGATION    { $$ = -$2; }
| '(' sum ')'               { $$ = $2; }

%%

void sums::Parser::error(const location& place, const std::string& message) {
  std::cerr << place << ": " << message << '\n';
  ++errors;
}

int main() {
  sums::Lexer lexer(stdin);
  sums::Parser parser(lexer);
  return parser.parse() != 0 || errors > 0;
}
