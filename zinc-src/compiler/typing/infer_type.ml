(* Type expressions. *)

#open "ast";;

(* A parameter of a declared type may be the rest of a record. *)
let rec check_rests scope parameters written given =
  match parameters, written, given with
    parameter :: parameters, argument :: written, t :: given ->
      let checked =
        match parameter with
          types.Variable {types.lacks = Some labels} ->
            infer_row.require_rest scope argument.type_at labels t
        | _ -> t in
      checked :: check_rests scope parameters written given
  | _ -> [];;

let rec translate scope variable t =
  match t.type_form with
    Type_variable name -> variable name t.type_at
  | Type_arrow (argument, result) ->
      let first = translate scope variable argument in
      types.Arrow (first, translate scope variable result)
  | Type_tuple parts -> types.Product (lists.map_in_order (translate scope variable) parts)
  | Type_apply (name, arguments) ->
      let given = lists.map_in_order (translate scope variable) arguments in
      let declaration = name_lookup.declaration scope name and count = list_length arguments in
      if list_length declaration.namespace.parameters <> count then
        type_error.fail scope.type_scope.env t.type_at (type_error.Type_arity (declaration, count));
      types.Named (declaration.namespace.path,
                   check_rests scope declaration.namespace.parameters arguments given)
  | Type_row (written, ending) ->
      infer_row.check_labels scope written;
      let translate_field (name, part) = (name.base, translate scope variable part) in
      let fields = rows.sorted (lists.map_in_order translate_field written) in
      match ending with
        None -> types.Row (fields, None)
      | Some name ->
          let rest = variable name.base name.name_at in
          let checked = infer_row.require_rest scope name.name_at (map fst fields) rest in
          types.Row (fields, Some checked);;

let of_constraint scope t =
  translate scope (fun name _ -> type_scope.written_variable scope name) t;;

let scheme scope t =
  let variables = table.new 0 in
  let generic name _ =
    table.find_or_add variables name (fun () -> unifier.parameter (table.length variables)) in
  translate scope generic t;;
