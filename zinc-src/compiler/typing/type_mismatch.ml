(* The message for two types that disagree: both types, the part that differs, why one was expected,
   and the slip that most often leads there. *)

#open "types";;
#open "wording";;

(* ---- The part that differs ---- *)

(* Two types, or lists of types, with emphasis on the first parts that differ; and those parts. *)
type 'a difference = {found : 'a; expected : 'a; found_part : types.t; expected_part : types.t};;

let around d found expected =
  {found = found; expected = expected; found_part = d.found_part; expected_part = d.expected_part};;

let rec difference u a b =
  let a = unifier.resolve a and b = unifier.resolve b in
  let marked d = around d (type_printer.emphasised a) (type_printer.emphasised b) in
  let unfolded x y = match difference u x y with Some d -> Some (marked d) | None -> None in
  let within rebuild xs ys =
    match first_difference u xs ys with
      Some d -> Some (around d (rebuild d.found) (rebuild d.expected))
    | None -> None in
  unifier.spend u;
  match a, b with
    Variable _, _ | _, Variable _ -> None
  | Arrow (a1, a2), Arrow (b1, b2) ->
      within (fun parts -> Arrow (hd parts, lists.last parts)) [a1; a2] [b1; b2]
  | Product xs, Product ys when list_length xs = list_length ys ->
      within (fun parts -> Product parts) xs ys
  | _ ->
      match unifier.unfold u a, unifier.unfold u b, a, b with
        Some body, _, _, _ -> unfolded body b
      | _, Some body, _, _ -> unfolded a body
      | _, _, Named (p, xs), Named (q, ys) when unifier.same_path p q ->
          within (fun parts -> Named (p, parts)) xs ys
      | _ -> Some (marked {found = a; expected = b; found_part = a; expected_part = b})

and first_difference u xs ys =
  match xs, ys with
    x :: other_xs, y :: other_ys ->
      begin match difference u x y with
        Some d -> Some (around d (d.found :: other_xs) (d.expected :: other_ys))
      | None ->
          match first_difference u other_xs other_ys with
            Some d -> Some (around d (x :: d.found) (y :: d.expected))
          | None -> None
      end
  | _ -> None;;

let could_agree env a b =
  match difference (type_env.state env) a b with None -> true | Some _ -> false;;

(* ---- Why the type was expected ---- *)

let is_operator name = item_printer.value_name name <> name;;

let explain_argument env f position given d =
  match name_of f with
    Some name when is_operator name || name = "vect_item" || name = "vect_assign"
                   || name = "nth_char" || name = "set_nth_char" ->
      let scheme = match f.typed.form with typed.Global g -> g.scheme | _ -> f.typed.expr_type in
      diagnostic.note (concat [quote name; " has type "; quote_type env scheme]) d
  | _ ->
      let which = if given = 1 then "the argument" else "the " ^ ordinal position ^ " argument" in
      diagnostic.also f.typed.at
        (concat ["as "; which; " of this function, of type "; quote_type env f.typed.expr_type]) d;;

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
  | Pattern at -> diagnostic.also at "expected because of this pattern and its uses" d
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

(* ---- Common slips ---- *)

(* The name of a predefined type, or "". *)
let basic env t =
  match unifier.head (type_env.state env) t with
    Named (path, _) when path.owner = predefined.unit_name -> path.base
  | _ -> "";;

let operator_slip env reason found =
  match reason with
    Argument ({typed.form = typed.Global {global_name = name}}, position, _) ->
      begin match name, basic env found with
        ("+" | "-" | "*" | "/"), "float" ->
          Some (concat [quote name; " is for integers; for floats, write "; quote (name ^ ".")])
      | "minus", "float" -> Some "`-` negates an integer; for a float, write `-.`"
      | ("+." | "-." | "*." | "/."), "int" ->
          Some (concat [quote name; " is for floats; for integers, write ";
                        quote (sub_string name 0 1); ", or convert with `float_of_int`"])
      | "abs", "float" -> Some "for floats, write `abs_float`"
      | "mod", "float" -> Some "for floats, write `mod_float`"
      | ("+" | "@"), "string" -> Some "strings are joined by `^`"
      | ("+" | "^"), "list" -> Some "lists are joined by `@`"
      | "vect_item", "string" when position = 1 -> Some "a character of a string is `s.[i]`"
      | "nth_char", "vect" when position = 1 -> Some "an item of a vector is `v.(i)`"
      | "!", "bool" -> Some "`!` reads a reference; negation is `not`"
      | ":=", _ when position = 1 ->
          Some "`:=` assigns a reference, made by `ref`; a field or an item is assigned by `<-`"
      | "-", _ when position = 1 && fst (split_function env found) != [] ->
          Some "`f -1` is a subtraction; a negative argument needs parentheses: `f (-1)`"
      | _ -> None
      end
  | _ -> None;;

let conversion_slip env found expected =
  match basic env found, basic env expected with
    "int", "float" -> Some "convert it with `float_of_int`, or write a literal with a dot: `1.0`"
  | "float", "int" -> Some "convert it with `int_of_float`"
  | ("int" | "float" | "char" | "bool" as name), "string" ->
      Some ("convert it with " ^ quote ("string_of_" ^ name))
  | "string", "char" -> Some "a character is written `'c'`"
  | "list", "vect" -> Some "a vector is written `[|a; b|]`, or made by `vect_of_list`"
  | "vect", "list" -> Some "a list is written `[a; b]`, or made by `list_of_vect`"
  | "string", _ when unifier.is_instance_of (type_env.state env) predefined.format_path expected ->
      Some "only a string literal can be a format, where one is expected directly; use `%s`"
  | _ -> None;;

let missing_arguments env found expected =
  match split_function env found, split_function env expected with
    ([parameter], result), ([], _) when basic env parameter = "unit"
                                        && could_agree env result expected ->
      Some "this is a function: apply it to `()`"
  | (parameters, result), (wanted, _) ->
      let missing = list_length parameters - list_length wanted in
      let rest = list_it (fun p t -> Arrow (p, t)) (lists.drop missing parameters) result in
      if missing > 0 && could_agree env rest expected then
        Some ("too few arguments: this function needs " ^ count missing "more argument")
      else None;;

let tupled_arguments env reason found =
  match reason, unifier.resolve found with
    Argument (f, 1, 1), Product parts
    when list_length (fst (split_function env f.typed.expr_type)) >= list_length parts ->
      Some "this function takes its arguments one after the other: `f a b`, not `f (a, b)`"
  | _ -> None;;

let curried_arguments env reason expected =
  match reason, unifier.head (type_env.state env) expected with
    Argument (f, 1, given), Product parts
    when given = list_length parts
         && list_length (fst (split_function env f.typed.expr_type)) = 1 ->
      Some "this function takes a tuple: `f (a, b)`, not `f a b`"
  | _ -> None;;

let wraps env path wrapper inner =
  match unifier.head (type_env.state env) wrapper with
    Named (p, [contents]) -> unifier.same_path p path && could_agree env contents inner
  | _ -> false;;

let wrapper_slip env found expected =
  if wraps env predefined.ref_path found expected then
    Some "this is a reference: read its contents with `!`"
  else if wraps env predefined.option_path found expected then
    Some "this is an option: take it apart with `match ... with Some x -> ... | None -> ...`"
  else if wraps env predefined.option_path expected found then Some "wrap it in `Some`"
  else None;;

let definition_of env t =
  match t with
    Named (path, _) -> (type_env.declaration env path).namespace.definition
  | _ -> namespace.Abstract;;

(* [type t = int], where [type t == int] was meant. *)
let false_abbreviation env t other =
  match definition_of env t, t, other with
    namespace.Variant [{constructor_name = name; components = []}], Named (p, _), Named (q, _)
    when name = q.base ->
      Some (concat [quote (concat ["type "; p.base; " = "; name]); " declares a constructor; ";
                    "an abbreviation is written "; quote (concat ["type "; p.base; " == "; name])])
  | _ -> None;;

let redefined_type a b =
  match a, b with
    Named (p, _), Named (q, _) when p.base = q.base && p.owner = q.owner ->
      Some (concat ["the type "; quote p.base; " is defined more than once, and each definition ";
                    "makes a new type"])
  | _ -> None;;

let hidden_label env reason found =
  match reason, definition_of env found with
    Accessed l, namespace.Record fields
    when exists (fun other -> other.label_name = l.label_name) fields ->
      Some "both types have this label, and its name always means the latest; rename one of them"
  | _ -> None;;

let rec first_advice = function
    [] -> None
  | None :: rest -> first_advice rest
  | advice :: _ -> advice;;

let advice_on_types env d =
  first_advice
    [false_abbreviation env d.found_part d.expected_part;
     false_abbreviation env d.expected_part d.found_part;
     redefined_type d.found_part d.expected_part];;

let advice_on_expression env reason e expected d =
  let found = e.typed.expr_type in
  match reason with
    Missing_else -> None
  | _ ->
      first_advice
        [advice_on_types env d; wrapper_slip env found expected; operator_slip env reason found;
         hidden_label env reason d.found_part; missing_arguments env found expected;
         tupled_arguments env reason found; curried_arguments env reason expected;
         conversion_slip env found expected];;

(* ---- The message ---- *)

(* Types that are longer than this together are set one above the other. *)
let longest_in_a_sentence = 60;;

let clash env at subject d =
  let show = type_printer.show (printer env) in
  let found = show d.found in
  let expected = show d.expected in
  let found_part = show d.found_part in
  let parts = concat ["expected "; quote (show d.expected_part); ", found "; quote found_part] in
  if string_length found + string_length expected <= longest_in_a_sentence then
    diagnostic.error at
      (concat ["this "; subject; " has type "; quote found; ", but "; quote expected;
               " is expected"])
    |> diagnostic.label parts
  else
    diagnostic.error at ("this " ^ subject ^ " has the wrong type")
    |> diagnostic.label parts
    |> diagnostic.note ("expected " ^ quote expected)
    |> diagnostic.note ("   found " ^ quote found);;

let circular env at subject found expected unknown holder =
  let show = type_printer.show (printer env) in
  let quoted = lists.map_in_order (fun t -> quote (show t)) [found; expected; unknown; holder] in
  let nth = lists.nth quoted in
  diagnostic.error at
    (concat ["this "; subject; " has type "; nth 0; ", but "; nth 1; " is expected"])
  |> diagnostic.label (concat [nth 2; " cannot equal "; nth 3; ", which contains it"])
  |> diagnostic.note "a type can only contain itself through a declared variant or record";;

let refuse env reason at subject found expected advice = function
    unifier.Circular (unknown, holder) ->
      diagnostic.fail (circular env at subject found expected unknown holder)
  | unifier.Clash ->
      let d =
        match difference (type_env.state env) found expected with
          Some d -> d
        | None ->
            {found = found; expected = expected; found_part = found; expected_part = expected} in
      clash env at subject d |> explain env reason |> advise (advice d) |> diagnostic.fail
  | other -> raise other;;

let expression env reason e expected =
  try unifier.unify (type_env.state env) e.typed.expr_type expected with failure ->
    refuse env reason e.typed.at "expression" e.typed.expr_type expected
      (advice_on_expression env reason e expected) failure;;

let pattern env reason p expected =
  try unifier.unify (type_env.state env) p.typed.pattern_type expected with failure ->
    refuse env reason p.typed.pattern_at "pattern" p.typed.pattern_type expected
      (advice_on_types env) failure;;
