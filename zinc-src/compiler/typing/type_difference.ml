(* A walk of two types side by side, up to the first place where they cannot be made equal. *)

#open "types";;

let around d found expected =
  {found = found; expected = expected; found_part = d.found_part; expected_part = d.expected_part};;

(* The labels of those fields that the rest of a record cannot take. *)
let refused rest other_rest fields =
  match rest, other_rest with
    Some (Variable v), Some (Variable w) when v == w -> map fst fields
  | Some (Variable {lacks = Some labels}), _ -> rows.among labels fields
  | Some (Variable _), _ -> []
  | _ -> map fst fields;;

let wrong_labels u a b =
  let (left, left_rest) = unifier.row u a and (right, right_rest) = unifier.row u b in
  let compared = rows.compare_fields left right in
  (refused left_rest right_rest compared.rows.only_right,
   refused right_rest left_rest compared.rows.only_left);;

let rec difference u a b =
  let a = unifier.resolve a and b = unifier.resolve b in
  let marked d = around d (type_printer.emphasised a) (type_printer.emphasised b) in
  let unfolded x y = match difference u x y with Some d -> Some (marked d) | None -> None in
  let within rebuild xs ys =
    match first_difference u xs ys with
      Some d -> Some (around d (rebuild d.found) (rebuild d.expected))
    | None -> None in
  unifier.spend u;
  match a, b with
    Variable _, Variable _ | Variable {lacks = None}, _ | _, Variable {lacks = None} -> None
  | Variable _, _ -> difference u (Row ([], Some a)) b
  | _, Variable _ -> difference u a (Row ([], Some b))
  | Row _, Row _ when wrong_labels u a b = ([], []) ->
      field_difference u (unifier.row u a) (unifier.row u b)
  | Arrow (a1, a2), Arrow (b1, b2) ->
      within (fun parts -> Arrow (hd parts, lists.last parts)) [a1; a2] [b1; b2]
  | Product xs, Product ys when list_length xs = list_length ys ->
      within (fun parts -> Product parts) xs ys
  | _ ->
      match unifier.unfold u a, unifier.unfold u b, a, b with
        Some body, _, _, _ -> unfolded body b
      | _, Some body, _, _ -> unfolded a body
      | _, _, Named (p, xs), Named (q, ys) when unifier.same_path p q ->
          within (fun parts -> Named (p, parts)) xs ys
      | _ -> Some (marked {found = a; expected = b; found_part = a; expected_part = b})

and field_difference u (left, left_rest) (right, right_rest) =
  let replaced label t fields rest =
    Row (map (fun (l, old) -> (l, (if l = label then t else old))) fields, rest) in
  let in_field (label, (a, b)) =
    match difference u a b with
      Some d ->
        Some (around d (replaced label d.found left left_rest)
                (replaced label d.expected right right_rest))
    | None -> None in
  lists.find_map in_field (rows.compare_fields left right).rows.shared

and first_difference u xs ys =
  match xs, ys with
    x :: other_xs, y :: other_ys ->
      begin match difference u x y with
        Some d -> Some (around d (d.found :: other_xs) (d.expected :: other_ys))
      | None ->
          match first_difference u other_xs other_ys with
            Some d -> Some (around d (x :: d.found) (y :: d.expected))
          | None -> None
      end
  | _ -> None;;

let missing_and_extra env d =
  match d.found_part, d.expected_part with
    Row _, Row _ -> wrong_labels (type_env.state env) d.found_part d.expected_part
  | _ -> ([], []);;

let could_agree env a b =
  match difference (type_env.state env) a b with None -> true | Some _ -> false;;

let between env a b =
  match difference (type_env.state env) a b with
    Some d -> d
  | None -> {found = a; expected = b; found_part = a; expected_part = b};;
