#open "syntax";;
#open "types";;
#open "cam";;

(* What each pass knows of the definitions, the latest first. *)
type t = {scope : infer.scope; names : string list; data : datum list};;

let add session (name, t, datum) =
  {scope = (name, generalise 0 t) :: session.scope;
   names = name :: session.names;
   data = datum :: session.data};;

let compile session e =
  let t = infer.type_of session.scope e in
  t, compile.expression session.names e;;

let define session name e =
  let (t, code) = compile session e in
  let datum =
    try run code session.data with
      Division_by_zero -> error.fail e.place error.Zero_divisor
    | Stack_full -> error.fail e.place error.Too_deep
    | Out_of_memory -> error.fail e.place error.No_memory in
  t, datum, add session (name, t, datum);;

let operator name operation =
  name, Arrow (Number, Arrow (Number, Number)), Closure ([Clos [Operate operation]], []);;

(* ASL has no recursive definitions, so fix is made here, as a closure whose environment holds the
   closure itself. Its type admits only functions: by value, nothing else can be its own result. *)
let fix =
  let source = lexing.create_lexer_string "\\x. f (fix f) x;" in
  let body =
    match parser.phrase lexer.token source with
      Define (_, e) -> compile.expression ["f"; "fix"] e
    | _ -> invalid_arg "session.fix" in
  let rec closure = Closure (body, [closure]) in
  let recursive = Arrow (fresh 1, fresh 1) in
  "fix", Arrow (Arrow (recursive, recursive), recursive), closure;;

let initial =
  it_list add {scope = []; names = []; data = []}
    [operator "+" (prefix +);
     operator "-" (prefix -);
     operator "*" (prefix *);
     operator "/" (prefix /);
     operator "=" (fun a b -> if a = b then 1 else 0);
     fix];;
