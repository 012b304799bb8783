(* The message for two types that disagree: both types, the part that differs, why one was expected,
   and the slip that most often leads there. *)

#open "types";;
#open "expectation";;
#open "type_difference";;
#open "wording";;

(* ---- Why the type was expected ---- *)

let is_operator name = item_printer.value_name name <> name;;

(* Names that syntax stands for, and that the source does not show. *)
let implied_names =
  ["vect_item"; "vect_assign"; "nth_char"; "set_nth_char"; "minus"; "minus_float"];;

let explain_argument env f position given d =
  let t =
    quote_type env (match f.typed.form with typed.Global g -> g.scheme | _ -> f.typed.expr_type) in
  match name_of f with
    Some name when is_operator name || mem name implied_names ->
      diagnostic.note (concat [quote name; " has type "; t]) d
  | _ ->
      let which = if given = 1 then "the argument" else "the " ^ ordinal position ^ " argument" in
      let words = "expected as " ^ which ^ " of this function" in
      if string_length t > longest_in_a_sentence then
        d |> diagnostic.also f.typed.at words |> diagnostic.note ("the function has type " ^ t)
      else diagnostic.also f.typed.at (words ^ ", of type " ^ t) d;;

let explain env reason d =
  match reason with
    Unexplained -> d
  | Argument (f, position, given) -> explain_argument env f position given d
  | Component c ->
      diagnostic.note ("it is the argument of the constructor " ^ quote c.constructor_name) d
  | Field name -> diagnostic.note ("it is the value of the field " ^ quote name) d
  | Accessed l ->
      diagnostic.note
        (concat ["the label "; quote l.label_name; " belongs to "; quote_type env l.record]) d
  | Annotation at -> diagnostic.also at "expected because of this constraint" d
  | Pattern at -> diagnostic.also at "expected because of this pattern" d
  | Constant_pattern at ->
      d |> diagnostic.also at "this is a constructor, not a new variable"
        |> diagnostic.help "a variable cannot hide a constructor: choose another name"
  | Matched at -> diagnostic.also at "expected because of the value being matched" d
  | Handler -> diagnostic.note "the cases of a `try` match exceptions" d
  | Earlier_branch at -> diagnostic.also at "expected because this earlier branch has that type" d
  | Same_container -> diagnostic.note "all the items must have the same type" d
  | Spliced -> diagnostic.note "a component without a quote is a stream; one element is `'e`" d
  | Subparser -> diagnostic.note "a component `f p` runs the parser `f` on the stream" d
  | Condition -> diagnostic.note "a condition must have type `bool`" d
  | Missing_else ->
      d |> diagnostic.note "an `if` without `else` has type `unit`"
        |> diagnostic.help "add an `else` branch"
  | Loop_bound -> diagnostic.note "the bounds of a `for` loop are integers" d;;

(* ---- The message ---- *)

let clash env at subject d =
  let show = type_printer.show (printer env) in
  let found = show d.found in
  let expected = show d.expected in
  let found_part = show d.found_part in
  let parts =
    match row_error.wrong_labels env d with
      Some words -> words
    | None ->
        concat ["expected "; quote_shown (show d.expected_part); ", found ";
                quote_shown found_part] in
  mismatch at subject found expected |> diagnostic.label parts;;

let circular env at subject found expected unknown holder =
  let show = type_printer.show (printer env) in
  let quoted =
    lists.map_in_order (fun t -> quote_shown (show t)) [found; expected; unknown; holder] in
  let nth = lists.nth quoted in
  diagnostic.error at
    (concat ["this "; subject; " has type "; nth 0; ", but "; nth 1; " is expected"])
  |> diagnostic.label (concat [nth 2; " cannot equal "; nth 3; ", which contains it"])
  |> diagnostic.note "a type can only contain itself through a declared variant or record";;

let refuse env reason at subject found expected advice = function
    unifier.Circular (unknown, holder) ->
      diagnostic.fail (circular env at subject found expected unknown holder)
  | unifier.Clash ->
      let d = between env found expected in
      clash env at subject d |> explain env reason |> advise (advice d)
      |> row_error.advise env (subject = "pattern") d |> diagnostic.fail
  | other -> raise other;;

let expression env reason e expected =
  try unifier.unify (type_env.state env) e.typed.expr_type expected with failure ->
    refuse env reason e.typed.at "expression" e.typed.expr_type expected
      (type_slips.of_expression env reason e expected) failure;;

let pattern env reason p expected =
  try unifier.unify (type_env.state env) p.typed.pattern_type expected with failure ->
    refuse env reason p.typed.pattern_at "pattern" p.typed.pattern_type expected
      (type_slips.of_pattern env p expected) failure;;
