(* Counts, case folding and Unicode. *)
{
let show what text = print_endline (what ^ " " ^ text);;
let maybe = function Some c -> string_of_char c | None -> "none";;
}

let hex = ~['0'-'9' 'a'-'f']
let greek_capital = \p{Greek} # \P{Uppercase_Letter}

rule token = parse
  | ' ' { token lexbuf }
  | '#' (hex<3> | hex< 6 >) as text { show "colour" text; token lexbuf }
  | (['0'-'9']<1,3> '.')<3> (['0'-'9']<1,3> as last) { show "host" last; token lexbuf }
  | '='<2,> as text { show "line" text; token lexbuf }
  | '<' 'x'<,2> 'y'<0> '>' as text { show "few" text; token lexbuf }
  | '+' (('a' as c) | 'b')<1,3> { show "last round" (maybe c); token lexbuf }
  | '*' (('a' as c) | 'b')<0,3> { show "any round" (maybe c); token lexbuf }
  | '!' (['a'-'z'] as c)<2,3> { show "char" (string_of_char c); token lexbuf }
  | ~"select" | ~"élan" | ~"ΟΔΟΣ" | ~'q' as text { show "keyword" text; token lexbuf }
  | '^' ~[^ 'a'-'y'] as text { show "outside" text; token lexbuf }
  | (greek_capital as initial) (['α'-'ω']* as rest) { show initial rest; token lexbuf }
  | '&' ((\p{Nd} | \p{Sc} | '_') # ("€" | ['0'-'4']))+ as text { show "mixed" text; token lexbuf }
  | '«' ([^ '»']* as text) '\u{BB}' { show "quoted" text; token lexbuf }
  | [\p{L} '_']+ as text { show "word" text; token lexbuf }
  | \p{Any} as text { show "character" text; token lexbuf }
  | _ as byte { show "byte" (string_of_int (int_of_char byte)); token lexbuf }
  | eof { () }

{
do_list (fun text -> token (create_lexer_string text))
  ["#fA0 #00FFaa #1234"; "10.0.255.17 1.2.3.4567"; "= == ====="; "<> <xx> <xxx>";
   "+ba +ab *ab *b !xyz"; "SeLeCt ÉLAN οδος οδοσ Q selects ſelect"; "^z ^A"; "Ωμεγα Жук 漢_字";
   "&٣$_9€"; "«a😀»"; "\192\128 \237\160\128 \226\130"];;
}
