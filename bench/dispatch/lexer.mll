(* A generated lexer at work: counts the tokens of each kind in a piece of ML, many times over. *)

let letter = ['a'-'z' 'A'-'Z']
let digit = ['0'-'9']

rule token = parse
  | [' ' '\t' '\n']+ { token lexbuf }
  | "(*" { comment lexbuf }
  | "let" | "rec" | "in" | "if" | "then" | "else" | "match" | "with" | "function" { 1 }
  | letter (letter | digit | '_')* { 2 }
  | digit+ { 3 }
  | digit+ '.' digit* (['e' 'E'] ['+' '-']? digit+)? { 4 }
  | '"' ([^ '"' '\\'] | '\\' _)* '"' { 5 }
  | "->" | "::" | ";;" | "<=" | "*." | ['=' '+' '-' '*' '|' ',' '(' ')' '[' ']'] { 6 }
  | eof { 0 }
  | _ { 7 }

and comment = parse
  | "*)" { token lexbuf }
  | [^ '*']+ | '*' { comment lexbuf }
  | eof { 0 }

{
let text = "
(* Merges two sorted lists; * stable *. *)
let rec merge left right = match left, right with
  | [], rest -> rest
  | x :: xs, y :: ys -> if x <= y then x :: merge xs right else y :: merge left ys;;
let area radius = 3.14159 *. radius *. radius *. 1.0e-3 in
let label = function 0 -> \"none\" | 1024 -> \"a \\\"kilo\\\"\" | n -> string_of_int (n + 1) ^ unit;;
";;

let counts = make_vect 8 0;;

let rec tally lexbuf =
  match token lexbuf with
  | 0 -> ()
  | kind -> counts.(kind) <- counts.(kind) + 1; tally lexbuf;;

for round = 1 to 30000 do tally (lexing.create_lexer_string text) done;
do_vect (fun count -> print_int count; print_newline ()) counts;;
}
