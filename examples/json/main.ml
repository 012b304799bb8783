(* Lays out JSON, with a lexer and a parser that are generated: zinc run examples/json/main.ml
   Each line of input is one document. *)

#open "json";;

let print_all indent opening closing print_one parts =
  let inner = indent ^ "  " and separator = ref "\n" in
  print_string opening;
  parts |> do_list (fun part ->
    print_string (!separator ^ inner);
    print_one inner part;
    separator := ",\n");
  print_string (if parts = [] then closing else "\n" ^ indent ^ closing);;

let rec print indent = function
    Word text -> print_string text
  | Array items -> print_all indent "[" "]" print items
  | Object members -> print_all indent "{" "}" print_member members

and print_member indent (key, item) = print_string (key ^ ": "); print indent item;;

let complain line offset words = printf.printf "%s\n%s^ %s\n" line (make_string offset ' ') words;;

let lay_out line =
  let lexbuf = lexing.create_lexer_string line in
  try print "" (parser.document lexer.token lexbuf); print_newline () with
    lexer.Stray_character -> complain line (lexing.get_lexeme_start lexbuf) "stray character"
  | parsing.Parse_error ->
      complain line (parsing.error_start ())
        (it_list (fun words name -> words ^ " " ^ name) "expected:" (parsing.expected_tokens ()));;

try while true do lay_out (read_line ()) done with End_of_file -> ();;
