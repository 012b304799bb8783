(* A file in camllex's notation: `"` is a character, and an apostrophe isn't. *)
{
let say kind lexbuf = print_endline (kind ^ " " ^ string_for_read (get_lexeme lexbuf));;
let same (x : 'a) = (magic x : 'a);;
}
rule shortest = parse
    [` ` `\n`]          { shortest lexbuf }
  | [`z`-`a`]           { say "never" lexbuf; shortest lexbuf }
  | `\`` | `'` | `\\`   { say "quote" lexbuf; shortest lexbuf }
  | "one\
      two" | "\x41"     { say "string" lexbuf; shortest lexbuf }
  | `{`                 { print_char (same `}`); print_char `"`; print_newline (); refill lexbuf }
  | _                   { say "other" lexbuf; shortest lexbuf }
and refill = parse
    [^ `}`]* `\125`     { say "rest" lexbuf }
;;
Whatever follows is ignored: " { (*
