(* The standard module is built here, so that no command has to read and check it. *)

#open "rml_types";;

let owner = "std/rml";;

let is name path = path.base = name && path.owner = owner;;

let type_path name = {owner = owner; module_name = "RML"; base = name};;

let named name arguments = Named (type_path name, arguments);;

let int_type = named "int" [] and real_type = named "real" [] and char_type = named "char" []
and string_type = named "string" [] and bool_type = named "bool" [];;

let list_of t = named "list" [t] and vector_of t = named "vector" [t]
and option_of t = named "option" [t] and lvar_of t = named "lvar" [t];;

let type_of_literal = function
    rml_ast.Int _ -> int_type
  | rml_ast.Real _ -> real_type
  | rml_ast.Char _ -> char_type
  | rml_ast.String _ -> string_type;;

let variant result cases =
  let constructor position (name, fields) =
    {constructor_name = name; position = position; fields = fields; result = result;
     siblings = [||]} in
  let constructors = lists.map_indexed constructor cases in
  let siblings = vect_of_list constructors in
  do_list (fun c -> c.siblings <- siblings) constructors;
  constructors;;

let generic equality = Variable {link = None; equality = equality; role = Generic; number = 0};;

let any = generic false and comparable = generic true;;

(* ---- Types ---- *)

let declaration name parameters definition =
  {path = type_path name; parameters = parameters; definition = definition; has_equality = true};;

let datatype name parameters cases =
  declaration name parameters (Data (variant (named name parameters) cases));;

let common_types () =
  map (fun name -> declaration name [] Opaque) ["int"; "real"; "char"; "string"]
  @ [declaration "vector" [any] Opaque;
     datatype "bool" [] ["false", []; "true", []];
     datatype "list" [any] ["nil", []; "cons", [any; list_of any]];
     datatype "option" [any] ["NONE", []; "SOME", [any]]];;

(* ---- Relations: their names, arguments and results ---- *)

let prefixed start = map (fun name -> start ^ name);;

let arithmetic start t =
  [prefixed start ["add"; "sub"; "mul"; "div"; "mod"; "max"; "min"], [t; t], [t];
   prefixed start ["abs"; "neg"], [t], [t];
   prefixed start ["lt"; "le"; "eq"; "ne"; "ge"; "gt"], [t; t], [bool_type]];;

let common_relations () =
  arithmetic "int_" int_type @ arithmetic "real_" real_type
  @ [["bool_and"; "bool_or"], [bool_type; bool_type], [bool_type];
     ["bool_not"], [bool_type], [bool_type];
     ["int_real"], [int_type], [real_type];
     ["int_string"], [int_type], [string_type];
     ["int_char"], [int_type], [char_type];
     ["real_pow"], [real_type; real_type], [real_type];
     prefixed "real_" ["floor"; "sin"; "cos"; "atan"; "exp"; "ln"; "sqrt"],
       [real_type], [real_type];
     ["real_int"], [real_type], [int_type];
     ["char_int"], [char_type], [int_type];
     ["string_int"; "string_length"], [string_type], [int_type];
     ["string_nth"], [string_type; int_type], [char_type];
     ["string_append"], [string_type; string_type], [string_type];
     ["string_list"], [string_type], [list_of char_type];
     ["list_string"], [list_of char_type], [string_type];
     ["list_append"], [list_of any; list_of any], [list_of any];
     ["list_reverse"], [list_of any], [list_of any];
     ["list_length"], [list_of any], [int_type];
     ["list_nth"], [list_of any; int_type], [any];
     ["list_delete"], [list_of any; int_type], [list_of any];
     ["list_vector"], [list_of any], [vector_of any];
     ["vector_list"], [vector_of any], [list_of any];
     ["vector_length"], [vector_of any], [int_type];
     ["vector_nth"], [vector_of any; int_type], [any];
     ["tick"], [], [int_type];
     ["clock"], [], [real_type]];;

let standard_module name own_types own_relations =
  let globals (names, arguments, results) =
    let global base =
      {global_path = {owner = owner; module_name = name; base = base};
       scheme = Relation (arguments, results)} in
    map global names in
  {unit_name = owner; declared_name = name; types = common_types () @ own_types;
   globals = flat_map globals (common_relations () @ own_relations); without_equality = []};;

let rml1 () =
  standard_module "rml" []
    [["list_member"], [any; list_of any], [bool_type];
     ["print"], [any], [];
     ["isvar"], [any], [bool_type];
     ["fail"], [], []];;

let rml2 () =
  standard_module "RML" [declaration "lvar" [any] Opaque]
    [["list_member"], [comparable; list_of comparable], [bool_type];
     ["print"], [string_type], [];
     ["real_string"], [real_type], [string_type];
     ["lvar_new"], [], [lvar_of any];
     ["lvar_get"], [lvar_of any], [option_of any];
     ["lvar_set"], [lvar_of any; any], []];;

(* Made when first asked for: a command on other sources does not pay for it. *)
let made = table.new 2;;

let interface dialect =
  table.find_or_add made dialect (match dialect with rml_ast.Rml1 -> rml1 | rml_ast.Rml2 -> rml2);;
