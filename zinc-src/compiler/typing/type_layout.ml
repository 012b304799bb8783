(* How the values of a type are held. Knowing nothing is always a safe answer. *)

#open "types";;

let head env t =
  let u = type_env.state env in
  unifier.allow u 0;
  try unifier.head u t with unifier.Too_large _ -> unifier.fresh unifier.weak;;

let split_arrow env t =
  match head env t with
    Arrow (argument, result) -> Some (argument, result)
  | _ -> None;;

let is_constant c = match c.components with [] -> true | _ -> false;;

let kind_of env t =
  match head env t with
    Named (path, _) when path.owner = predefined.unit_name ->
      begin match path.base with
        "int" | "char" | "bool" | "unit" -> typed.Immediate
      | "float" -> typed.Floating
      | "string" -> typed.Text
      | _ -> typed.Unknown
      end
  | Named (path, _) ->
      begin match (type_env.declaration env path).namespace.definition with
        namespace.Variant cases when for_all is_constant cases -> typed.Immediate
      | _ -> typed.Unknown
      end
  | Variable _ | Arrow _ | Product _ -> typed.Unknown;;

(* ---- Shapes (docs/bytecode.md) ---- *)

(* Past this length the remaining items are "?", so that a shape cannot grow exponentially. *)
let longest_shape = 2000;;

(* The letter of a type that the runtime knows. The items of its arguments follow. *)
let letter path =
  if unifier.same_path path predefined.ref_path then Some "r"
  else if path.owner = predefined.unit_name then
    Some (if path.base = "exn" then "x" else sub_string path.base 0 1)
  else None;;

let shape_of env c =
  let out = buffer.new 16 in
  let add = buffer.add_string out in
  let separated opening closing write items =
    add opening;
    lists.do_indexed (fun i x -> if i > 0 then add ","; write x) items;
    add closing in
  let rec item within t =
    match head env t with
      _ when buffer.length out > longest_shape -> add "?"
    | Variable _ | Arrow _ -> add "?"
    | Product parts -> add "("; do_list (item within) parts; add ")"
    | Named (path, arguments) ->
        match letter path with
          Some known -> add known; do_list (item within) arguments
        | None when exists (unifier.same_path path) within -> add "?"
        | None -> declared (path :: within) (type_env.declaration env path) arguments
  and declared within declaration arguments =
    let part t =
      item within
        (unifier.substitute (type_env.state env) declaration.namespace.parameters arguments t) in
    let case c =
      add c.constructor_name;
      if not is_constant c then add ":";
      do_list (fun component -> part component.component_type) c.components
    and field l = add l.label_name; add ":"; part l.contents in
    match declaration.namespace.definition with
      namespace.Variant cases -> separated "<" ">" case cases
    | namespace.Record fields -> separated "{" "}" field fields
    | _ -> add "?" in
  try
    do_list (fun component -> item [] component.component_type) c.components;
    buffer.contents out
  with unifier.Too_large _ -> "";;
