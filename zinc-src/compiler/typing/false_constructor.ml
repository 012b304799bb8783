(* The likely constructor is sought among those of the variable's type, in scope or not. *)

#open "types";;
#open "type_scope";;
#open "wording";;

(* Names are in UTF-8, where the capitals of Latin-1 begin with the byte 195. *)
let is_capitalised name =
  match name.[0] with
    'A' .. 'Z' -> true
  | '\195' -> name.[1] < '\159'
  | _ -> false;;

let path_of c = fst (unifier.named_parts c.result);;

(* Those of the open modules, and of the others that the program has named. *)
let known_constructors env =
  type_env.visible_spaces env @ map (fun (_, s) -> signature.contents s) (type_env.mentioned env)
  |> flat_map (fun space -> map snd (table.to_list space.namespace.constructors));;

(* The constructors that could stand for a value of this type. *)
let candidates env t =
  match unifier.head (type_env.state env) t with
    Variable _ -> known_constructors env
  | Arrow _ | Product _ | Row _ -> []
  | Named (path, _) ->
      match (type_env.declaration env path).namespace.definition with
        namespace.Variant cases -> cases
      | namespace.Extensible _ ->
          find_all (fun c -> unifier.same_path (path_of c) path) (known_constructors env)
      | _ -> [];;

(* Those of this very name, which must be out of scope, or else the nearest. *)
let likeliest name constructors =
  let named names = find_all (fun c -> mem c.constructor_name names) constructors in
  match named [name] with
    [] -> named (spelling.closest name (map (fun c -> c.constructor_name) constructors))
  | same -> same;;

let owner c = match c.representation with Symbolic path -> path.owner | _ -> (path_of c).owner;;

(* As it must be written here. *)
let written env c =
  match type_env.meaning env c.constructor_name with
    type_env.Constructor seen when owner seen = owner c -> c.constructor_name
  | _ -> concat [type_env.module_name (owner c); "."; c.constructor_name];;

let did_you_mean env constructors =
  let add names c = union [quote (diagnostic.emphasis (written env c))] names in
  let names = sort.sort le_string (it_list add [] constructors) in
  diagnostic.help (concat ["did you mean "; lists.join " or " names; "?"]);;

let suggest env name t d =
  match (if is_capitalised name then likeliest name (candidates env t) else []) with
    [] -> d
  | likely -> did_you_mean env likely d;;

let advice env name likely =
  match likely, type_env.meaning env name with
    _ :: _, _ -> did_you_mean env likely
  | [], type_env.Global _ ->
      diagnostic.help ("to compare with the value " ^ quote name ^ ", write "
                       ^ quote ("x when x = " ^ name))
  | [], _ -> diagnostic.help "if a variable is meant, begin its name with a small letter";;

let warn_of env (local, in_case) =
  let name = local.variable.typed.variable_name in
  let possible = candidates env local.local_type in
  let likely = likeliest name possible in
  if in_case || likely != [] || (possible != [] && not local.used) then
    diagnostic.warning local.bound_at
      (concat ["no constructor "; quote name; " is in scope, so this is a variable"])
    |> diagnostic.label "it matches everything"
    |> advice env name likely
    |> (type_env.world env).type_env.report_warning;;

let warn scope = do_list (warn_of scope.env) (rev scope.whole_phrase.capitalised);;
