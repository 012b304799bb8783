(* Unknown names. Of the explanations that fit, only the likeliest is given. *)

#open "rml_ast";;
#open "wording";;

let help = diagnostic.help and also = diagnostic.also;;

let outside_clauses = {premises = []; locals = []};;

let noun = function
    Type -> "type"
  | Constructor -> "constructor"
  | Relation -> "relation"
  | Value -> "variable or constructor";;

let names_in sort space =
  let fits (name, meaning) =
    match sort, meaning with
      Constructor, rml_env.Value _ | Relation, rml_env.Constructor _ -> None
    | _ -> Some name in
  if sort = Type then table.keys space.rml_env.type_names
  else lists.filter_map fits (table.to_list space.rml_env.value_names);;

let defines sort name space = mem name.text (names_in sort space);;

(* ---- The other dialect ---- *)

let other_standard env =
  rml_standard.interface (if env.rml_env.dialect = Rml1 then Rml2 else Rml1);;

let in_other_dialect env what =
  match env.rml_env.dialect with
    Rml1 -> what ^ " in RML 2, which is read without `--rml1`"
  | Rml2 -> what ^ " in RML 1, which is read with `--rml1`";;

let of_other_dialect env sort name =
  let advice what = Some (help (in_other_dialect env (quote name.text ^ what))) in
  if defines sort name (rml_env.space_of (other_standard env)) then advice " is standard"
  else
    match env.rml_env.dialect, sort, name.text with
      Rml2, Relation, "exists" -> advice " makes an unknown"
    | Rml2, Type, "abstype" | Rml1, Type, "eqtype" -> advice " declares an abstract type"
    | Rml1, Relation, ("let" | "default") -> advice " is a keyword"
    | _ -> None;;

(* ---- Modules ---- *)

let missing_with env name d =
  let d =
    help ("a module is imported by the name of its file, as in "
          ^ quote ("with \"" ^ strings.lower_case name ^ ".rml\"")) d in
  match table.keys env.rml_env.imports with
    _ when env.rml_env.body = None ->
      diagnostic.note "the interface needs a `with` of its own, before its `end`" d
  | [] -> d
  | imported ->
      diagnostic.note
        ("the imported files declare " ^ enumerate imported ^ ", and do not pass on their imports")
        d;;

let unknown_module env name =
  let known = rml_env.standard_name env :: table.keys env.rml_env.imports in
  let d = diagnostic.error name.name_at ("the module " ^ quote name.text ^ " is not imported") in
  diagnostic.fail
    (if name.text = env.rml_env.source.module_name.text then
       diagnostic.error name.name_at "a module cannot qualify a name with its own"
       |> help ("remove " ^ quote (name.text ^ "."))
     else if name.text = (other_standard env).rml_types.declared_name then
       d |> diagnostic.note (in_other_dialect env ("the standard module is " ^ quote name.text))
         |> help ("here it is " ^ quote (rml_env.standard_name env))
     else if spelling.closest name.text known <> [] then diagnostic.suggest name.text known d
     else missing_with env name.text d);;

let not_in_module env space module_name sort name =
  let what = if sort = Value then "value or constructor" else noun sort in
  let suggest d =
    let candidates = names_in sort space in
    if space == env.rml_env.standard || spelling.closest name.text candidates <> [] then
      diagnostic.suggest name.text candidates d
    else diagnostic.note "only what its interface declares can be used" d in
  diagnostic.error name.name_at
    (concat ["the module "; quote module_name; " has no "; what; " "; quote name.text])
  |> likeliest (if space == env.rml_env.standard then [of_other_dialect env sort name] else [])
       suggest
  |> diagnostic.fail;;

(* ---- Explanations of an unqualified name ---- *)

let bound_elsewhere around name =
  let is_it (binder, _) = binder.text = name.text && binder != name in
  match lists.find_opt is_it (rml_mentions.binders around.premises) with
    Some (binder, true) when binder.name_at.location.start < name.name_at.location.start ->
      Some (fun d ->
              d |> also binder.name_at "it is bound here, under a `not`"
                |> diagnostic.note "what is bound under `not` is out of scope after it")
  | Some (binder, _) when binder.name_at.location.start > name.name_at.location.start ->
      Some (fun d ->
              d |> also binder.name_at "it is not bound until here"
                |> diagnostic.note "premises run from left to right")
  | _ -> None;;

let declared_by sort declaration =
  match sort, declaration with
    Type, Abstract (head, _) -> [head.type_name]
  | Type, _ -> rml_mentions.types_defined declaration
  | _, Datatypes (types, _) -> flat_map (fun data -> map fst data.constructors) types
  | _, Specification (name, _, _) -> [name]
  | _, Val (name, _) -> [name]
  | _, Relations relations -> map (fun r -> r.relation_name) relations
  | _ -> [];;

let declared_in declarations sort name =
  lists.find_opt (fun other -> other.text = name.text) (flat_map (declared_by sort) declarations);;

let declared_later env sort name =
  let specified = env.rml_env.source.specified in
  let section = match env.rml_env.body with Some body -> body | None -> specified in
  match declared_in section sort name, declared_in specified sort name with
    Some later, _ ->
      Some (fun d ->
              d |> also later.name_at "it is not defined until here"
                |> diagnostic.note "RML 1 needs a definition before its use, or `and` to join them"
                |> help (in_other_dialect env "declarations may come in any order"))
  | None, Some promised ->
      Some (also promised.name_at "the interface declares it, but the body must define it")
  | None, None -> None;;

let in_other_module env sort name =
  let has_it (_, (space, _)) = defines sort name space in
  match lists.find_opt has_it (table.to_list env.rml_env.imports) with
    None -> None
  | Some (m, _) ->
      Some (help ("the module " ^ quote m ^ " has one: write " ^ quote (m ^ "." ^ name.text)));;

let habit sort name =
  match sort, name.text with
    Type, ("float" | "double") -> Some (help "in RML, write `real`")
  | Type, ("array" | "vect") -> Some (help "in RML, write `vector`")
  | Type, "unit" -> Some (help "no arguments, or no results, are written `()`")
  | _ -> None;;

let explanations env around sort name =
  [(if sort = Value || sort = Relation then bound_elsewhere around name else None);
   declared_later env sort name; in_other_module env sort name; of_other_dialect env sort name;
   habit sort name];;

let suggest env around sort name =
  diagnostic.suggest name.text
    ((if sort = Constructor then [] else around.locals)
     @ flat_map (names_in sort) [env.rml_env.own; env.rml_env.standard]);;

let unbound env around sort name =
  diagnostic.error name.name_at
    (concat ["the "; noun sort; " "; quote name.text; " is not defined"])
  |> likeliest (explanations env around sort name) (suggest env around sort name)
  |> diagnostic.fail;;

let unbound_in_comparison env around name =
  diagnostic.error name.name_at ("the variable " ^ quote name.text ^ " is not defined")
  |> likeliest [bound_elsewhere around name] (suggest env around Value name)
  |> diagnostic.note (in_other_dialect env "`=` binds a new variable")
  |> help ("here `=` only compares; to bind, write " ^ quote ("let " ^ name.text ^ " = ..."))
  |> diagnostic.fail;;
