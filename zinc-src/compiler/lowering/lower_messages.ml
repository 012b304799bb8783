(* The wording of the lowering's warnings and errors. *)

let missing_case at construct example guarded =
  let message =
    match construct with
      Cases -> "this match does not cover every value"
    | Parameters -> "this function does not accept every argument"
    | Definition -> "this pattern does not match every value" in
  let warning =
    diagnostic.warning at message
    |> diagnostic.label ("`" ^ diagnostic.emphasis example ^ "` is not matched") in
  if guarded then diagnostic.note "a case with a guard does not count: the guard may fail" warning
  else warning;;

let unused_case at =
  diagnostic.warning at "this case is never used"
  |> diagnostic.label "earlier cases take everything that it matches";;

let match_too_complex at limit =
  diagnostic.error at "this match is too complex"
  |> diagnostic.note
       ("building its automaton passes the limit of " ^ string_of_int limit ^ " steps")
  |> diagnostic.help "split it into several matches, each with fewer cases or fewer components";;

let too_many_arguments at limit =
  diagnostic.error at ("this is over the limit of " ^ string_of_int limit ^ " arguments")
  |> diagnostic.help "pass a list or a vector";;

let unfinished_value at =
  diagnostic.error at "this pattern looks inside a value that `let rec` is still building"
  |> diagnostic.help "match it after the recursive definition, or inside a function";;

let unknown_primitive place name arity =
  let message =
    "there is no primitive \"" ^ name ^ "\" of " ^ string_of_int arity
    ^ (if arity = 1 then " argument" else " arguments") in
  match place with
    Some at -> diagnostic.error at message
  | None -> diagnostic.plain_error message;;
