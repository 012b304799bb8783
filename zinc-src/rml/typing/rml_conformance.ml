(* Rules 81 to 85 of the thesis. A broken promise is reported where the interface makes it. *)

#open "rml_ast";;
#open "rml_env";;
#open "wording";;

let error = diagnostic.error and also = diagnostic.also and note = diagnostic.note
and fail = diagnostic.fail;;

let check_abstract env name is_eqtype =
  match table.find env.own.type_names name.text with
    {rml_types.definition = rml_types.Opaque} ->
      error name.name_at
        (concat ["the interface declares the type "; quote name.text;
                 ", which the body does not define"])
      |> diagnostic.help ("complete it with " ^ quote ("datatype " ^ name.text ^ " = ..."))
      |> fail
  | {rml_types.has_equality = false} when is_eqtype ->
      error name.name_at (quote name.text ^ " is an `eqtype`, but its definition has no equality")
      |> also (table.find env.type_places name.text) "this holds a relation, or an abstract `type`"
      |> fail
  | _ -> ();;

let missing env name scheme =
  error name.name_at
    ("the interface declares " ^ quote name.text ^ ", which the body does not define")
  |> note ("it is declared with type " ^ rml_env.quote_type env scheme)
  |> diagnostic.suggest name.text (table.keys env.own.value_names)
  |> fail;;

let not_a_relation env name =
  error name.name_at
    ("the interface declares the relation " ^ quote name.text
     ^ ", which the body defines as a `val`")
  |> also (table.find env.value_places name.text) "defined here"
  |> note (rml_name_error.in_other_dialect env "a `val` may stand for a relation")
  |> diagnostic.help "declare it with `val`"
  |> fail;;

(* The definition is general enough if it fits the specification with its variables made rigid. *)
let check_type env name scheme binding =
  let u = env.unifier in
  let rigid v =
    rml_unifier.rigid u name.text
      ((if v.rml_types.equality then "''" else "'") ^ type_printer.nth_letter v.rml_types.number) in
  rml_unifier.arrive u name.name_at;
  let wanted = rml_unifier.substitute u (map_vect rigid (rml_unifier.variables u scheme)) scheme in
  try rml_unifier.unify u (instance env binding) wanted with rml_unifier.Failed failure ->
    let shown t = folded 9 (rml_type_printer.show (rml_env.printer env) t) in
    let d =
      error name.name_at (quote name.text ^ " does not have the type that the interface declares")
      |> also (table.find env.value_places name.text) "it is defined here"
      |> note ("declared " ^ shown scheme)
      |> note (" defined " ^ shown binding.bound_type) in
    match failure with
      rml_unifier.No_equality part ->
        d |> note "the definition needs a type with equality"
          |> rml_mismatch.explain_inequality env part |> fail
    | _ -> fail d;;

let check env interface =
  let schemes = table.new 16 in
  do_list (fun g -> table.set schemes g.rml_types.global_path.rml_types.base g.rml_types.scheme)
    interface.rml_types.globals;
  let check_promise = function
      Abstract (head, is_eqtype) -> check_abstract env head.type_name is_eqtype
    | Specification (name, _, is_relation) ->
        let scheme = table.find schemes name.text in
        begin match table.find_opt env.own.value_names name.text with
          Some (Value {is_relation = false}) when is_relation && env.dialect = Rml1 ->
            not_a_relation env name
        | Some (Value binding) -> check_type env name scheme binding
        | _ -> missing env name scheme
        end
    | _ -> () in
  do_list check_promise env.source.specified;;
