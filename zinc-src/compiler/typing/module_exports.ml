(* What an implementation offers to other modules. *)

#open "types";;

(* Each global has an allowance of its own, since a weak variable can make its type grow late. *)
let about env at check =
  let u = type_env.state env in
  unifier.allow u 0;
  try check u with unifier.Too_large steps -> type_error.fail env at (type_error.Too_large steps);;

(* The last definition of each name, with its place. *)
let latest_definitions env =
  let latest = table.new 0 in
  let remember ((global, _) as definition) = table.set latest global.global_name definition in
  do_list remember (rev (type_env.defined_values env));
  latest;;

let against_interface env interface last_place =
  let latest = latest_definitions env in
  let to_define = function
      namespace.Value ({implementation = Stored path} as declared) -> Some (path, declared)
    | _ -> None in
  let promised =
    lists.filter_map to_define (namespace.visible_items (signature.contents interface)) in
  let export (path, declared) =
    let (global, at) = table.find latest declared.global_name in
    about env at (fun u ->
      if not unifier.is_as_general u global.scheme declared.scheme then begin
        unifier.release_weak u;
        type_error.fail env at (type_error.Not_as_declared (global, declared.scheme))
      end);
    (path, global) in
  match find_all (fun declared -> not table.mem latest declared.global_name) (map snd promised) with
    [] -> lists.map_in_order export promised
  | missing -> type_error.not_implemented env last_place missing;;

let refuse_weak env (global, at) =
  about env at (fun u ->
    if unifier.has_weak_variable u global.scheme then
      type_error.fail env at (type_error.Weak_global global));;

let everything env =
  let u = type_env.state env and exports = ref [] in
  let export item =
    match item with
      namespace.Value ({implementation = Stored path} as global) ->
        let public = {owner = path.owner; base = path.base; stamp = 0} in
        exports := (public, global) :: !exports;
        unifier.allow u 0;
        namespace.Value
          {global_name = global.global_name; scheme = unifier.freeze u global.scheme;
           implementation = Stored public}
    | _ -> item in
  do_list (refuse_weak env) (rev (type_env.defined_values env));
  let items = lists.map_in_order export (namespace.visible_items (type_env.own env)) in
  (rev !exports, signature.make (type_env.unit_name env) items);;
