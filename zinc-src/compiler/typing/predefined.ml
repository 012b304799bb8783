(* The module [builtin]. It is built here because no source could declare [[]] or [()]. *)

#open "types";;

let unit_name = "std/builtin";;

let builtin_path name = {owner = unit_name; base = name; stamp = 1};;

let unit_path = builtin_path "unit"
and exn_path = builtin_path "exn"
and list_path = builtin_path "list"
and vect_path = builtin_path "vect"
and option_path = builtin_path "option"
and ref_path = {owner = "std/ref"; base = "ref"; stamp = 1}
and stream_path = {owner = "std/stream"; base = "stream"; stamp = 1}
and format_path = {owner = "std/printf"; base = "format"; stamp = 1};;

let int_type = Named (builtin_path "int", [])
and float_type = Named (builtin_path "float", [])
and char_type = Named (builtin_path "char", [])
and string_type = Named (builtin_path "string", [])
and bool_type = Named (builtin_path "bool", [])
and unit_type = Named (unit_path, [])
and exn_type = Named (exn_path, []);;

let stream_of element = Named (stream_path, [element]);;
let format_of arguments channel result = Named (format_path, [arguments; channel; result]);;

let type_of_literal = function
    ast.Int _ -> int_type
  | ast.Float _ -> float_type
  | ast.Char _ -> char_type
  | ast.String _ -> string_type;;

let constructor result representation name component_types =
  let component t = {component_label = None; component_mutable = false; component_type = t} in
  {constructor_name = name; result = result; components = map component component_types;
   representation = representation; siblings = [||]};;

let variant result cases =
  let numbered position (name, parts) = constructor result (Numbered position) name parts in
  let constructors = lists.map_indexed numbered cases in
  let siblings = vect_of_list constructors in
  do_list (fun c -> c.siblings <- siblings) constructors;
  constructors;;

let element = unifier.parameter 0;;

let list_type = Named (list_path, [element])
and vect_type = Named (vect_path, [element])
and option_type = Named (option_path, [element]);;

let unit_cases = variant unit_type ["()", []]
and bool_cases = variant bool_type ["false", []; "true", []]
and list_cases = variant list_type ["[]", []; "::", [element; list_type]]
and option_cases = variant option_type ["None", []; "Some", [element]];;

let unit_constructor = hd unit_cases and cons_constructor = lists.last list_cases;;

let match_failure =
  let name = "Match_failure" in
  constructor exn_type (Symbolic (builtin_path name)) name [string_type; int_type; int_type];;

let declare t definition =
  let (path, parameters) = unifier.named_parts t in
  namespace.Types
    [{namespace.path = path; namespace.parameters = parameters;
      namespace.definition = definition}];;

let items =
  [declare int_type namespace.Abstract;
   declare float_type namespace.Abstract;
   declare char_type namespace.Abstract;
   declare string_type namespace.Abstract;
   declare vect_type namespace.Abstract;
   declare exn_type (namespace.Extensible []);
   declare unit_type (namespace.Variant unit_cases);
   declare bool_type (namespace.Variant bool_cases);
   declare list_type (namespace.Variant list_cases);
   declare option_type (namespace.Variant option_cases);
   namespace.Extension [match_failure]];;
