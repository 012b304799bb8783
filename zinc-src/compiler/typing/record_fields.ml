(* Matching written fields with declared ones. *)

#open "ast";;
#open "types";;

let fail scope name problem = type_error.fail scope.type_scope.env name.name_at problem;;

(* [given] maps the labels met so far to their places. *)
let note_given scope given name =
  match table.find_opt given name.ast.base with
    Some first -> fail scope name (type_error.Label_twice (name.ast.base, first))
  | None -> table.set given name.ast.base name.name_at;;

let labels scope fields =
  let first_name = fst (hd fields) and given = table.new 0 in
  let first = name_lookup.label scope first_name in
  let resolve (name, contents) =
    let l = name_lookup.label scope name in
    if not unifier.same_path (fst (unifier.named_parts l.record))
             (fst (unifier.named_parts first.record))
    then fail scope name (type_error.Foreign_label (l, first, first_name.name_at));
    note_given scope given name;
    (l, contents) in
  lists.map_in_order resolve fields;;

let sorted fields = sort.sort (fun (a, _) (b, _) -> a.position <= b.position) fields;;

let require_all scope at fields =
  let declared = (fst (hd fields)).fellows in
  if list_length fields < vect_length declared then begin
    let given = make_vect (vect_length declared) false in
    do_list (fun (l, _) -> given.(l.position) <- true) fields;
    let missing l = if given.(l.position) then None else Some l.label_name in
    type_error.fail scope.type_scope.env at
      (type_error.Missing_labels (lists.filter_map missing (list_of_vect declared)))
  end;;

let is_labelled c = match c.components with {component_label = Some _} :: _ -> true | _ -> false;;

let components scope c fields =
  let slots = table.new 0 and given = table.new 0 in
  do_list (fun part -> table.set slots part.component_label None) c.components;
  let place (name, contents) =
    if name.qualifier <> None || not table.mem slots (Some name.ast.base) then
      fail scope name (type_error.Unknown_component (c, name.ast.base));
    note_given scope given name;
    table.set slots (Some name.ast.base) (Some contents) in
  do_list place fields;
  map (fun part -> (part, table.find slots part.component_label)) c.components;;

let argument_type c =
  match c.components with
    [only] -> only.component_type
  | all -> Product (map (fun part -> part.component_type) all);;
