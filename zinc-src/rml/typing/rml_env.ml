(* A module's tables. Types and values have a name space each; constructors share that of values. *)

#open "rml_types";;
#open "wording";;

let empty_space () = {type_names = table.new 16; value_names = table.new 16};;

let constructor_of declaration =
  let variable = function Variable v -> v | _ -> invalid_arg "rml_env.constructor_of" in
  let parameters = vect_of_list (map variable declaration.parameters) in
  fun c -> Constructor (c, parameters);;

let index interface =
  let space = empty_space () in
  let add_declaration d =
    table.set space.type_names d.path.base d;
    match d.definition with
      Data cases ->
        let meaning = constructor_of d in
        do_list (fun c -> table.set space.value_names c.constructor_name (meaning c)) cases
    | Opaque | Abbreviation _ -> () in
  let add_global g =
    table.set space.value_names g.global_path.base
      (Value {bound_path = g.global_path; is_relation = false; bound_type = g.scheme;
              generality = Scheme}) in
  do_list add_declaration interface.types;
  do_list add_global interface.globals;
  space;;

(* An interface is indexed once, however many modules import it. *)
let indexed = table.new 16;;

let space_of interface =
  let key = (interface.rml_types.unit_name, interface.declared_name) in
  match table.find_opt indexed key with
    Some (known, space) when known == interface -> space
  | _ -> let space = index interface in table.set indexed key (interface, space); space;;

let admits_equality unit_name own foreign path =
  match if path.owner = unit_name then table.find_opt own.type_names path.base else None with
    Some declaration -> declaration.has_equality
  | None -> not table.mem foreign path;;

let has_equality env = admits_equality env.unit_name env.own env.foreign_without_equality;;

let new dialect unit_name source =
  let own = empty_space () and foreign = table.new 0 in
  {dialect = dialect; unit_name = unit_name; source = source; body = None;
   unifier = rml_unifier.new (admits_equality unit_name own foreign); own = own;
   standard = space_of (rml_standard.interface dialect); imports = table.new 0;
   type_places = table.new 16; value_places = table.new 16; mentioned = table.new 16;
   foreign_without_equality = foreign};;

let own_name env = env.source.rml_ast.module_name;;

let own_path env base =
  {owner = env.unit_name; module_name = (own_name env).rml_ast.text; base = base};;

let standard_name env = (rml_standard.interface env.dialect).declared_name;;

(* ---- Adding names ---- *)

let import env at interface =
  let name = interface.declared_name in
  begin match table.find_opt env.imports name with
    Some (_, first) ->
      let d =
        diagnostic.error at ("the module " ^ quote name ^ " is imported twice")
        |> diagnostic.also first "first imported here" in
      diagnostic.fail
        (if env.body = None then d
         else diagnostic.note "a `with` in the interface also serves the body" d)
  | None when name = (own_name env).rml_ast.text ->
      diagnostic.error at ("this imports " ^ quote name ^ ", which is this module's own name")
      |> diagnostic.also (own_name env).rml_ast.name_at "declared here"
      |> diagnostic.fail
  | None -> ()
  end;
  table.set env.imports name (space_of interface, at);
  do_list (fun path -> table.set env.foreign_without_equality path ()) interface.without_equality;;

(* Types are declared before values, so the one that comes second here may be first in the file. *)
let claim places what name =
  let text = name.rml_ast.text and here = name.rml_ast.name_at in
  match table.find_opt places text with
    None -> table.set places text here
  | Some there ->
      let (first, second) =
        if there.location.start < here.location.start then (there, here) else (here, there) in
      diagnostic.error second (concat ["the "; what; " "; quote text; " is declared twice"])
      |> diagnostic.also first "first declared here"
      |> diagnostic.fail;;

let add_type env name declaration =
  claim env.type_places "type" name;
  table.set env.own.type_names name.rml_ast.text declaration;;

let add_value env name meaning =
  claim env.value_places "name" name;
  table.set env.own.value_names name.rml_ast.text meaning;;

let remove_value env name =
  table.remove env.value_places name;
  table.remove env.own.value_names name;;

(* ---- Using them ---- *)

let first_of own standard name =
  match table.find_opt own name with None -> table.find_opt standard name | found -> found;;

let find_type env name = first_of env.own.type_names env.standard.type_names name;;
let find_value env name = first_of env.own.value_names env.standard.value_names name;;

let rec instance env binding =
  let u = env.unifier and t = binding.bound_type in
  match binding.generality with
    Being_defined -> t
  | Scheme -> binding.generality <- Scheme_over (rml_unifier.variables u t); instance env binding
  | Scheme_over variables ->
      rml_unifier.substitute u (map_vect (rml_unifier.instance u) variables) t;;

let printer env =
  rml_type_printer.brief
    (rml_type_printer.name_within env.dialect env.unit_name (table.mem env.own.type_names));;

let quote_type env t =
  let p = printer env in
  rml_type_printer.reserve p [t];
  quote_shown (rml_type_printer.show p t);;
