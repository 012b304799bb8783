(* The tree as nested lists, which show exactly how a file was read. *)

#open "rml_ast";;
#open "outline";;

let of_name name = Leaf name.text;;

let path_text path =
  match path.qualifier, path.base.text with
    Inside owner, base -> owner.text ^ "." ^ base
  | Standard, "cons" -> "::"
  | Standard, "nil" -> "[]"
  | Standard, base -> "RML." ^ base
  | Bare, base -> base;;

let quoted text = "\"" ^ string_for_read text ^ "\"";;

let literal = function
    Int n -> string_of_int n
  | Real text -> text
  | Char c -> "#" ^ quoted (string_of_char c)
  | String text -> quoted text;;

let of_literal l = Leaf (literal l);;

let of_path convert path = function
    None -> Leaf (path_text path)
  | Some fields -> Node (path_text path, map convert fields);;

let sequence convert items = Node ("", map convert items);;

let rec of_type t =
  match t.ty_form with
    Ty_variable name -> of_name name
  | Ty_named (path, []) -> Leaf (path_text path)
  | Ty_named (path, arguments) -> Node (path_text path, map of_type arguments)
  | Ty_product factors -> Node ("*", map of_type factors)
  | Ty_relation (inputs, outputs) ->
      Node ("=>", [sequence of_type inputs; sequence of_type outputs]);;

let rec of_pattern p =
  match p.pattern_form with
    Any -> Leaf "_"
  | Match_literal literal -> of_literal literal
  | Match_path (path, fields) -> of_path of_pattern path fields
  | Match_tuple parts -> Node (",", map of_pattern parts)
  | Alias (name, inner) -> Node ("as", [of_name name; of_pattern inner]);;

let rec of_expr e =
  match e.expr_form with
    Literal literal -> of_literal literal
  | Path (path, fields) -> of_path of_expr path fields
  | Tuple parts -> Node (",", map of_expr parts);;

let rec of_goal g =
  match g.goal_form with
    Call (path, arguments, results) ->
      Node ("call " ^ path_text path, [sequence of_expr arguments; sequence of_pattern results])
  | Equal (name, e) -> Node ("=", [of_name name; of_expr e])
  | Let (p, e) -> Node ("let", [of_pattern p; of_expr e])
  | Exists name -> Node ("exists", [of_name name])
  | Not goals -> Node ("not", map of_goal goals);;

let of_clause c =
  let outputs =
    match c.outputs with Some results -> sequence of_expr results | None -> Leaf "fail" in
  let conclusion = Node ("-- " ^ c.concluded.text, [sequence of_pattern c.inputs; outputs]) in
  Node ("rule", map of_goal c.premises @ [conclusion]);;

let of_relation r =
  let annotation = match r.annotation with Some t -> [Node (":", [of_type t])] | None -> [] in
  Node (r.relation_name.text, annotation @ map of_clause r.clauses);;

let applied name = function
    [] -> of_name name
  | arguments -> Node (name.text, arguments);;

let of_head h = applied h.type_name (map of_name h.parameters);;

let of_alias a = Node ("=", [of_head a.alias_head; of_type a.expansion]);;

let of_datatype d =
  let of_constructor (name, fields) = applied name (map of_type fields) in
  Node ("=", of_head d.data_head :: map of_constructor d.constructors);;

let of_declaration = function
    With (file_name, _) -> Node ("with", [Leaf (quoted file_name)])
  | Aliases aliases -> Node ("type", map of_alias aliases)
  | Datatypes (group, []) -> Node ("datatype", map of_datatype group)
  | Datatypes (group, aliases) ->
      Node ("datatype", map of_datatype group @ [Node ("withtype", map of_alias aliases)])
  | Abstract (h, has_equality) -> Node ((if has_equality then "eqtype" else "type"), [of_head h])
  | Specification (name, t, _) -> Node (":", [of_name name; of_type t])
  | Val (name, e) -> Node ("val", [of_name name; of_expr e])
  | Relations group -> Node ("relation", map of_relation group);;

let file f =
  let heading =
    Node ("module " ^ f.interface.module_name.text, map of_declaration f.interface.specified) in
  concat (map (fun tree -> to_string tree ^ "\n") (heading :: map of_declaration f.body));;
