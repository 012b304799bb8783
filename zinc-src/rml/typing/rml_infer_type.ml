(* Rules 9 to 17 of the thesis. *)

#open "rml_ast";;
#open "rml_types";;
#open "wording";;

let wrong_arity at path declaration given =
  let name = rml_lookup.text path and takes = list_length declaration.parameters in
  let example =
    rml_type_printer.show (rml_type_printer.brief (fun _ -> name))
      (Named (declaration.path, declaration.parameters)) in
  diagnostic.error at
    (concat ["the type "; quote name; " takes "; count takes "argument"; ", but is given ";
             string_of_int given])
  |> diagnostic.help ("it is written " ^ quote example)
  |> diagnostic.fail;;

let rec elaborate env variable ty =
  let all = lists.map_in_order (elaborate env variable) in
  rml_unifier.arrive env.rml_env.unifier ty.ty_at;
  match ty.ty_form with
    Ty_variable name -> variable name
  | Ty_product parts -> Product (all parts)
  | Ty_relation (arguments, results) -> let first = all arguments in Relation (first, all results)
  | Ty_named (path, written) ->
      let arguments = all written in
      let declaration = rml_lookup.type_named env path in
      if list_length arguments != list_length declaration.parameters then
        wrong_arity ty.ty_at path declaration (list_length arguments);
      match declaration.definition with
        Abbreviation t -> rml_unifier.substitute env.rml_env.unifier (vect_of_list arguments) t
      | Opaque | Data _ -> Named (declaration.path, arguments);;

(* The walk also refuses a type that its aliases have made too large. *)
let whole env variable ty =
  let t = elaborate env variable ty in
  let note part =
    begin match part with Named (path, _) -> table.set env.rml_env.mentioned path () | _ -> () end;
    true in
  rml_unifier.arrive env.rml_env.unifier ty.ty_at;
  rml_unifier.explore env.rml_env.unifier note t;
  t;;

let parameters head =
  let seen = table.new 0 in
  let parameter number name =
    match table.find_opt seen name.text with
      None -> table.set seen name.text name.name_at; rml_unifier.generic name.text number
    | Some first ->
        diagnostic.error name.name_at ("the parameter " ^ quote name.text ^ " is declared twice")
        |> diagnostic.also first "first declared here"
        |> diagnostic.fail in
  lists.map_indexed parameter head.rml_ast.parameters;;

let over_parameters env head variables =
  let by_name = table.new 0 in
  do_list2 (fun name t -> table.set by_name name.text t) head.rml_ast.parameters variables;
  whole env
    (fun name ->
       match table.find_opt by_name name.text with
         Some t -> t
       | None ->
           diagnostic.error name.name_at
             (concat ["the type variable "; quote name.text; " is not a parameter of ";
                      quote head.type_name.text])
           |> diagnostic.suggest name.text (table.keys by_name)
           |> diagnostic.help "parameters come before the name: `'a t`, `('a, 'b) t`"
           |> diagnostic.fail);;

let with_any_variables env make ty =
  let met = table.new 0 in
  whole env (fun name -> table.find_or_add met name.text (fun () -> make name.text)) ty;;

let annotation env relation ty =
  with_any_variables env (rml_unifier.rigid env.rml_env.unifier relation) ty;;

(* An alias may drop a variable, so they are numbered once it has been expanded. *)
let scheme env ty = rml_unifier.generalise env.rml_env.unifier (annotation env "" ty);;
