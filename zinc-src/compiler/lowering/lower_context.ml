(* The state of the lowering of one module. *)

#open "types";;
#open "typed";;
#open "lambda";;

type t =
  {checked : typed.implementation;
   profiled : bool;
   mutable ids : int;
   mutable strings : int;
   meanings : (int, lambda.t) hashtbl.t;
   homes : (int, lambda.variable * int) hashtbl.t;
   (* The last answer of [constant_constructors], so that switches on a large type share it. *)
   mutable last_type : types.constructor vect * bool vect;
   mutable row_tables : (string, lambda.constant) map.t;
   mutable outermost : string option;   (* the global function being lowered *)
   mutable running : scope;             (* and the innermost one *)
   mutable noted : (int * diagnostic.t) list};;

let qualified checked name = filename.basename checked.typed.unit_name ^ "." ^ name;;

let new profiled checked =
  {checked = checked; profiled = profiled; ids = 0; strings = 0; meanings = hashtbl.new 251;
   homes = hashtbl.new 7; last_type = ([||], [||]); outermost = None;
   row_tables = map.empty compare_strings;
   running = {file = ""; scope_name = qualified checked "<init>"}; noted = []};;

let is_profiled context = context.profiled;;

let fresh_label context = context.ids <- context.ids + 1; context.ids - 1;;
let fresh context name = {name = name; id = fresh_label context; unboxed = false};;
let next_id context = context.ids;;

let replace context x meaning = hashtbl.add context.meanings x.typed.id meaning;;

let mention context x =
  try hashtbl.find context.meanings x.typed.id with Not_found ->
    let meaning = Var (fresh context x.variable_name) in
    replace context x meaning;
    meaning;;

let binder context x =
  match mention context x with Var v -> v | _ -> invalid_arg "lower_context.binder";;

let home context x = hashtbl.find context.homes x.typed.id;;
let set_home context x place = hashtbl.add context.homes x.typed.id place;;

let stamped path = path.base ^ "/" ^ string_of_int path.stamp;;

let global path =
  {owner = path.types.owner; symbol = (if path.stamp = 0 then path.base else stamped path)};;

let literal context = function
    ast.Int n -> Int n
  | ast.Char c -> Int (int_of_char c)
  | ast.Float text -> Float text
  | ast.String text ->
      context.strings <- context.strings + 1;
      (* No definition has a name that begins with a quote. *)
      let name = "\"" ^ string_of_int context.strings in
      String ({owner = context.checked.typed.unit_name; symbol = name}, text);;

let symbol_key path =
  path.types.owner ^ "." ^ (if path.stamp <= 1 then path.base else stamped path);;

let symbol context c =
  match c.representation with
    Symbolic path -> Symbol (symbol_key path, context.checked.shape_of c)
  | Numbered _ -> invalid_arg "lower_context.symbol";;

let constant_constructors context all =
  if fst context.last_type != all then
    context.last_type <- (all, map_vect (fun c -> c.components == []) all);
  snd context.last_type;;

let labels context ty = context.checked.labels_of ty;;

let row_table context labels make =
  let key = lists.join " " labels in
  try map.find key context.row_tables with Not_found ->
    let made = make labels in
    context.row_tables <- map.add key made context.row_tables;
    made;;

let kind context ty = context.checked.kind_of ty;;

let rec parameter_kind context ty n =
  match context.checked.split_arrow ty with
    Some (first, rest) -> if n = 0 then kind context first else parameter_kind context rest (n - 1)
  | None -> Unknown;;

let warn context at warning = context.noted <- (at.location.start, warning) :: context.noted;;

let warnings context = map snd (sort.sort (fun (a, _) (b, _) -> a <= b) (rev context.noted));;

(* Places *)

let within context name lower =
  let outermost = context.outermost and running = context.running in
  let full =
    match outermost with
      Some outer -> outer ^ "." ^ name
    | None -> let own = qualified context.checked name in context.outermost <- Some own; own in
  context.running <- {file = running.file; scope_name = full};
  let lowered = lower () in
  context.outermost <- outermost;
  context.running <- running;
  lowered;;

(* An image must not depend on where it was built. So the folder is dropped from the library, from
   absolute paths, and from generated sources, which each stage has in its own place. *)
let stored_path context text path =
  let unit_name = context.checked.typed.unit_name in
  if strings.begins_with unit_name "std/" then "std/" ^ filename.basename path
  else if path <> "" && path.[0] == '/' then filename.basename path
  else if source_map.has_directives text && path = source.name text then filename.basename path
  else path;;

let place context {location.source = text; location.start = start} =
  let (path, line) = source_map.file_and_line text start in
  let file = stored_path context text path in
  if file <> context.running.file then
    context.running <- {file = file; scope_name = context.running.scope_name};
  [{scope = context.running; line = line}];;
