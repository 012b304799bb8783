(* The header opens a functor and redefines standard names; a rule calls itself a million times. *)
{
print_endline "a header may begin with an expression";;

module Make (Out : sig val say : string -> unit end) = struct
  module Bytes = struct end
  module Char = struct end
  type fields = {lex_buffer : int; pos_cnum : int}
  type choice = None | Some | Failure
  let ( < ) = () and ( >= ) = () and ( != ) = () and ( ~- ) = () and failwith = () and raise = ()
  let s = "s" and i = "i" and n = "n" and b = "b" and first = "first" and text = "text"
}
refill { fun resume lexbuf -> resume lexbuf }

rule token count = parse
  | ' ' { token (succ count) lexbuf }
  | (['a'-'z']+ as name) ('=' (['0'-'9']+ as digits))? (['!' '?'] as sign)? ';'
      { Out.say (String.concat " " [name; Option.value digits ~default:"-"; s; i; n; b; first; text]);
        Option.iter (fun c -> Out.say (String.make 1 c)) sign;
        token count lexbuf }
  | '`' { (match `Tag with `Tag -> Out.say {|}|}); token count lexbuf }
  | eof { count }
  (* long *)
{
end

module Lexer = Make (struct let say = print_endline end)

let () =
  let text = "key=12!; flag;`" ^ String.make 1_000_000 ' ' in
  print_int (Lexer.token 0 (Lexing.from_string text))
}
