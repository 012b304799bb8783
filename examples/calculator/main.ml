(* A desk calculator in four modules: zinc run examples/calculator/main.ml
   Each line of input is a formula, or "let NAME = formula". *)

#open "token";;
#open "formula";;

exception Unknown of string;;

let variables = ref [("pi", 4.0 *. atan 1.0)]
and functions = [("sqrt", sqrt); ("sin", sin); ("cos", cos); ("exp", exp); ("log", log)];;

let look_up name bindings = try assoc name bindings with Not_found -> raise (Unknown name);;

let rec evaluate = function
    Constant x -> x
  | Variable name -> look_up name !variables
  | Call (name, x) -> look_up name functions (evaluate x)
  | Binary (f, x, y) -> f (evaluate x) (evaluate y);;

let rec tokens lexbuf =
  match scanner.next lexbuf with
    Some first -> [< 'first; tokens lexbuf >]
  | None -> [< >];;

let perform = function
    [< 'Name "let"; 'Name name; 'Symbol '='; parse x; end_of_stream () >] ->
      let result = evaluate x in
      variables := (name, result) :: !variables;
      printf.printf "%s = %g\n" name result
  | [< parse x; end_of_stream () >] -> printf.printf "%g\n" (evaluate x);;

try
  while true do
    try perform (tokens (lexing.create_lexer_string (read_line ()))) with
      Parse_failure | Parse_error -> print_endline "syntax error"
    | Unknown name -> print_endline ("unknown name " ^ name)
  done
with End_of_file -> ();;
