(* Type expressions. *)

#open "ast";;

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
      types.Named (declaration.namespace.path, given);;

let of_constraint scope t =
  translate scope (fun name _ -> type_scope.written_variable scope name) t;;

let scheme scope t =
  let variables = table.new 0 in
  let generic name _ =
    table.find_or_add variables name (fun () -> unifier.parameter (table.length variables)) in
  translate scope generic t;;
