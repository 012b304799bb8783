/* Actions that raise Parse_error where ocamlyacc's parsers go wrong: just after error is shifted,
   which leaves the entry, and in an empty rule, which pops nothing. */
%token A B C EOF
%start again empty other
%type <string> again empty other
%%
again: A inner EOF { $2 } | error EOF { "outer" };
inner: B { "b" } | error { raise Parse_error };
empty: A B nothing C { "whole" } | A B error C { "after B" } | A error C { "after A" };
nothing: { raise Parse_error };
other: A { raise Not_found } | A B { "ab" };
%%
let run entry tokens =
  let rest = ref tokens in
  let lexer _ = match !rest with [] -> EOF | token :: others -> rest := others; token in
  print_endline
    (try entry lexer (lexing.create_lexer_string "") with
     | Parse_error -> "Parse_error"
     | Not_found -> if is_current_lookahead EOF then "Not_found at EOF" else "Not_found");;

run again [A; C]; run again [C]; run empty [A; B; C]; run other [A]; run other [A; B];;
