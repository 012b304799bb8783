/* What a program can ask after an error. After "1" a right bracket is in the LALR(1) lookahead of
   several reductions, so the error at it is found only after them, where no operator is left. */
%{
#open "printf";;
let describe () =
  sprintf "%d-%d: %s, not%s" (error_start ()) (error_end ())
    (match unexpected_token () with Some name -> name | None -> "no token")
    (concat (map (fun name -> " " ^ name) (expected_tokens ())));;
let parse_error _ = printf "  told %d-%d, %s\n" (symbol_start ()) (symbol_end ()) (describe ());;
%}
%token <int> INT
%token PLUS STAR LESS OPEN CLOSE SEMI EOF
%nonassoc LESS
%left PLUS
%start line lines
%type <int> line lines
%%
line: test EOF { $1 };
lines:
    line { $1 }
  | test SEMI lines { $1 + $3 }
  | error SEMI lines { printf "  after %s\n" (describe ()); $3 };
test: test LESS test { 0 } | test PLUS test { $1 + $3 } | product { $1 };
product: atom { $1 } | atom STAR product { if $3 = 0 then raise Parse_error else $1 * $3 };
atom: INT { $1 } | OPEN test CLOSE { $2 };
%%
let lexer buffer =
  lexing.start_lexing buffer;
  match lexing.get_next_char buffer with
  | '0'..'9' as c -> INT (int_of_char c - 48)
  | '+' -> PLUS | '*' -> STAR | '<' -> LESS | '(' -> OPEN | ')' -> CLOSE | ';' -> SEMI
  | '\000' -> EOF
  | _ -> raise Parse_error;;

let run entry text =
  print_endline text;
  try printf "  = %d\n" (entry lexer (lexing.create_lexer_string text)) with Parse_error ->
    clear_parser ();
    printf "  raised %s; CLOSE waits: %b; INT waits: %b\n" (describe ())
      (is_current_lookahead CLOSE) (is_current_lookahead (INT 0));;

try print_int (error_start ()) with Invalid_argument name -> print_endline ("none yet: " ^ name);;
do_list (run line) ["1)"; "(1"; "12"; "1+"; "1<2<3"; "1+2*0)"; "1+?"];;
do_list (run lines) ["1+;2"; "1)))"; "1);2;+;3"; "1);?"];;
