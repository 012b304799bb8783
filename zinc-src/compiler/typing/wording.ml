(* Small pieces of the type checker's messages. *)

let quote = strings.quote and count = strings.counted;;

let ordinal n =
  let suffix =
    match n mod 10 with
      _ when n mod 100 / 10 = 1 -> "th"
    | 1 -> "st"
    | 2 -> "nd"
    | 3 -> "rd"
    | _ -> "th" in
  string_of_int n ^ suffix;;

let most_listed = 6;;

let enumerate names =
  let total = list_length names in
  let listed n = lists.join ", " (map quote (lists.take n names)) in
  if total <= 1 then listed 1
  else if total <= most_listed then listed (total - 1) ^ " and " ^ quote (lists.last names)
  else listed (most_listed - 1) ^ " and " ^ count (total - most_listed + 1) "other";;

let printer env = type_printer.brief (type_env.type_name env);;

let longest_in_a_sentence = 60;;

let folded column text =
  type_folding.lines (70 - column) 1 (quote text) |> lists.join ("\n" ^ make_string column ' ');;

let quote_shown text =
  if string_length text <= longest_in_a_sentence then quote text else "\n" ^ folded 0 text;;

let mismatch at subject found expected =
  if string_length found + string_length expected <= longest_in_a_sentence then
    diagnostic.error at
      (concat ["this "; subject; " has type "; quote found; ", but "; quote expected;
               " is expected"])
  else
    diagnostic.error at ("this " ^ subject ^ " has the wrong type")
    |> diagnostic.note ("expected " ^ folded 9 expected)
    |> diagnostic.note ("   found " ^ folded 9 found);;

let quote_type env t = quote_shown (type_printer.show (printer env) t);;

let name_of e =
  match e.typed.form with
    typed.Local v -> Some v.typed.variable_name
  | typed.Global global -> Some global.types.global_name
  | _ -> None;;

let rec split_function env t =
  match unifier.head (type_env.state env) t with
    types.Arrow (first, rest) ->
      let (others, result) = split_function env rest in
      (first :: others, result)
  | _ -> ([], t);;

let advise advice d = match advice with Some text -> diagnostic.help text d | None -> d;;

let rec likeliest explanations otherwise =
  match explanations with
    [] -> otherwise
  | Some explain :: _ -> explain
  | None :: rest -> likeliest rest otherwise;;
