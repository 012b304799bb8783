(* Where a lexeme can be split in several ways, repetitions take as much as they can from left to
   right, and a choice prefers its left side. *)
{
let show parts = do_list (fun part -> printf.printf "[%s]" part) parts; print_newline ();;
}
let field = [^ ',']*
rule split = parse
  | (_* as x) '=' (_* as y)                           { show [x; y] }
and name = parse
  | (['a'-'z']+ as x) (['a'-'z' '0'-'9']* as y)       { show [x; y] }
and choice = parse
  | (("a" | "ab") as x) ('b'* as y)                   { show [x; y] }
and last_fields = parse
  | _* ',' (field as a) ',' (field as b) ',' (field as c) ',' (field as d) ',' (field as e)
    ',' (field as f) ',' (field as g) eof             { show [a; b; c; d; e; f; g] }
and given_back = parse
  | (('a'+ as x) ('b'+ as y) ';')+                    { show [x; y] }
{
split (create_lexer_string "a=b=c");
name (create_lexer_string "abc1d");
choice (create_lexer_string "abb");
last_fields (create_lexer_string "0,1,2,3,44,,6,777,8,9");
given_back (create_lexer_string "ab;aabbb;aaaab");;
}
