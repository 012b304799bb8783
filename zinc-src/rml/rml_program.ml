(* Bodies may use each other, so two faults show only in a whole program: a relation that nothing
   implements, and values that are made from each other. *)

#open "rml_modules";;
#open "rml_uses";;

let check rml file =
  let m = rml_modules.check rml (root rml file) in
  units.finish (session rml);
  rml_type_printer.interface (files rml).rml_files.dialect m.interface;;

let uses_of rml name =
  match find rml name with Some {body = Some (Rules uses)} -> Some uses | _ -> None;;

(* [used_at] is given the module that declares it. *)
let require_implementation rml path used_at =
  match find rml path.rml_types.owner with
    Some ({body = Some Nowhere} as m) ->
      let declared_at = specified_at m.written path.rml_types.base in
      rml_refusal.not_implemented path (used_at m) declared_at m.file
  | _ -> ();;

type mark = Open | Closed;;

let refuse_cycles values =
  let by_path = table.new 64 and marks = table.new 64 in
  do_list (fun v -> table.set by_path v.defined v) values;
  let rec back_to v later = function
      user :: earlier when user != v -> back_to v (user :: later) earlier
    | _ -> v :: later in
  let rec visit users v =
    match table.find_opt marks v.defined with
      Some Closed -> ()
    | Some Open ->
        rml_refusal.cycle_of_values (map (fun v -> (v.defined, v.defined_at)) (back_to v [] users))
    | None ->
        table.set marks v.defined Open;
        do_list (visit (v :: users)) (lists.filter_map (table.find_opt by_path) v.made_from);
        table.set marks v.defined Closed in
  do_list (visit []) values;;

(* ZINC code cannot call rules, so all of it runs first, in its usual order. [Main] comes last. *)
let objects rml file =
  let main = main rml file and has_rules name = uses_of rml name != None in
  let name_of unit = unit.objfile.unit_name and main_name = units.unit_name main in
  let (mutual, others) =
    link_order.with_mutual (session rml) has_rules main
    |> partition (fun unit -> has_rules (name_of unit)) in
  let uses = lists.filter_map (fun unit -> uses_of rml (name_of unit)) mutual in
  require_implementation rml
    {rml_types.owner = main_name; rml_types.module_name = "Main"; rml_types.base = "main"}
    (fun m -> m.written.rml_ast.module_name.rml_ast.name_at);
  flat_map (fun body -> body.imported) uses
  |> do_list (fun (path, at) -> require_implementation rml path (fun _ -> at));
  refuse_cycles (flat_map (fun body -> body.values) uses);
  let (last, first) = partition (fun unit -> name_of unit = main_name) mutual in
  (others, first @ last);;
