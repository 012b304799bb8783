/* Left to ocamlyacc. It calls the other parser in the middle of a rule. */
%token WORD EOF
%start main
%type <int> main
%%
main: WORD WORD WORD EOF
  { let inner = !Where.nested "1+2" in
    Printf.printf "classic %s, %s\n" (Where.rule ()) (Where.symbol 2);
    inner };
