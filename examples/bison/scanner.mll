// The tokens of parser.y. A line such as `include "file"` reads that file in its place.
{
#include <fstream>
#include <set>

#include "parser.hpp"
}

struct sums::Lexer : lines, inputs {
  std::set<std::string> names{"stdin"};  // locations point to these
  std::vector<const std::string*> files{&*names.begin()};

  location place() const {
    return {position(files.back(), int(line()), int(column())),
            position(files.back(), int(end_line()), int(end_column()))};
  }

  [[noreturn]] void refuse(const std::string& why) { throw Parser::syntax_error(place(), why); }

  void include(const std::string& name) {
    std::ifstream file(name);
    if (!file) refuse("cannot open " + name);
    if (input_depth() == 50) refuse("includes are nested too deeply");
    files.push_back(&*names.insert(name).first);
    push_input(std::move(file));
  }
}

let digits = ['0'-'9']+
let number = digits ('.' digits)?
let sign = ['+' '-' '*' '/' '(' ')' '=' ';']
let blank = [' ' '\t' '\r' '\n']+ | '#' [^ '\n']*
let include = "include" ' '* '"' ([^ '"' '\n']* as file) '"'

rule token -> Parser::symbol_type = parse
  | blank                   { }
  | include                 { include(std::string(file)); }
  | number as text          { const double value = std::atof(std::string(text).c_str());
                              return Parser::make_NUMBER(value, place()); }
  | ['a'-'z' '_']+ as name  { return Parser::make_NAME(std::string(name), place()); }
  | sign as c               { return {c, place()}; }
  | _                       { refuse("stray character"); }
  | eof                     { if (!pop_input()) return Parser::make_YYEOF(place());
                              files.pop_back(); }
