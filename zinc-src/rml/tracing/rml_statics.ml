#open "rml_types";;

type t =
  {unit : string;
   declaration : path -> declaration option;
   completed : declaration list;                (* which other modules see as abstract *)
   met : (string, unit) table.t;                (* the datatypes in shapes, by key *)
   mutable undescribed : path list;
   mutable constants : lambda.item list;
   mutable count : int};;

let key path = path.owner ^ "." ^ path.base;;

let new imported checked =
  let known = table.new 16 and standard = rml_standard.interface checked.rml_typed.dialect in
  standard.types @ checked.rml_typed.exported.types @ checked.rml_typed.private_types
  |> do_list (fun d -> table.set known (key d.path) d);
  let declaration path =
    match table.find_opt known (key path) with None -> imported path | found -> found in
  {unit = checked.rml_typed.exported.unit_name; declaration = declaration;
   completed = checked.rml_typed.private_types; met = table.new 16; undescribed = [];
   constants = []; count = 0};;

(* Constants *)

let constant unit name whole =
  let strings = ref 0 in
  let rec copy x =
    match rml1_runtime.kind x with
      rml1_runtime.Immediate -> lambda.Int (obj.magic x)
    | rml1_runtime.Text ->
        incr strings;
        let symbol = "\"" ^ name ^ "." ^ string_of_int !strings in
        lambda.String ({lambda.owner = unit; lambda.symbol = symbol}, obj.magic x)
    | rml1_runtime.Fields ->
        let fields = init_vect (obj.obj_size x) (fun i -> copy (obj.obj_field x i)) in
        lambda.Block (obj.obj_tag x, list_of_vect fields)
    | _ -> invalid_arg "rml_statics.constant" in
  copy (obj.repr whole);;

(* A serial number matters only in data that are taken apart. *)
let global owner base =
  let path = {owner = owner; module_name = ""; base = base} in
  {rml_fol.serial = -1; rml_fol.origin = rml_fol.Global path};;

let library unit name = global ("std/" ^ unit) name;;

let add s x =
  s.count <- s.count + 1;
  let symbol = "static#" ^ string_of_int s.count in
  let target = {lambda.owner = s.unit; lambda.symbol = symbol} in
  s.constants <- lambda.Define_constant (target, constant s.unit symbol x) :: s.constants;
  global s.unit symbol;;

(* Shapes. A type may be exponentially larger than its source, so only its first nodes count. *)

let most_nodes = 100;;

let variables types =
  let rec gather fuel found ty =
    decr fuel;
    match rml_unifier.resolve ty with
      _ when !fuel < 0 -> found
    | Variable v -> if memq v found then found else v :: found
    | other -> it_list (gather fuel) found (rml_unifier.parts other) in
  it_list (fun found ty -> gather (ref most_nodes) found ty) [] types;;

let standard_formers =
  ["int", rml_shape.Int; "real", rml_shape.Real; "char", rml_shape.Char; "string", rml_shape.String;
   "list", rml_shape.List; "vector", rml_shape.Vector; "lvar", rml_shape.Lvar];;

let meet s path =
  table.find_or_add s.met (key path) (fun () -> s.undescribed <- path :: s.undescribed);;

let former s path =
  match lists.assoc_opt path.base standard_formers with
    Some former when path.owner = rml_standard.owner -> former
  | _ -> meet s path; rml_shape.Data (key path);;

let shape s parameters whole =
  let fuel = ref most_nodes in
  let rec parameter v i = function
      [] -> rml_shape.Unknown
    | w :: later -> if w == v then rml_shape.Parameter i else parameter v (i + 1) later in
  let rec convert ty =
    let ty = rml_unifier.resolve ty in
    let made_by former =
      rml_shape.Type (former, lists.map_in_order convert (rml_unifier.parts ty)) in
    decr fuel;
    match ty with
      _ when !fuel < 0 -> rml_shape.Unknown
    | Variable v -> parameter v 0 parameters
    | Named (path, _) -> made_by (former s path)
    | Product _ -> made_by rml_shape.Product
    | Relation _ -> made_by rml_shape.Relation in
  convert whole;;

let rec describe s described =
  match s.undescribed with
    [] -> described
  | path :: later ->
      s.undescribed <- later;
      match s.declaration path with
        Some {definition = Data constructors; parameters = parameters} ->
          let fields c = map (shape s (rev (variables parameters))) c.fields in
          let cases = map (fun c -> (c.constructor_name, fields c)) constructors in
          describe s ((key path, vect_of_list cases) :: described)
      | _ -> describe s described;;

let attach s program =
  do_list (fun d -> meet s d.path) s.completed;
  let declare = lambda.Global (lambda_tools.library_global "rml_shape" "declare") in
  let datatypes = lambda.Const (constant s.unit "datatypes" (describe s [])) in
  let code = lambda.Apply (declare, [datatypes], []) in
  let run = {lambda.defines = []; lambda.pure = false; lambda.code = code} in
  {lambda.unit_name = program.lambda.unit_name; lambda.next_id = program.lambda.next_id;
   lambda.items = rev s.constants @ lambda.Run run :: program.lambda.items};;
