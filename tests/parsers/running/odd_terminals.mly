/* A terminal with a type but no constructor, and an end token that is not called EOF. */
%token A
%token STOP 0
%left <string> NEVER
%start main
%type <string> main
%%
main: A { "a" } | NEVER { $1 } | error A { "recovered" };
%%
let run token =
  try main (fun _ -> token) (lexing.create_lexer_string "") with Parse_error -> "Parse_error";;
print_endline (run A);;
print_endline (run STOP);;
