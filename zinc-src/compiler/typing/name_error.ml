(* Unknown names. Of the explanations that fit, only the likeliest is given. *)

#open "ast";;
#open "type_scope";;
#open "wording";;

let noun = function
    Value -> "value"
  | Constructor -> "constructor"
  | Label -> "label"
  | Type -> "type";;

let names_in sort space =
  match sort with
    Value -> table.keys space.namespace.values @ table.keys space.namespace.constructors
  | Constructor -> table.keys space.namespace.constructors
  | Label -> table.keys space.namespace.labels
  | Type -> table.keys space.namespace.type_names;;

let defines sort name space = mem name (names_in sort space);;

let is_symbol c = try index_char "!$%&*+-./:<=>?@^|~" c >= 0 with Not_found -> false;;

let as_help = function Some text -> Some (diagnostic.help text) | None -> None;;

(* ---- Modules ---- *)

let no_module env name at advice =
  let known () = (type_env.world env).type_env.known_modules () in
  diagnostic.error at ("cannot find the module " ^ quote name)
  |> likeliest [as_help advice; as_help (habits.of_module name)]
       (fun d ->
          d |> diagnostic.suggest name (known ())
            |> diagnostic.note (concat ["there is no "; name; ".ml or "; name; ".mli beside this ";
                                        "file, in a folder given by -I, or in the library"]))
  |> diagnostic.fail;;

let unknown_module env name at = no_module env name at None;;

(* OCaml's [List.map] is [map], and its [Printf.printf] is [printf.printf]. *)
let same_name_here env sort module_name name =
  match habits.library_module module_name with
    Some ours
    when exists (defines sort name.base) (type_env.spaces_of_module env ours name.name_at) ->
      let prefix_text = if mem ours type_env.default_modules then "" else ours ^ "." in
      Some ("in ZINC, write " ^ quote (prefix_text ^ name.base))
  | _ -> None;;

(* Only the interfaces have been read, so whether an implementation has the name is not known. *)
let may_be_private sort name modules d =
  let may_hide s = signature.is_written s && not type_env.is_library_unit (signature.unit_name s)
  and declaration = "value " ^ item_printer.value_name name ^ " : ...;;" in
  let names =
    find_all may_hide modules |> map (fun s -> type_env.module_name (signature.unit_name s)) in
  let files suffix = lists.join " or " (map (fun m -> m ^ suffix) names) in
  if names = [] then d
  else
    d |> diagnostic.note ("other modules see only what " ^ files ".mli" ^ " declares")
      |> diagnostic.help
           (concat ["if "; files ".ml"; " defines "; quote name; ", ";
                    (if sort = Value then "declare it in the interface: " ^ quote declaration
                     else "move the definition to the interface")]);;

(* A misspelling is the likelier of the two. *)
let misspelt_or_private sort name candidates modules =
  if spelling.closest name candidates = [] then may_be_private sort name modules
  else diagnostic.suggest name candidates;;

let unbound_in_module env sort module_name name =
  let advice = habits.of_member module_name name.base in
  match type_env.spaces_of_module env module_name name.name_at with
    [] ->
      no_module env module_name name.name_at
        (match advice with None -> same_name_here env sort module_name name | _ -> advice)
  | spaces ->
      let named = find_all (fun (m, _) -> m = module_name) (type_env.mentioned env) in
      diagnostic.error name.name_at
        (concat ["the module "; quote module_name; " has no "; noun sort; " "; quote name.base])
      |> likeliest [as_help advice]
           (misspelt_or_private sort name.base (flat_map (names_in sort) spaces) (map snd named))
      |> diagnostic.fail;;

(* ---- Explanations of an unqualified name ---- *)

let missing_rec scope name =
  let is_it local = local.variable.typed.variable_name = name in
  match lists.find_opt is_it (lists.flatten scope.not_recursive) with
    None -> None
  | Some local ->
      Some (fun d ->
              d |> diagnostic.also local.bound_at "this definition is not recursive"
                |> diagnostic.help "for it to be in scope in its own definition, write `let rec`");;

(* In [x=-1] and [1+!r], two operators have run together. *)
let merged_operators name =
  let last = string_length name - 1 in
  if last > 0 && is_symbol name.[0] && (name.[last] = '-' || name.[last] = '!') then
    Some (diagnostic.help
            ("adjacent symbols make one operator; separate them: "
             ^ quote (concat [sub_string name 0 last; " "; sub_string name last 1])))
  else None;;

let only_declared env sort name =
  match type_env.interface env with
    Some s when defines sort name (signature.contents s) ->
      Some (diagnostic.help
              ("the interface declares it, but it is not in scope until this file defines it"))
  | _ -> None;;

let in_other_module env sort name =
  let has_it (_, s) = defines sort name (signature.contents s) in
  match lists.find_opt has_it (type_env.mentioned env) with
    None -> None
  | Some (m, _) ->
      Some (diagnostic.help
              (concat ["the module "; quote m; " has one: write "; quote (m ^ "." ^ name); ", or ";
                       quote ("#open \"" ^ m ^ "\";;")]));;

let label_of_constructor env name =
  let has_it (_, c) = exists (fun part -> part.types.component_label = Some name) c.types.components
  and constructors space = table.to_list space.namespace.constructors in
  match lists.find_opt has_it (flat_map constructors (type_env.visible_spaces env)) with
    None -> None
  | Some (c, _) ->
      Some (diagnostic.help
              (concat ["it is local to the constructor "; quote c;
                       ", and is reached by a pattern: ";
                       quote (concat [c; " {"; name; " = x}"])]));;

let is_label env name =
  if exists (defines Label name) (type_env.visible_spaces env) then
    Some (diagnostic.help ("there is a label of this name; a field is read by "
                           ^ quote ("record." ^ name)))
  else None;;

let explanations scope sort name =
  let env = scope.env in
  let elsewhere = [only_declared env sort name; in_other_module env sort name] in
  match sort with
    Value ->
      missing_rec scope name :: elsewhere
      @ [as_help (habits.of_value name); merged_operators name; is_label env name]
  | Constructor -> elsewhere
  | Label -> label_of_constructor env name :: elsewhere
  | Type -> elsewhere @ [as_help (habits.of_type name)];;

let candidates scope sort name =
  let locals = ref [] in
  if sort = Value then map.iter (fun local _ -> locals := local :: !locals) scope.locals;
  find_all (fun other -> is_symbol other.[0] = is_symbol name.[0])
    (!locals @ flat_map (names_in sort) (type_env.visible_spaces scope.env));;

let what_it_is sort name =
  match sort, name.[0] with
    Value, 'A'..'Z' -> "constructor or value"
  | Value, first when is_symbol first -> "operator"
  | _ -> noun sort;;

let unbound scope sort name =
  match name.qualifier with
    Some module_name -> unbound_in_module scope.env sort module_name name
  | None ->
      let text = name.base in
      diagnostic.error name.name_at
        (concat ["the "; what_it_is sort text; " "; quote text; " is not defined"])
      |> likeliest (explanations scope sort text)
           (fun d ->
              let opened = if sort = Value then type_env.opened scope.env else [] in
              misspelt_or_private sort text (candidates scope sort text) opened d)
      |> diagnostic.fail;;
