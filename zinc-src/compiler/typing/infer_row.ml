(* Labels are not declared, so the type of a record is made from what is written. *)

#open "types";;
#open "ast";;
#open "type_scope";;

let check_labels scope fields =
  let seen = table.new 0 in
  let check (name, _) =
    let number = rows.number name.base in
    match table.find_opt seen number with
      None -> table.set seen number name
    | Some first when first.base = name.base ->
        type_error.fail scope.env name.name_at (type_error.Label_twice (name.base, first.name_at))
    | Some first -> row_error.collision first name in
  do_list check fields;;

let fits scope fields is_open expected =
  let rest = if is_open then Some (unifier.fresh_rest scope.depth (map fst fields)) else None in
  try unifier.unify scope.unification expected (Row (fields, rest)); true
  with unifier.Clash | unifier.Circular _ -> false;;

let as_row scope fields is_open expected =
  check_labels scope fields;
  let wanted = map (fun (name, contents) -> (name.base, contents, fresh scope)) fields in
  if fits scope (rows.sorted (map (fun (label, _, t) -> (label, t)) wanted)) is_open expected
  then Some wanted else None;;

(* A label that is already known is looked up: unification would walk all the other fields. *)
let field scope owner name =
  let t = owner.typed.expr_type in
  match lists.assoc_opt name.base (fst (unifier.row scope.unification t)) with
    Some contents -> contents
  | None ->
      let contents = fresh scope in
      if fits scope [(name.base, contents)] true t then contents
      else row_error.no_field scope.env owner name;;

let require_rest scope at labels t =
  try unifier.require_rest scope.unification labels t
  with unifier.Clash -> row_error.bad_rest scope.env at labels t;;
