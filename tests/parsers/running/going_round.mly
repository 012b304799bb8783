/* On B the settled conflict reduces by the empty rule for ever. expected_tokens must still end. */
%token A B C
%left B
%left HIGH
%start main
%type <unit> main
%%
main: A { } | padded { };
padded: nothing padded { } | B { };
nothing: %prec HIGH { };
%%
try main (fun _ -> C) (lexing.create_lexer_string "") with Parse_error ->
  do_list print_endline (expected_tokens ());;
