(* Declarations. The names of a group of types are announced before their bodies are read, which
   makes them recursive. *)

#open "types";;
#open "ast";;
#open "type_scope";;

(* A constructor's number is the tag of its block (docs/internals/bytecode.md). *)
let most_constructors = 65520;;

let fail scope name problem = type_error.fail scope.env name.name_at problem;;

(* Calls the function on each name that repeats an earlier one, with the place of that. *)
let do_repeated f names =
  let seen = table.new 0 in
  let check name =
    match table.find_opt seen name.base with
      Some first -> f name first
    | None -> table.set seen name.base name.name_at in
  do_list check names;;

let require_distinct scope what =
  do_repeated (fun name first ->
    fail scope name (type_error.Declared_twice (what, name.base, first)));;

(* A later definition may hide an earlier one even within a phrase, but that is rarely meant. *)
let warn_of_repeats scope what =
  do_repeated (fun name first ->
    type_error.warn scope.env name.name_at (type_error.Hides (what, name.base, first)));;

let new_parameters scope names =
  let quoted name = {qualifier = None; base = "'" ^ name.base; name_at = name.name_at} in
  require_distinct scope "parameter" (map quoted names);
  lists.map_indexed (fun number _ -> unifier.parameter number) names;;

(* Reads the type expressions of a declaration that has these parameters. *)
let reader scope names parameters =
  let known = table.new 0 in
  do_list2 (fun name t -> table.set known name.base t) names parameters;
  infer_type.translate scope (fun variable at ->
    match table.find_opt known variable with
      Some t -> t
    | None ->
        type_error.fail scope.env at
          (type_error.Unbound_type_variable (variable, table.keys known)));;

(* ---- Constructors and labels ---- *)

let component read label is_mutable written =
  {component_label = label; component_mutable = is_mutable; component_type = read written};;

let components_of scope read = function
    No_argument -> []
  | Components parts ->
      lists.map_in_order (fun a -> component read None a.argument_mutable a.argument_type) parts
  | Labelled fields ->
      require_distinct scope "label" (map (fun f -> f.field_name) fields);
      lists.map_in_order
        (fun f -> component read (Some f.field_name.base) f.field_mutable f.field_type) fields;;

let constructors scope read result represent cases =
  let declare position c =
    let name = c.constructor_name.base in
    {types.constructor_name = name; result = result;
     types.components = components_of scope read c.arguments;
     representation = represent position name; siblings = [||]} in
  lists.map_indexed declare cases;;

let constructor_names cases = map (fun c -> c.constructor_name) cases;;

let closed_constructors scope read result cases =
  let declared = constructors scope read result (fun position _ -> Numbered position) cases in
  let siblings = vect_of_list declared in
  do_list (fun c -> c.siblings <- siblings) declared;
  declared;;

let open_constructors scope read result cases =
  let symbol _ name = Symbolic (type_env.new_path scope.env type_env.Of_symbol name) in
  constructors scope read result symbol cases;;

let labels read record fields =
  let declare position f =
    {label_name = f.field_name.base; record = record; contents = read f.field_type;
     position = position; label_mutable = f.field_mutable; fellows = [||]} in
  let declared = lists.map_indexed declare fields in
  let fellows = vect_of_list declared in
  do_list (fun l -> l.fellows <- fellows) declared;
  declared;;

(* ---- Types ---- *)

let promised scope d =
  match type_env.interface scope.env with
    Some s -> type_env.type_in [signature.contents s] d.type_name.base
  | None -> None;;

(* The definition of an abstract type of the interface takes over its path. *)
let path_for scope d =
  let name = d.type_name and arity = list_length d.parameters in
  match promised scope d with
    None -> type_env.new_path scope.env type_env.Of_type name.base
  | Some ({namespace.definition = namespace.Abstract; namespace.path = path} as abstract) ->
      if table.mem (type_env.own scope.env).namespace.declarations path then
        fail scope name (type_error.Type_implemented_twice name.base);
      if list_length abstract.namespace.parameters <> arity then
        fail scope name (type_error.Implemented_arity (abstract, arity));
      path
  | Some _ -> fail scope name (type_error.Type_repeated name.base);;

let announce scope d =
  let declaration =
    {namespace.path = path_for scope d; namespace.parameters = new_parameters scope d.parameters;
     namespace.definition = namespace.Abstract} in
  namespace.announce (type_env.own scope.env) declaration;
  declaration;;

let warn_of_false_abbreviation scope d =
  match d.type_body with
    Variant [{constructor_name = name; arguments = No_argument}]
    when name.base <> d.type_name.base ->
      begin match type_env.type_in (type_env.visible_spaces scope.env) name.base with
        Some _ ->
          type_error.warn scope.env name.name_at
            (type_error.Constructor_named_as_type (d.type_name.base, name.base))
      | None -> ()
      end
  | _ -> ();;

let definition_of scope d declaration =
  let parameters = declaration.namespace.parameters in
  let read = reader scope d.parameters parameters
  and declared = Named (declaration.namespace.path, parameters) in
  warn_of_false_abbreviation scope d;
  match d.type_body with
    Abstract -> namespace.Abstract
  | Abbreviation body -> namespace.Abbreviation (read body)
  | Variant cases when list_length cases > most_constructors ->
      fail scope d.type_name (type_error.Too_many_constructors most_constructors)
  | Variant cases -> namespace.Variant (closed_constructors scope read declared cases)
  | Extensible cases -> namespace.Extensible (open_constructors scope read declared cases)
  | Fields fields -> namespace.Record (labels read declared fields);;

type visit = Open_visit | Finished;;

(* A depth-first search from each abbreviation through those that it mentions. Older ones lead
   back to the group only if it defines a type that was known before, as abstract. *)
let refuse_cycles scope group declarations =
  let visits = table.new 0 and names = table.new 0 in
  do_list2 (fun d found -> table.set names found.namespace.path d.type_name) group declarations;
  let was_known =
    exists (fun d -> match promised scope d with Some _ -> true | None -> false) group in
  let rec walk blamed = function
      Variable _ -> ()
    | Arrow (argument, result) -> walk blamed argument; walk blamed result
    | Product parts -> do_list (walk blamed) parts
    | Row (fields, rest) -> do_list (walk blamed) (rows.parts fields rest)
    | Named (path, arguments) -> visit blamed path; do_list (walk blamed) arguments
  and visit blamed path =
    let blamed = match table.find_opt names path with Some name -> name | None -> blamed in
    let declaration = type_env.declaration scope.env path in
    match table.find_opt visits path, declaration.namespace.definition with
      Some Open_visit, _ -> fail scope blamed (type_error.Cyclic_abbreviation blamed.base)
    | None, namespace.Abbreviation body when was_known || table.mem names path ->
        table.set visits path Open_visit;
        walk blamed body;
        table.set visits path Finished
    | _ -> () in
  do_list2 (fun d found -> visit d.type_name found.namespace.path) group declarations;;

let written_types d =
  let of_fields fields = map (fun f -> f.field_type) fields in
  let of_case c =
    match c.arguments with
      No_argument -> []
    | Components parts -> map (fun a -> a.argument_type) parts
    | Labelled fields -> of_fields fields in
  match d.type_body with
    Abstract -> []
  | Abbreviation body -> [body]
  | Variant cases -> flat_map of_case cases
  | Extensible cases -> flat_map of_case cases
  | Fields fields -> of_fields fields;;

(* A parameter may turn out to be the rest of a record after the group has given it an argument.
   So the group is read again, until no parameter lacks more labels than it did. *)
let rec check_rests scope group declarations before =
  let lacked = function Variable {lacks = Some labels} -> [labels] | _ -> [] in
  let now = flat_map (fun found -> flat_map lacked found.namespace.parameters) declarations in
  if now <> before then begin
    let read_again d found =
      let read = reader scope d.parameters found.namespace.parameters in
      do_list (fun t -> let _ = read t in ()) (written_types d) in
    do_list2 read_again group declarations;
    check_rests scope group declarations now
  end;;

let type_group scope group =
  let constructors_of d =
    match d.type_body with
      Variant cases -> constructor_names cases
    | Extensible cases -> constructor_names cases
    | _ -> []
  and labels_of d =
    match d.type_body with Fields fields -> map (fun f -> f.field_name) fields | _ -> [] in
  warn_of_repeats scope "type" (map (fun d -> d.type_name) group);
  do_list (fun d -> warn_of_repeats scope "constructor" (constructors_of d);
                    warn_of_repeats scope "label" (labels_of d)) group;
  let declarations = lists.map_in_order (announce scope) group in
  (* Abbreviations come first, since one may stand for the rest of a record. *)
  let define abbreviations d found =
    if (match d.type_body with Abbreviation _ -> true | _ -> false) = abbreviations then
      found.namespace.definition <- definition_of scope d found in
  do_list2 (define true) group declarations;
  refuse_cycles scope group declarations;
  do_list2 (define false) group declarations;
  check_rests scope group declarations [];
  type_env.define scope.env (namespace.Types declarations);;

(* ---- Open sums ---- *)

let extend scope read result cases =
  warn_of_repeats scope "constructor" (constructor_names cases);
  type_env.define scope.env (namespace.Extension (open_constructors scope read result cases));;

let exceptions scope cases =
  let refuse variable at =
    type_error.fail scope.env at (type_error.Variable_in_exception variable) in
  extend scope (infer_type.translate scope refuse) predefined.exn_type cases;;

let extension scope names name cases =
  let declaration = name_lookup.declaration scope name
  and parameters = new_parameters scope names in
  match declaration.namespace.definition with
    namespace.Extensible _ ->
      if list_length names <> list_length declaration.namespace.parameters then
        fail scope name (type_error.Type_arity (declaration, list_length names));
      extend scope (reader scope names parameters) (Named (declaration.namespace.path, parameters))
        cases
  | _ -> fail scope name (type_error.Not_extensible declaration);;

(* ---- Values ---- *)

let declared_value scope d =
  let name = d.value_name.base in
  let implementation =
    match d.primitive with
      Some (arity, symbol) -> Primitive (arity, symbol)
    | None -> Stored {owner = type_env.unit_name scope.env; types.base = name; stamp = 0} in
  type_env.define_value scope.env d.value_name.name_at
    {global_name = name; scheme = infer_type.scheme scope d.value_type;
     implementation = implementation};;
