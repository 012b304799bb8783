(* Name resolution, which settles the two questions that the parser leaves open. *)

#open "ast";;
#open "type_scope";;

let spaces scope name =
  match name.qualifier with
    None -> type_env.visible_spaces scope.env
  | Some m -> type_env.spaces_of_module scope.env m name.name_at;;

let meaning scope name =
  match name.qualifier with
    None -> type_env.meaning scope.env name.base
  | Some _ -> type_env.meaning_in (spaces scope name) name.base;;

let local_named scope name =
  match name.qualifier with
    None -> find_local scope name.base
  | Some _ -> None;;

(* A constructor comes first: no variable can hide one. *)
let identifier scope name =
  match meaning scope name with
    type_env.Constructor c -> Constructor c
  | outer ->
      match local_named scope name, outer with
        Some local, _ -> Local local
      | None, type_env.Global global -> Global global
      | None, _ -> name_error.unbound scope name_error.Value name;;

let constructor scope name =
  match meaning scope name with
    type_env.Constructor c -> c
  | _ -> name_error.unbound scope name_error.Constructor name;;

let constructor_or_variable scope name =
  match meaning scope name, name.qualifier with
    type_env.Constructor c, _ -> Some c
  | _, None -> None
  | _, Some _ -> name_error.unbound scope name_error.Constructor name;;

let find_label scope name = type_env.label_in (spaces scope name) name.base;;

let label scope name =
  match find_label scope name with
    Some l -> l
  | None -> name_error.unbound scope name_error.Label name;;

let declaration scope name =
  match type_env.type_in (spaces scope name) name.base with
    Some found -> found
  | None -> name_error.unbound scope name_error.Type name;;

(* ---- The dot rule ---- *)

let is_label scope name = match find_label scope name with Some _ -> true | None -> false;;

let is_local scope name = match local_named scope name with Some _ -> true | None -> false;;

let is_value scope name =
  match meaning scope name with
    type_env.Constructor _ -> false
  | type_env.Global _ -> true
  | type_env.Unbound -> is_local scope name;;

let is_module scope m =
  match type_env.spaces_of_module scope.env m.base m.name_at with [] -> false | _ -> true;;

let qualify m name =
  {qualifier = Some m.base; base = name.base; name_at = location.span m.name_at name.name_at};;

let is_prefix_operator name = name.base.[0] = '!' || name.base.[0] = '?';;

(* The bare name before a dot. A prefix operator binds tighter than the dot, so it is looked
   through: [!m.x] is [!(m.x)] when [m] is a module. *)
let rec name_before e =
  match e.form with
    Name ({qualifier = None} as name) -> Some name
  | Apply ({form = Name operator}, [operand]) when is_prefix_operator operator ->
      name_before operand
  | _ -> None;;

let rec replace_name e name =
  let form =
    match e.form with
      Apply (operator, [operand]) -> Apply (operator, [replace_name operand name])
    | _ -> Name name in
  {form = form; at = location.span e.at name.name_at};;

(* Whether [a.b] is a qualified name. If neither reading works, the answer picks the better
   error. *)
let is_qualified_name scope a b =
  if not (is_value scope a) then is_module scope a || not (is_label scope b)
  else if is_label scope b then false
  else
    match meaning scope (qualify a b) with
      type_env.Unbound -> is_module scope a && not (is_local scope a)
    | _ -> true;;

(* Whether [record.m.l] reads the label [m.l]. *)
let is_qualified_label scope record m l =
  m.qualifier = None && l.qualifier = None
  && (match name_before record with Some a -> is_value scope a | None -> true)
  && not (is_label scope m && is_label scope l)
  && is_label scope (qualify m l);;

let read_dots scope e =
  match e.form with
    Dot ({form = Dot (record, m)}, l) when is_qualified_label scope record m l ->
      {form = Dot (record, qualify m l); at = e.at}
  | Set_field ({form = Dot (record, m)}, l, stored) when is_qualified_label scope record m l ->
      {form = Set_field (record, qualify m l, stored); at = e.at}
  | Dot (left, ({qualifier = None} as b)) ->
      begin match name_before left with
        Some a when is_qualified_name scope a b -> replace_name left (qualify a b)
      | _ -> e
      end
  | _ -> e;;
