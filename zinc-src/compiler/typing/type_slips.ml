(* Each function knows one common slip by the mismatch that it leaves, and advises on it. *)

#open "types";;
#open "expectation";;
#open "type_difference";;
#open "wording";;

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

(* [f g x], where [f (g x)] was meant. *)
let missing_parentheses env reason found =
  match reason, split_function env found with
    Argument (f, position, given), (_ :: _, _) when position < given ->
      let (parameters, result) = split_function env f.typed.expr_type in
      if given > list_length parameters && not could_agree env result found then
        Some "an argument that is itself an application needs parentheses: `f (g x)`"
      else None
  | _ -> None;;

let missing_else e =
  match e.typed.form with
    typed.If (_, _, no) when no.typed.at == e.typed.at ->
      Some "an `if` without `else` has type `unit`: add an `else` branch"
  | _ -> None;;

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

let comma_advice container =
  let (noun, example) =
    if container = "list" then ("list", "`[a; b]`") else ("vector", "`[|a; b|]`") in
  Some (concat ["the items of a "; noun; " are separated by `;`, as in "; example;
                "; commas make a tuple"]);;

(* [[1, 2, 3]], where the tuple is refused as an item. *)
let commas_in_brackets env at d =
  let text = source.text at.location.source in
  let rec follows sign offset =
    if offset > 0 && mem text.[offset - 1] [' '; '\t'; '\n'] then follows sign (offset - 1)
    else offset >= string_length sign && strings.holds_at text (offset - string_length sign) sign in
  let start = at.location.start in
  match unifier.head (type_env.state env) d.expected_part with
    Product _ -> None
  | _ when follows "[|" start -> comma_advice "vect"
  | _ when follows "[" start && not follows ".[" start -> comma_advice "list"
  | _ -> None;;

(* The same list once it has a name: its items are tuples of what they should be themselves. *)
let tuples_for_items env found expected =
  let head = unifier.head (type_env.state env) and container = basic env found in
  match head found, head expected with
    Named (_, [item]), Named (_, [wanted])
    when mem container ["list"; "vect"] && container = basic env expected ->
      begin match head item with
        Product parts when for_all (fun part -> could_agree env part wanted) parts ->
          comma_advice container
      | _ -> None
      end
  | _ -> None;;

let comma_slip env e expected d =
  match e.typed.form with
    typed.Tuple _ -> commas_in_brackets env e.typed.at d
  | _ -> tuples_for_items env e.typed.expr_type expected;;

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
  | Named (p, _), Named (q, _)
    when p.base = q.base && type_env.module_name p.owner = type_env.module_name q.owner ->
      Some ("two different modules are named " ^ quote (type_env.module_name p.owner))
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

let of_types env d =
  first_advice
    [false_abbreviation env d.found_part d.expected_part;
     false_abbreviation env d.expected_part d.found_part;
     redefined_type d.found_part d.expected_part];;

let of_pattern env p expected d =
  let commas =
    match p.typed.pattern_form with
      typed.Components _ -> commas_in_brackets env p.typed.pattern_at d
    | _ -> tuples_for_items env p.typed.pattern_type expected in
  first_advice [of_types env d; commas];;

let of_expression env reason e expected d =
  let found = e.typed.expr_type in
  match reason with
    Missing_else | Constant_pattern _ -> None
  | _ ->
      first_advice
        [of_types env d; comma_slip env e expected d; wrapper_slip env found expected;
         operator_slip env reason found; hidden_label env reason d.found_part; missing_else e;
         missing_parentheses env reason found; missing_arguments env found expected;
         tupled_arguments env reason found; curried_arguments env reason expected;
         conversion_slip env found expected];;
