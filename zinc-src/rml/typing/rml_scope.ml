(* Variables are numbered as they are bound, so those of the current pattern are the latest. *)

#open "rml_ast";;

type t =
  {module_env : rml_env.t;
   mutable premises : goal list;
   mutable locals : (string, local) map.t;
   mutable next_id : int;
   mutable first_of_patterns : int;
   mutable capitals : local list};;

let no_locals () = map.empty compare_strings;;

let new env =
  {module_env = env; premises = []; locals = no_locals (); next_id = 0; first_of_patterns = 0;
   capitals = []};;

let env scope = scope.module_env and unifier scope = scope.module_env.rml_env.unifier;;

let enter scope premises = scope.premises <- premises; scope.locals <- no_locals ();;

let start_patterns scope = scope.first_of_patterns <- scope.next_id;;

let apart scope f =
  let outside = scope.locals in
  let result = f () in
  scope.locals <- outside;
  result;;

let find_local scope name = try Some (map.find name scope.locals) with Not_found -> None;;

let check_new scope name =
  let env = scope.module_env in
  let may_hide = env.rml_env.dialect = Rml2 in
  match find_local scope name.text, rml_env.find_value env name.text with
    Some earlier, _ when earlier.variable.rml_typed.id >= scope.first_of_patterns ->
      rml_clause_error.repeated_in_pattern name earlier.bound_at
  | _, Some (rml_env.Constructor _) -> rml_clause_error.constructor_bound name
  | Some earlier, _ when not may_hide ->
      rml_clause_error.bound_again env name (Some earlier.bound_at)
  | _, Some _ when not may_hide ->
      rml_clause_error.bound_again env name (table.find_opt env.rml_env.value_places name.text)
  | _ -> ();;

let bind scope name t =
  check_new scope name;
  let variable =
    {rml_typed.variable_name = name.text; rml_typed.id = scope.next_id;
     rml_typed.variable_type = t} in
  let local = {variable = variable; local_type = t; bound_at = name.name_at; is_used = false} in
  scope.next_id <- scope.next_id + 1;
  scope.locals <- map.add name.text local scope.locals;
  if name.text.[0] >= 'A' && name.text.[0] <= 'Z' then scope.capitals <- local :: scope.capitals;
  variable;;

let use scope = function
    Local local -> local.is_used <- true; (rml_typed.Local local.variable, local.local_type)
  | Global binding ->
      (rml_typed.Global binding.rml_env.bound_path, rml_env.instance scope.module_env binding);;

let of_global = function
    rml_env.Value binding -> Variable (Global binding)
  | rml_env.Constructor (c, parameters) -> Constructor (c, parameters);;

let find scope name =
  match find_local scope name with
    Some local -> Some (Variable (Local local))
  | None ->
      match rml_env.find_value scope.module_env name with
        Some meaning -> Some (of_global meaning)
      | None -> None;;

let surroundings scope =
  let names = ref [] in
  map.iter (fun name _ -> names := name :: !names) scope.locals;
  {rml_name_error.premises = scope.premises; rml_name_error.locals = !names};;

let resolve scope sort path =
  match (match path.qualifier with Bare -> find_local scope path.base.text | _ -> None) with
    Some local -> Variable (Local local)
  | None ->
      of_global (rml_lookup.value_named scope.module_env (fun () -> surroundings scope) sort path);;

let unused_capitals scope = rev (find_all (fun local -> not local.is_used) scope.capitals);;
