(* Each message names the labels at fault. *)

#open "types";;
#open "ast";;
#open "diagnostic";;
#open "type_difference";;

let quote = wording.quote and quote_type = wording.quote_type;;

let collision first second =
  error second.name_at
    (concat ["the labels "; quote first.base; " and "; quote second.base;
             " cannot be in one record"])
  |> also first.name_at "this one has the same hash"
  |> note "a field is found by a hash of its label, and these two are equal"
  |> help "rename one of them"
  |> fail;;

let is_declared_record env = function
    Named (path, _) ->
      (match (type_env.declaration env path).namespace.definition with
         namespace.Record _ -> true
       | _ -> false)
  | _ -> false;;

let no_field env owner name =
  let u = type_env.state env and t = owner.typed.expr_type in
  let refusal subject =
    error name.name_at (concat ["this "; subject; " has no label "; quote name.base])
    |> also owner.typed.at ("this has type " ^ quote_type env t) in
  match unifier.head u t, unifier.row u t with
    Row _, (fields, None) -> refusal "record" |> suggest name.base (map fst fields) |> fail
  | (Row _ | Variable _), _ ->
      refusal "record"
      |> note ("its rest is also that of a record that has " ^ quote name.base ^ " already")
      |> fail
  | other, _ when is_declared_record env other ->
      error name.name_at (quote ("#" ^ name.base) ^ " cannot read a declared record")
      |> also owner.typed.at ("this has type " ^ quote_type env t)
      |> help ("its fields are read with a dot: " ^ quote ("." ^ name.base))
      |> fail
  | _ ->
      refusal "expression" |> note "`#` reads a field of a record such as `{| a = 1 |}`" |> fail;;

let dot_access env owner name =
  error name.name_at (quote ("." ^ name.base) ^ " is for declared records")
  |> also owner.typed.at ("this has type " ^ quote_type env owner.typed.expr_type)
  |> help ("its fields are immutable, and are read with `#`: " ^ quote ("#" ^ name.base))
  |> fail;;

let the_labels names =
  match names with
    [only] -> concat ["the label "; quote only; " is"]
  | _ -> concat ["the labels "; wording.enumerate names; " are"];;

let bad_rest env at labels t =
  let shown = "it stands for " ^ quote_type env t in
  match rows.among labels (fst (unifier.row (type_env.state env) t)) with
    [] -> error at "the rest of a record must be a record" |> label shown |> fail
  | twice ->
      error at (the_labels twice ^ " both in a record and in its rest") |> label shown |> fail;;

let wrong_labels env d =
  match missing_and_extra env d with
    [], [] -> None
  | missing, [] -> Some (the_labels missing ^ " missing")
  | [], extra -> Some (the_labels extra ^ " extra")
  | missing, extra ->
      Some (concat [the_labels missing; " missing, and "; the_labels extra; " extra"]);;

let advise env is_pattern d message =
  match missing_and_extra env d with
    _ :: _, [] when is_pattern -> help "a pattern that leaves labels out ends with `; _`" message
  | [], _ -> message
  | missing, _ ->
      let fields t = fst (unifier.row (type_env.state env) t) in
      (rows.compare_fields (fields d.found_part) (fields d.expected_part)).rows.only_left
      |> it_list (fun message (unused, _) -> suggest unused missing message) message;;
