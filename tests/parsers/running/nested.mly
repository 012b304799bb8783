/* A parse inside an action or inside the lexer leaves the outer one its values, its positions, its
   waiting token and its error. */
%{
#open "printf";;
let inner = ref (fun (_ : string) -> 0);;
let parse_error _ = if !inner "(1+2)" <> 3 then failwith "inner";;
%}
%token <int> INT
%token PLUS OPEN CLOSE QUOTE EOF
%start sum
%type <int> sum
%%
sum: terms EOF { $1 };
terms: term { $1 } | terms PLUS term { $1 + $3 };
term: INT { $1 } | OPEN terms CLOSE { $2 } | quoted { $1 };
quoted:
    QUOTE { 0 }
  | QUOTE INT
      { let good = !inner "1+(2+3)" and bad = try !inner "((1+" with Parse_error -> 100 in
        printf "%d-%d %d-%d\n" (symbol_start ()) (symbol_end ()) (rhs_start 2) (rhs_end 2);
        good + bad + $2 };
%%
let rec lexer buffer =
  lexing.start_lexing buffer;
  match lexing.get_next_char buffer with
  | '0'..'9' as c -> INT (int_of_char c - 48)
  | 'n' -> INT (run "4+4")
  | '+' -> PLUS | '(' -> OPEN | ')' -> CLOSE | 'q' -> QUOTE
  | _ -> EOF
and run text = sum lexer (lexing.create_lexer_string text);;

inner := run;;
printf "%d\n" (run "1+(q7+n)+qn");;
try print_int (run "q1+1+2+)") with Parse_error ->
  printf "%d:" (error_start ());
  do_list (fun name -> printf " %s" name) (expected_tokens ());
  print_newline ();;
