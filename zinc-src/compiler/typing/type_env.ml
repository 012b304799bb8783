(* The global environment. A name is looked for in the module's own name space and then in those of
   the open modules, so [#open] only adds to a list. *)

#open "types";;
#open "namespace";;

type t =
  {outside : world;
   this_unit : string;
   promised : signature.t option;
   own_space : namespace.t;
   unification : unifier.t;
   mutable opened : signature.t list;
   mutable visible : namespace.t list;          (* the own space, then those of [opened] *)
   mutable meanings : (string, meaning) table.t;        (* a cache of searches through [visible] *)
   modules : (string, signature.t) table.t;
   stamps : (sort * string, int) table.t;
   mutable last_id : int;
   mutable defined : (global * location.t) list};;

let world env = env.outside;;
let unit_name env = env.this_unit;;
let interface env = env.promised;;
let own env = env.own_space;;
let state env = env.unification;;
let visible_spaces env = env.visible;;
let opened env = env.opened;;
let mentioned env = table.to_list env.modules;;
let defined_values env = env.defined;;

(* ---- Modules ---- *)

let default_modules =
  ["io"; "eq"; "int"; "float"; "ref"; "pair"; "list"; "vect"; "char"; "string"; "bool"; "exc";
   "stream"];;

let library_unit name = "std/" ^ name;;

let module_name unit_name =
  let start = try rindex_char unit_name '/' + 1 with Not_found -> 0 in
  strings.from unit_name start;;

let is_library_unit unit_name = unit_name = library_unit (module_name unit_name);;

let set_opened env modules =
  env.opened <- modules;
  env.visible <- env.own_space :: map signature.contents modules;
  env.meanings <- table.new 64;;

let other_module env name at =
  match table.find_opt env.modules name with
    None when name = "builtin" -> Some signature.builtin
  | None ->
      let found = env.outside.module_named name at in
      begin match found with Some s -> table.set env.modules name s | None -> () end;
      found
  | known -> known;;

(* A user's module that is named like a default one does not put the library's out of reach. *)
let with_library env name unit_name space =
  if mem name default_modules && unit_name <> library_unit name then
    [space; signature.contents (env.outside.unit_named (library_unit name))]
  else [space];;

let is_own_name env name = name <> "builtin" && name = module_name env.this_unit;;

(* A module that names itself means its own definitions first, then the library's module of that
   name, if there is one. *)
let spaces_of_module env name at =
  let others =
    match other_module env name at with
      Some s -> with_library env name (signature.unit_name s) (signature.contents s)
    | None -> [] in
  if is_own_name env name then env.own_space :: others else others;;

let open_module env name at =
  match other_module env name at with
    None -> is_own_name env name
  | Some s ->
      let is_another other = signature.unit_name other <> signature.unit_name s in
      set_opened env (s :: find_all is_another env.opened);
      true;;

let close_module env name =
  let rec without = function
      [] -> []
    | s :: rest -> if module_name (signature.unit_name s) = name then rest else s :: without rest in
  set_opened env (without env.opened);;

let refresh_modules env at is_stale =
  let stale = find_all (fun (name, _) -> is_stale name) (mentioned env) in
  let is_default s = mem (signature.unit_name s) (map library_unit default_modules) in
  let current s =
    match lists.find_opt (fun (_, old) -> old == s) stale with
      Some (name, _) when not is_default s ->
        (match other_module env name at with Some fresh -> fresh | None -> s)
    | _ -> s in
  do_list (fun (name, _) -> table.remove env.modules name) stale;
  set_opened env (map current env.opened);;

(* ---- Names ---- *)

let label_in spaces name = table.find_first (fun space -> space.labels) name spaces;;
let type_in spaces name = table.find_first (fun space -> space.type_names) name spaces;;

let meaning_in spaces name =
  match table.find_first (fun space -> space.constructors) name spaces with
    Some c -> Constructor c
  | None ->
      match table.find_first (fun space -> space.values) name spaces with
        Some global -> Global global
      | None -> Unbound;;

let meaning env name =
  match table.find_opt env.meanings name with
    Some known -> known
  | None -> let found = meaning_in env.visible name in table.set env.meanings name found; found;;

(* A type of this unit is abstract, as its interface has it, until the implementation defines it. *)
let find_declaration outside unit_name own_space promised path =
  let within s = table.find (signature.contents s).declarations path in
  if path.owner = predefined.unit_name then within signature.builtin
  else if path.owner <> unit_name then within (outside.unit_named path.owner)
  else
    match table.find_opt own_space.declarations path, promised with
      Some found, _ -> found
    | None, Some s -> within s
    | None, None -> raise Not_found;;

let declaration env path =
  find_declaration env.outside env.this_unit env.own_space env.promised path;;

let type_name env path =
  match type_in env.visible path.base with
    Some found when unifier.same_path found.path path -> path.base
  | None when path.owner = env.this_unit -> path.base
  | _ -> concat [module_name path.owner; "__"; path.base];;

(* ---- Definitions ---- *)

let new_path env sort name =
  let stamp = match table.find_opt env.stamps (sort, name) with Some n -> n + 1 | None -> 1 in
  table.set env.stamps (sort, name) stamp;
  {owner = env.this_unit; base = name; stamp = stamp};;

let new_id env = env.last_id <- env.last_id + 1; env.last_id;;

let constructors_of = function
    Variant cases -> cases
  | Extensible cases -> cases
  | Abstract | Abbreviation _ | Record _ -> [];;

let define env item =
  let remember = do_list (fun c -> table.set env.meanings c.constructor_name (Constructor c)) in
  namespace.add env.own_space item;
  match item with
    Value global ->
      begin match meaning env global.global_name with
        Constructor _ -> ()
      | Global _ | Unbound -> table.set env.meanings global.global_name (Global global)
      end
  | Types group -> do_list (fun d -> remember (constructors_of d.definition)) group
  | Extension cases -> remember cases;;

let define_value env at global =
  define env (Value global);
  env.defined <- (global, at) :: env.defined;;

type checkpoint =
  {saved_items : item list;
   saved_opened : signature.t list;
   saved_defined : (global * location.t) list};;

let checkpoint env =
  {saved_items = env.own_space.items; saved_opened = env.opened; saved_defined = env.defined};;

let rollback env saved =
  namespace.restore env.own_space saved.saved_items;
  env.defined <- saved.saved_defined;
  set_opened env saved.saved_opened;;

(* ---- The initial environments ---- *)

let create outside unit_name promised defaults =
  let own_space = namespace.of_items [] in
  (* Most types are predefined, and none of those is an abbreviation. *)
  let unless_predefined path =
    if path.owner = predefined.unit_name then None
    else Some (find_declaration outside unit_name own_space promised path) in
  let env =
    {outside = outside; this_unit = unit_name; promised = promised; own_space = own_space;
     unification = unifier.new unless_predefined;
     opened = []; visible = []; meanings = table.new 0; modules = table.new 0;
     stamps = table.new 0; last_id = 0; defined = []} in
  let units = except unit_name (map library_unit defaults) in
  set_opened env (lists.map_in_order outside.unit_named units @ [signature.builtin]);
  env;;

(* The library's interfaces declare the default modules, so they cannot start with them. *)
let of_interface outside unit_name =
  create outside unit_name None (if is_library_unit unit_name then [] else default_modules);;

(* An implementation starts with all of its interface but the abstract types and the values that it
   has to define, and its stamps go on from there. *)
let inherit_item env item =
  let count sort path = table.set env.stamps (sort, path.base) path.stamp in
  let count_symbols =
    do_list (function {representation = Symbolic path} -> count Of_symbol path | _ -> ()) in
  let is_concrete d = match d.definition with Abstract -> false | _ -> true in
  match item with
    Value {implementation = Stored _} -> ()
  | Value _ -> namespace.add env.own_space item
  | Extension cases -> count_symbols cases; namespace.add env.own_space item
  | Types group ->
      do_list (fun d -> count Of_type d.path; count_symbols (constructors_of d.definition)) group;
      namespace.add env.own_space (Types (find_all is_concrete group));;

let of_implementation outside unit_name promised =
  let env = create outside unit_name promised default_modules in
  begin match promised with
    Some s -> do_list (inherit_item env) (namespace.visible_items (signature.contents s))
  | None -> ()
  end;
  env;;
