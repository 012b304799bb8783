(* Case means nothing in RML, so a capital alone is no evidence. The variable must also be unused,
   and be spelt like a constant of its own type. *)

#open "rml_types";;
#open "wording";;

(* Comparing spellings is slow, so the search ends after so many. *)
let most_comparisons = 100000;;

(* The constructors of a type, and what must be written before them. *)
let constructors_of env path =
  let within space prefix_text =
    match table.find_opt space.rml_env.type_names path.base with
      Some {definition = Data (c :: _)} -> (c.siblings, prefix_text)
    | _ -> ([||], "") in
  if path.owner = env.rml_env.unit_name then within env.rml_env.own ""
  else if path.owner = rml_standard.owner then within env.rml_env.standard ""
  else
    match table.find_opt env.rml_env.imports path.module_name with
      Some (space, _) -> within space (path.module_name ^ ".")
    | None -> ([||], "");;

let warning local name meant =
  diagnostic.warning local.rml_scope.bound_at (quote name ^ " is a new variable, not a constructor")
  |> diagnostic.label "this matches any value"
  |> diagnostic.help ("did you mean " ^ quote meant ^ "? If not, write `_`");;

let warnings scope =
  let compared = ref 0 in
  let examine local =
    match rml_unifier.resolve local.rml_scope.local_type with
      Named (path, _) when !compared < most_comparisons ->
        let name = local.rml_scope.variable.rml_typed.variable_name
        and (all, prefix_text) = constructors_of (rml_scope.env scope) path in
        let constant c = match c.fields with [] -> Some c.constructor_name | _ -> None in
        let constants = lists.filter_map constant (list_of_vect all) in
        compared := !compared + vect_length all;
        begin match if mem name constants then [name] else spelling.closest name constants with
          meant :: _ -> Some (warning local name (prefix_text ^ meant))
        | [] -> None
        end
    | _ -> None in
  lists.filter_map examine (rml_scope.unused_capitals scope);;
