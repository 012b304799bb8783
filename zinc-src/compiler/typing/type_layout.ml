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

let labels_of env t =
  let u = type_env.state env in
  unifier.allow u 0;
  let (fields, rest) = unifier.row u t in
  (map fst fields, rest == None);;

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
  | Variable _ | Arrow _ | Product _ | Row _ -> typed.Unknown;;

(* ---- Shapes (docs/internals/bytecode.md) ---- *)

(* Past this length the remaining items are "?", so that a shape cannot grow exponentially. *)
let longest_shape = 2000;;

(* The letter of a type that the runtime knows. The items of its arguments follow. *)
let letter path =
  if unifier.same_path path predefined.ref_path then Some "r"
  else if path.owner = predefined.unit_name then
    Some (if path.base = "exn" then "x" else sub_string path.base 0 1)
  else None;;

(* Whether two lists of types are the same. Types that are too large to compare count as different,
   which costs only room in the shape. *)
let same_types env left right =
  let steps = ref 0 in
  let rec same a b =
    incr steps;
    !steps <= longest_shape
    && (match head env a, head env b with
          Named (p, xs), Named (q, ys) -> unifier.same_path p q && all xs ys
        | Product xs, Product ys -> all xs ys
        | Row (xs, a), Row (ys, b) ->
            map fst xs = map fst ys && all (rows.parts xs a) (rows.parts ys b)
        | (Variable _ | Arrow _), (Variable _ | Arrow _) -> true
        | _ -> false)
  and all xs ys =
    match xs, ys with
      x :: xs, y :: ys -> same x y && all xs ys
    | [], [] -> true
    | _ -> false in
  all left right;;

let shape_of env c =
  let out = buffer.new 16 in
  (* The variants and records begun so far, each with its arguments and its offset. *)
  let written = ref [] in
  let earlier path arguments =
    find_all (fun (p, xs, _) -> unifier.same_path p path && same_types env xs arguments) !written in
  let add = buffer.add_string out in
  let separated opening closing write items =
    add opening;
    lists.do_indexed (fun i x -> if i > 0 then add ","; write x) items;
    add closing in
  let rec item t =
    match head env t with
      _ when buffer.length out > longest_shape -> add "?"
    | Variable _ | Arrow _ -> add "?"
    | Product parts -> add "("; do_list item parts; add ")"
    | Row _ ->
        begin match unifier.row (type_env.state env) t with
          fields, None -> separated "{|" "}" (fun (label, t) -> add label; add ":"; item t) fields
        | _, Some _ -> add "?"
        end
    | Named (path, arguments) ->
        match letter path with
          Some known -> add known; do_list item arguments
        | None ->
            match earlier path arguments with
              (_, _, offset) :: _ -> add ("#" ^ string_of_int offset ^ ";")
            | [] -> declared path arguments
  and declared path arguments =
    let declaration = type_env.declaration env path in
    let remember () = written := (path, arguments, buffer.length out) :: !written in
    let part t =
      item (unifier.substitute (type_env.state env) declaration.namespace.parameters arguments t) in
    let case c =
      add c.constructor_name;
      if not is_constant c then add ":";
      do_list (fun component -> part component.component_type) c.components
    and field l = add l.label_name; add ":"; part l.contents in
    match declaration.namespace.definition with
      namespace.Variant cases -> remember (); separated "<" ">" case cases
    | namespace.Record fields -> remember (); separated "{" "}" field fields
    | _ -> add "?" in
  try
    do_list (fun component -> item component.component_type) c.components;
    buffer.contents out
  with unifier.Too_large _ -> "";;
