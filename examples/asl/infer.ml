#open "syntax";;
#open "types";;

let look_up scope name place =
  try assoc name scope with Not_found -> error.fail place (error.Unbound name);;

(* The parameter and the result of something that is applied. *)
let as_function level t place =
  let parameter = fresh level and result = fresh level in
  try unify t (Arrow (parameter, result)); parameter, result
  with Clash -> error.fail place error.Not_a_function;;

let rec infer level scope e =
  match e.form with
    Integer _ -> Number
  | Name name -> instantiate level (look_up scope name e.place)
  | Function (name, body) ->
      let parameter = fresh level in
      Arrow (parameter, infer level ((name, monomorphic parameter) :: scope) body)
  | Application (f, argument) ->
      let (parameter, result) = as_function level (infer level scope f) f.place in
      check level scope argument parameter;
      result
  | If (test, yes, no) ->
      check level scope test Number;
      let result = infer level scope yes in
      check level scope no result;
      result
  | Let (name, definition, body) ->
      (* ASL has no mutable data, so any definition may be generalised, not only a function. *)
      let scheme = generalise level (infer (level + 1) scope definition) in
      infer level ((name, scheme) :: scope) body

and check level scope e needed =
  let found = infer level scope e in
  try unify found needed with
    Clash -> error.fail e.place (error.Mismatch (found, needed))
  | Cycle -> error.fail e.place (error.Circular (found, needed));;

let type_of scope e = infer 1 scope e;;
