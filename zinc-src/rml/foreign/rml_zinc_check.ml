(* As against a .mli file, a definition must be at least as general as its specification; but that
   may be read in two ways. Every error shows its place in both files. *)

#open "types";;
#open "diagnostic";;

let quote = wording.quote;;

(* Equality *)

(* A part of a type that RML's [=] cannot compare, if there is one. *)
let without_equality promise env whole =
  let seen = table.new 8 in
  let rec first_in parts = lists.find_map within parts
  and within t =
    match unifier.resolve t with
      Variable _ -> None
    | Arrow _ -> Some t
    | Product parts -> first_in parts
    | Row (fields, rest) -> first_in (rows.parts fields rest)
    | Named (path, _) when path = rml_zinc_types.lvar_path -> None
    | Named (path, arguments) when table.mem seen path -> first_in arguments
    | Named (path, arguments) ->
        table.set seen path ();
        let of_case c = map (fun component -> component.component_type) c.components in
        match (type_env.declaration env path).namespace.definition with
          namespace.Abbreviation body -> first_in (body :: arguments)
        | namespace.Variant cases -> first_in (flat_map of_case cases @ arguments)
        | namespace.Record labels -> first_in (map (fun l -> l.contents) labels @ arguments)
        | namespace.Abstract when path.owner = predefined.unit_name || promise.has_equality path ->
            first_in arguments
        | namespace.Abstract | namespace.Extensible _ -> Some t in
  within whole;;

let check_equality promise env defined_types (name : rml_ast.name) =
  let is_it defined = defined.ast.base = name.rml_ast.text in
  match lists.find_opt is_it defined_types,
        type_env.type_in [type_env.own env] name.rml_ast.text with
    Some defined, Some d ->
      (match without_equality promise env (Named (d.namespace.path, d.namespace.parameters)) with
         None -> ()
       | Some part ->
           error defined.ast.name_at
             (concat ["the type "; quote defined.ast.base; " must have equality, but it holds ";
                      wording.quote_type env part])
           |> also name.rml_ast.name_at "declared as an `eqtype` here"
           |> note "RML cannot compare functions, exceptions, or what an abstract type hides"
           |> help "declare it with `type`"
           |> fail)
  | _ -> ();;

(* Values *)

(* The forms that a definition may have, each with its scheme. *)
let readings scheme =
  match rml_zinc_types.as_relation scheme with
    None -> [(Value, rml_zinc_types.of_value scheme)]
  | Some ((arguments, results) as sequences) ->
      (Curried (arguments, results), rml_zinc_types.curried sequences)
      :: (if list_length arguments < 2 then []
          else [(Tupled (arguments, results), rml_zinc_types.tupled sequences)]);;

let rec holds_relation = function
    Named (path, parts) -> path = rml_zinc_types.relation_path || exists holds_relation parts
  | Product parts -> exists holds_relation parts
  | Arrow (argument, result) -> holds_relation argument || holds_relation result
  | Variable _ | Row _ -> false;;

let expectation env wanted =
  "expected " ^ lists.join " or " (map (fun (_, t) -> wording.quote_type env t) wanted);;

let refuse_mismatch env (definition, at) declared specified_at wanted =
  let advise test text = if test then note text else (fun shown -> shown) in
  error at
    (concat [quote definition.global_name; " has type "; wording.quote_type env definition.scheme;
             ", which does not fit its RML specification"])
  |> label (expectation env wanted)
  |> also specified_at ("specified here as " ^ quote (rml_type_printer.to_string declared))
  |> advise (holds_relation (snd (hd wanted)))
       "ZINC code can hand a relation on, but can neither call nor make one"
  |> advise (unifier.has_weak_variable (type_env.state env) definition.scheme)
       "a variable written '_a stands for one type, so it cannot meet a polymorphic specification"
  |> fail;;

let refuse_missing promise env name specified_at wanted defined =
  error specified_at (promise.file ^ " does not define " ^ quote name)
  |> label (expectation env wanted)
  |> suggest name defined
  |> fail;;

let binding promise env definitions places global =
  let name = global.rml_types.global_path.rml_types.base and u = type_env.state env in
  let declared = global.rml_types.scheme and specified_at = table.find places name in
  let fits definition (_, scheme) =
    unifier.allow u 0;
    unifier.is_as_general u definition.scheme scheme || (unifier.release_weak u; false) in
  try
    let wanted = readings declared in
    match table.find_opt definitions name with
      None -> refuse_missing promise env name specified_at wanted (table.keys definitions)
    | Some ((definition, _) as placed) ->
        match lists.find_opt (fits definition) wanted with
          Some (form, _) ->
            {promised = name; form = form; definition = definition; specified_at = specified_at}
        | None -> refuse_mismatch env placed declared specified_at wanted
  with rml_zinc_types.Too_large | unifier.Too_large _ ->
    fail (error specified_at ("the type of " ^ quote name ^ " is too large for ZINC code"));;

let bindings promise env defined_types =
  let definitions = table.new 16 and places = table.new 16 in
  rev (type_env.defined_values env)
  |> do_list (fun ((global, _) as placed) -> table.set definitions global.global_name placed);
  promise.written.rml_ast.specified |> do_list (function
      rml_ast.Specification (name, _, _) -> table.set places name.rml_ast.text name.rml_ast.name_at
    | rml_ast.Abstract (head, true) ->
        check_equality promise env defined_types head.rml_ast.type_name
    | _ -> ());
  lists.map_in_order (binding promise env definitions places) promise.interface.rml_types.globals;;
