(* The text is close to RML:

     relation length : 'a list => int =
       rule
         length(rest/1) => (n/2) &
         RML.int_add(n/2, 1) => (m/3)
         --
         length(cons(_, rest/1)) => (m/3)
     end
*)

#open "rml_typed";;

let variable v = v.variable_name ^ "/" ^ string_of_int v.id;;

let implementation m =
  let out = buffer.new 1024 and exported = m.exported in
  let add = buffer.add_string out in
  let own_types = table.new 16 in
  do_list (fun d -> table.set own_types d.rml_types.path.rml_types.base ())
    (exported.rml_types.types @ m.private_types);
  let type_name =
    rml_type_printer.name_within m.dialect exported.rml_types.unit_name (table.mem own_types) in
  let global {rml_types.owner = owner; rml_types.module_name = qualifier; rml_types.base = base} =
    if owner = exported.rml_types.unit_name then base else qualifier ^ "." ^ base in
  let separated separator write =
    lists.do_indexed (fun i x -> if i > 0 then add separator; write x) in
  let sequence write items = add "("; separated ", " write items; add ")" in
  let constructed write c fields =
    add c.rml_types.constructor_name;
    match fields with [] -> () | _ -> sequence write fields in
  let rec pattern p =
    match p.pattern_form with
      Any -> add "_"
    | Bind ({pattern_form = Any}, v) -> add (variable v)
    | Bind (inner, v) -> add (variable v); add " as "; pattern inner
    | Equal_to l -> add (rml_ast_printer.literal l)
    | Components parts -> sequence pattern parts
    | Constructed (c, fields) -> constructed pattern c fields in
  let rec expr = function
      Local v -> add (variable v)
    | Global path -> add (global path)
    | Literal l -> add (rml_ast_printer.literal l)
    | Tuple parts -> sequence expr parts
    | Construct (c, fields) -> constructed expr c fields in
  let rec goal g =
    match g.goal_form with
      Call c -> expr c.callee; sequence expr c.arguments; add " => "; sequence pattern c.results
    | Equal (left, right, _) -> expr left; add " = "; expr right
    | Let (p, e) -> add "let "; pattern p; add " = "; expr e
    | Probe _ -> add "probe"
    | Exists v -> add "exists "; add (variable v)
    | Not goals -> add "not ("; separated " & " goal goals; add ")" in
  let clause name c =
    begin match c.premises with
      [] -> add "  axiom "
    | premises -> add "  rule\n    "; separated " &\n    " goal premises; add "\n    --\n    "
    end;
    add name;
    sequence pattern c.inputs;
    add " => ";
    begin match c.outputs with Some results -> sequence expr results | None -> add "fail" end;
    add "\n" in
  let heading keyword path t =
    let line =
      rml_type_printer.specification type_name 0 keyword
        {rml_types.global_path = path; rml_types.scheme = t} in
    buffer.add_sub_string out line 0 (string_length line - 1);
    add " =" in
  let relation position r =
    heading (if position == 0 then "relation" else "and") r.relation_path
      (rml_types.Relation (r.input_types, r.output_types));
    add "\n";
    do_list (clause r.relation_path.rml_types.base) r.clauses;
    add "end\n" in
  let definition d =
    add "\n";
    match d with
      Val (g, e) ->
        heading "val" g.rml_types.global_path g.rml_types.scheme;
        add " "; expr e; add "\n"
    | Relations relations -> lists.do_indexed relation relations in
  add (rml_type_printer.interface m.dialect exported);
  do_list (fun d -> add "\n"; add (rml_type_printer.declaration m.dialect type_name 0 d))
    m.private_types;
  do_list definition m.definitions;
  buffer.contents out;;
