/* The header and the tokens hide names that the engine uses. */
%{
let parse_error _ =
  Printf.printf "error %s at %s; expected %s\n" (Option.get (Zinc_parsing.unexpected_token ()))
    (Where.rule ()) (String.concat " " (Zinc_parsing.expected_tokens ()))
module Obj = struct end
module Array = struct end
module Lexing = struct end
let _ = let module _ = Obj in let module _ = Array in let module _ = Lexing in ()
let raise = () and ( + ) a b = a - (0 - b)
%}
%token <int> Some
%token <string * string> Shift
%token None Exit Read Failure EOF
%left None
%start main
%type <int> main
%%
main: type a.b EOF
  { Printf.printf "main %s, from %d, " (Where.rule ()) (symbol_start ());
    Printf.printf "first %s\n" (Where.symbol 1);
    $2 };
type: { raise };
a.b:
    Some { $1 }
  | a.b None a.b { Printf.printf "sum %s at %s\n" (Where.rule ()) (Where.symbol 2); $1 + $3 }
  | Exit a.b Read { if $2 = 0 then Where.refuse () else $2 }
  | Exit error Read { Printf.printf "recovered %s\n" (Where.rule ()); 100 }
  | Failure asking Some { ($2) $3 }
  | Failure Shift
      { let inner = !Where.nested (fst $2) in
        Printf.printf "after the nested parse %s, %s\n" (Where.rule ()) (Where.symbol 2);
        inner };
asking: Failure { fun n -> Printf.printf "called in %s\n" (Where.rule ()); n };
%%
let () =
  try ignore (Zinc_parsing.error_start_pos ())
  with Invalid_argument _ -> print_endline "no error yet"
