(* Written for the first release, whose output for it is names.hpp.kept. It gives its own meanings
   to the names that options now add: to some as members, and to the others as globals. *)
{
#ifndef RELEASED_GLOBALS
#define RELEASED_GLOBALS
struct Position { int at; };
inline int column = 1, end_line = 2, end_column = 3, input_depth = 4, lines = 5, inputs = 6;
inline int pieces = 7, push_text = 8, save_position = 9, restore_position = 10, feed_end = 11;
inline int set_line(int n) { return n; }
inline int set_input(Position p) { return p.at; }
inline int pop_input() { return 100; }
#endif
}

struct RELEASED_NAMESPACE::Lexer {
  int line = 1;
  std::string push;
  void feed(char c) { push += c; }
}

rule push_input(int sum) -> int = parse
  | '\n' { ++line; }
  | "\f" { sum += 1000; }
  | _ as c { feed(c); }
  | eof { return sum + column + end_line + end_column + input_depth + lines + inputs + pieces +
                 push_text + save_position + restore_position + feed_end + set_line(line) +
                 set_input(Position{10}) + pop_input(); }
