(* The types are copied, so that the check changes nothing in the program's own. Weak variables are
   shared, and may be fixed, as in the toplevel. *)

#open "types";;
#open "debug_info";;

let rec map_variables u change t =
  let part = map_variables u change in
  let all = lists.map_in_order part in
  unifier.spend u;
  match unifier.resolve t with
    Variable v as variable -> if v.level == unifier.weak then variable else change v variable
  | Arrow (argument, result) -> Arrow (part argument, part result)
  | Product parts -> Product (all parts)
  | Named (path, arguments) -> Named (path, all arguments)
  | Row (fields, rest) ->
      Row (combine (map fst fields, all (map snd fields)),
           match rest with Some other -> Some (part other) | None -> None);;

(* An unknown type, its copy, and the outermost local that has it. *)
type unknown = {original : types.variable; copy : types.t; holder : local};;

let refuse env at u =
  let quoted = wording.quote_type env in
  diagnostic.error at ("the type of " ^ strings.quote u.holder.shown_as ^ " is not known here")
  |> diagnostic.label
       (match unifier.resolve u.copy with
          Variable _ -> "this needs it to be the same as another"
        | needed -> "this needs " ^ quoted needed ^ " in the place of a type variable")
  |> diagnostic.note
       (concat ["it has type "; quoted u.holder.local_type; ", in a function that is polymorphic"])
  |> diagnostic.fail;;

(* Each copy must still be a variable, not a weak one, and unlike the others. *)
let require_free scope at unknowns =
  let claim taken u =
    match unifier.resolve u.copy with
      Variable v when v.level > unifier.weak && not memq v taken -> v :: taken
    | _ -> refuse scope.type_scope.env at u in
  let _ = it_list claim [] unknowns in ();;

let check scope locals at infer =
  let u = scope.type_scope.unification and level = scope.type_scope.depth and unknowns = ref [] in
  let copy_of v = lists.find_opt (fun known -> known.original == v) !unknowns in
  let note holder v variable =
    if copy_of v == None then
      unknowns :=
        {original = v; copy = unifier.fresh_like level variable; holder = holder} :: !unknowns;
    variable in
  rev (lists.flatten locals) |> do_list (fun local ->
    if not local.is_general then (let _ = map_variables u (note local) local.local_type in ()));
  let declare (variable : frame_scope.variable) =
    let {name = name; local_type = t} = variable.frame_scope.local in
    let own = ref [] in
    let copied =
      t |> map_variables u (fun v variable ->
        match copy_of v with
          Some known -> known.copy
        | None ->
            try assq v !own with Not_found ->
              own := (v, unifier.fresh_like (level + 1) variable) :: !own;
              assq v !own) in
    let declared = type_scope.new_local scope name at false copied in
    declared.type_scope.polymorphic <- unifier.generalise u level copied;
    (variable, declared) in
  let declared = map declare (frame_scope.variables locals) in
  let checked = infer (type_scope.add_locals scope (map snd declared)) in
  require_free scope at (rev !unknowns);
  (checked,
   declared |> lists.filter_map (fun (variable, local) ->
     if local.type_scope.used then Some (variable, local.type_scope.variable) else None));;
