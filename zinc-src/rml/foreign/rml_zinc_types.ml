(* The two languages lay data out alike, so only the names of types are translated. *)

#open "types";;

let path_in owner base = {owner = owner; base = base; stamp = 1};;

let lvar_path = path_in "std/rml_foreign" "lvar"
and relation_path = path_in "std/rml_foreign" "relation";;

let of_path path =
  let base = path.rml_types.base in
  if path.rml_types.owner <> rml_standard.owner then path_in path.rml_types.owner base else
  match base with
    "lvar" -> lvar_path
  | "real" -> path_in predefined.unit_name "float"
  | "vector" -> predefined.vect_path
  | _ -> path_in predefined.unit_name base;;

let product = function [] -> predefined.unit_type | [only] -> only | parts -> Product parts;;

let arrows = list_it (fun argument result -> Arrow (argument, result));;

let most_parts = 10000;;

(* Each translator numbers the variables in the order that it meets them. *)
let translator () =
  let variables = ref [] and parts = ref 0 in
  let rec translate t =
    incr parts;
    if !parts > most_parts then raise Too_large;
    match rml_unifier.resolve t with
      rml_types.Variable v ->
        if not exists (fun (known, _) -> known == v) !variables then
          variables := (v, unifier.parameter (list_length !variables)) :: !variables;
        assq v !variables
    | rml_types.Named (path, arguments) -> Named (of_path path, all arguments)
    | rml_types.Product factors -> product (all factors)
    | rml_types.Relation (arguments, results) ->
        (* A chain of arrows keeps two arguments apart from one pair. *)
        let chain sequence = arrows (all sequence) predefined.unit_type in
        Named (relation_path, lists.map_in_order chain [arguments; results])
  and all sequence = lists.map_in_order translate sequence in
  fun t -> parts := 0; translate t;;

let as_relation t =
  match rml_unifier.resolve t with
    rml_types.Relation (arguments, results) -> Some (arguments, results)
  | _ -> None;;

let of_value scheme = translator () scheme;;

let function_of parameters (arguments, results) =
  let all = lists.map_in_order (translator ()) in
  let taken = all arguments in
  arrows (parameters taken) (product (all results));;

let curried = function_of (function [] -> [predefined.unit_type] | several -> several)
and tupled = function_of (fun taken -> [product taken]);;

(* No name in either language holds a slash. *)
let curried_symbol name = name ^ "/curried";;

(* Signatures *)

let constructors translate result cases =
  let component t =
    {component_label = None; component_mutable = false; component_type = translate t} in
  let declared =
    cases |> map (fun c ->
      {constructor_name = c.rml_types.constructor_name; result = result;
       components = map component c.rml_types.fields;
       representation = Numbered c.rml_types.position; siblings = [||]}) in
  let siblings = vect_of_list declared in
  do_list (fun c -> c.siblings <- siblings) declared;
  declared;;

let declaration d =
  let translate = translator () and path = of_path d.rml_types.path in
  let parameters = lists.map_in_order translate d.rml_types.parameters in
  let definition =
    try
      match d.rml_types.definition with
        rml_types.Opaque -> namespace.Abstract
      | rml_types.Abbreviation t -> namespace.Abbreviation (translate t)
      | rml_types.Data cases ->
          namespace.Variant (constructors translate (Named (path, parameters)) cases)
    with Too_large -> namespace.Abstract in
  {namespace.path = path; namespace.parameters = parameters; namespace.definition = definition};;

let value_item {rml_types.global_path = path; rml_types.scheme = t} =
  let name = path.rml_types.base in
  let item symbol scheme =
    let stored = {owner = path.rml_types.owner; base = symbol; stamp = 0} in
    Some (namespace.Value {global_name = name; scheme = scheme; implementation = Stored stored}) in
  try
    match as_relation t with
      Some sequences -> item (curried_symbol name) (curried sequences)
    | None -> item name (of_value t)
  with Too_large -> None;;

let signature with_values interface =
  let values =
    if with_values then lists.filter_map value_item interface.rml_types.globals else [] in
  signature.make interface.rml_types.unit_name
    (match interface.rml_types.types with
       [] -> values
     | declared -> namespace.Types (map declaration declared) :: values);;
