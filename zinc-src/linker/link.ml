(* The linker starts from the initialisers that have effects, and gives a place in the image to
   whatever their code mentions, and so on. What is never mentioned is never even decoded.

   Since it sees every definition, it also finishes the compiler's work: a global that is a
   constant needs no slot, and a function of another module can be called directly. *)

#open "opcode";;
#open "bytecode";;
#open "objfile";;

(* An object, and the place in the image of each entry of its tables, or [absent]. *)
type part = {
  unit : objfile.t;
  resolutions : resolution vect;
  primitive_places : int vect;
  constant_places : int vect;
  scope_places : int vect;
  routine_places : int vect
}

and resolution =
    Unresolved
  | Static of part * int                (* this constant of that object *)
  | Slot of int;;

let absent = -1;;

type linker = {
  parts : (string, part) table.t;
  slot_of : lambda.global -> int;
  is_fragment : bool;                   (* what it does not define is in the machine already *)
  externals : (string * int, int) table.t;
  kept_scopes : (lambda.scope, int) table.t;
  literals : (lambda.global, int) table.t;
  (* Constants that nothing can change. The integer in the key stands in for the fields of a block,
     most of which hashing would ignore. *)
  shared : (int * image.constant, int) table.t;
  mutable data : image.constant list;   (* last first *)
  mutable data_count : int;
  mutable waiting : (part * routine) list;      (* placed, but not relocated yet; last first *)
  mutable function_count : int
};;

let part_of unit =
  let places entries = make_vect (vect_length entries) absent in
  {unit = unit; resolutions = make_vect (vect_length unit.globals) Unresolved;
   primitive_places = places unit.primitives; constant_places = places unit.constants;
   scope_places = places unit.scopes; routine_places = places unit.routines};;

(* Giving places *)

let place_in entries key = table.find_or_add entries key (fun () -> table.length entries);;

let keep_primitive linker part i =
  if part.primitive_places.(i) == absent then
    part.primitive_places.(i) <- place_in linker.externals part.unit.primitives.(i);
  part.primitive_places.(i);;

let keep_scope linker part i =
  if part.scope_places.(i) == absent then
    part.scope_places.(i) <- place_in linker.kept_scopes part.unit.scopes.(i);
  part.scope_places.(i);;

let keep_routine linker part i =
  if part.routine_places.(i) == absent then begin
    part.routine_places.(i) <- linker.function_count;
    linker.function_count <- linker.function_count + 1;
    linker.waiting <- (part, part.unit.routines.(i)) :: linker.waiting
  end;
  part.routine_places.(i);;

let add_data linker entry =
  linker.data <- entry :: linker.data;
  linker.data_count <- linker.data_count + 1;
  linker.data_count - 1;;

let share linker summary entry =
  table.find_or_add linker.shared (summary, entry) (fun () -> add_data linker entry);;

let rec keep_constant linker part i =
  if part.constant_places.(i) == absent then
    part.constant_places.(i) <-
      (match part.unit.constants.(i) with
         Integer n -> share linker 0 (image.Integer n)
       | Real bits -> share linker 0 (image.Real bits)
       | Symbol (key, shape) -> share linker 0 (image.Symbol (key, shape))
       | Literal (name, text) ->
           table.find_or_add linker.literals name (fun () -> add_data linker (image.Text text))
       | Closure number -> add_data linker (image.Closure (keep_routine linker part number))
       | Block (tag, fields) ->
           let places = map_vect (keep_constant linker part) fields in
           let summary = it_list (fun sum place -> sum * 65599 + place) 0 (list_of_vect places) in
           share linker summary (image.Block (tag, places)));
  part.constant_places.(i);;

(* Globals *)

let rec find_definition definitions symbol low high =
  if low >= high then None
  else
    let middle = (low + high) / 2 in
    let (name, definition) = definitions.(middle) in
    let order = compare_strings symbol name in
    if order == 0 then Some definition
    else if order < 0 then find_definition definitions symbol low middle
    else find_definition definitions symbol (middle + 1) high;;

let rec resolve linker part i =
  if part.resolutions.(i) == Unresolved then begin
    let name = part.unit.globals.(i) in
    let home = try table.find linker.parts name.lambda.owner with Not_found -> part in
    let definitions =
      if name.lambda.owner = home.unit.unit_name then home.unit.definitions else [||] in
    part.resolutions.(i) <-
      (match find_definition definitions name.lambda.symbol 0 (vect_length definitions) with
         Some (Constant number) -> Static (home, number)
       | Some (Alias other) -> resolve linker home other
       | Some (Computed number) ->
           let _ = keep_routine linker home home.unit.initialisers.(number).routine in
           Slot (linker.slot_of name)
       | None when linker.is_fragment -> Slot (linker.slot_of name)
       | None -> consistency.undefined part.unit.unit_name name)
  end;
  part.resolutions.(i);;

(* Code *)

let load_global linker part i =
  match resolve linker part i with
    Static (home, number) ->
      (match home.unit.constants.(number) with
         Integer n -> op1 Int n
       | _ -> op1 Const (keep_constant linker home number))
  | Slot slot -> op1 Global slot
  | Unresolved -> invalid_arg "link: an unresolved global";;

let relocate linker part instruction =
  match instruction.op with
    Const -> op1 Const (keep_constant linker part instruction.x)
  | Global -> load_global linker part instruction.x
  | SetGlobal -> op1 SetGlobal (linker.slot_of part.unit.globals.(instruction.x))
  | Primitive -> op1 Primitive (keep_primitive linker part instruction.x)
  | Call | TailCall | opcode.Closure -> op1 instruction.op (keep_routine linker part instruction.x)
  | _ -> instruction;;

(* The one instruction that does the work of these two, if they apply a global function to exactly
   its arguments. *)
let direct_call linker part first second =
  match first.op, second.op with
    Global, (Apply | TailApply) ->
      (match resolve linker part first.x with
         Static (home, number) ->
           (match home.unit.constants.(number) with
              Closure callee when home.unit.routines.(callee).arity == second.x ->
                let op = if second.op == Apply then Call else TailCall in
                Some (op1 op (keep_routine linker home callee))
            | _ -> None)
       | _ -> None)
  | _ -> None;;

(* A backtrace says [list.map], not [std/list.map]. *)
let function_name part original =
  let name = part.unit.unit_name in
  let start = try rindex_char name '/' + 1 with Not_found -> 0 in
  concat [strings.from name start; "."; original.routine_name];;

(* The code is rewritten in place, shrinking by one at each direct call. *)
let link_routine linker part original =
  let code = bytecode.decode original.encoded in
  let size = vect_length code in
  let is_target = make_vect size false and moved_to = make_vect size 0 in
  do_vect (iter_targets (fun target -> is_target.(target) <- true)) code;
  let rec rewrite from kept =
    if from == size then kept
    else begin
      moved_to.(from) <- kept;
      let joinable = from + 1 < size && not is_target.(from + 1) in
      match if joinable then direct_call linker part code.(from) code.(from + 1) else None with
        Some call -> code.(kept) <- call; moved_to.(from + 1) <- kept; rewrite (from + 2) (kept + 1)
      | None -> code.(kept) <- relocate linker part code.(from); rewrite (from + 1) (kept + 1)
    end in
  let kept = rewrite 0 0 in
  let moved index = moved_to.(index) in
  if kept < size then for i = 0 to kept - 1 do code.(i) <- map_targets moved code.(i) done;
  {routine_name = function_name part original; arity = original.arity;
   encoded = bytecode.encode (sub_vect code 0 kept);
   lines = line_table.relocate moved (keep_scope linker part) original.lines};;

(* Adds to [linked] each function that has a place, last first. *)
let rec link_waiting linker linked =
  match rev linker.waiting with
    [] -> linked
  | batch ->
      linker.waiting <- [];
      let add earlier (part, original) = link_routine linker part original :: earlier in
      link_waiting linker (it_list add linked batch);;

(* The program *)

let keep_effects linker part =
  let keep initialiser =
    if not initialiser.droppable then
      (let _ = keep_routine linker part initialiser.routine in ()) in
  do_vect keep part.unit.initialisers;;

let initialisers_of unit = map (fun each -> (unit, each)) (list_of_vect unit.initialisers);;

let entry_routine linker functions (beginning, initialisers, ending) =
  let place (unit, initialiser) =
    (table.find linker.parts unit.unit_name).routine_places.(initialiser.routine) in
  let phrases = find_all (fun number -> number != absent) (map place initialisers) in
  let code = list_it (fun number later -> op0 Mark :: op1 Call number :: later) phrases ending in
  let first_call = list_length beginning + 2 in
  let call i number = (first_call + 2 * i, functions.(number).lines) in
  {routine_name = "<program>"; arity = 1;
   encoded = bytecode.encode (vect_of_list (op2 Grab 1 0 :: beginning @ code));
   lines = line_table.of_phrases (lists.map_indexed call phrases)};;

let new_linker slot_of is_fragment =
  {parts = table.new 64; slot_of = slot_of; is_fragment = is_fragment; externals = table.new 64;
   kept_scopes = table.new 64; literals = table.new 64; shared = table.new 64; data = [];
   data_count = 0; waiting = []; function_count = 0};;

(* The globals are counted last, because linking the code gives them their slots. *)
let finish linker entry count_globals =
  let linked = vect_of_list (rev (link_waiting linker [])) in
  let functions = concat_vect linked [|entry_routine linker linked entry|] in
  let scopes = vect_of_list (table.keys linker.kept_scopes) in
  consistency.check_global_count (count_globals ());
  image.encode
    {image.global_count = count_globals ();
     image.primitives = vect_of_list (table.keys linker.externals);
     image.constants = vect_of_list (rev linker.data);
     image.functions = map_vect (fun f -> f.encoded) functions;
     image.entry = linker.function_count;
     image.names = map_vect (fun f -> f.routine_name) functions;
     image.lines = line_table.section scopes (map_vect (fun f -> f.lines) functions)};;

let with_mutual objects mutual =
  consistency.check objects mutual;
  let slots = table.new 64 and parts = map part_of (objects @ mutual) in
  let linker = new_linker (place_in slots) false in
  do_list (fun part -> table.set linker.parts part.unit.unit_name part) parts;
  do_list (keep_effects linker) parts;
  let initialisers = flat_map initialisers_of objects @ mutual_units.initialisers mutual in
  finish linker ([], initialisers, [op1 Int 0; op0 Return]) (fun () -> table.length slots);;

let program objects = with_mutual objects [];;

(* Nothing is left out, and constants get slots too: later fragments can reach them no other way. *)
let fragment slot_of result objects =
  let count = ref 0 and parts = map part_of objects in
  let counted name = let slot = slot_of name in count := max !count (slot + 1); slot in
  let linker = new_linker counted true in
  do_list (fun part -> table.set linker.parts part.unit.unit_name part) parts;
  let stores load =
    parts |> flat_map (fun part ->
      list_of_vect part.unit.definitions |> flat_map (fun (symbol, definition) ->
        let name = {lambda.owner = part.unit.unit_name; lambda.symbol = symbol} in
        match load part definition with
          Some code -> [code; op1 SetGlobal (counted name)]
        | None -> [])) in
  let constant part = function
      Constant number -> Some (op1 Const (keep_constant linker part number))
    | _ -> None
  and alias part = function Alias other -> Some (load_global linker part other) | _ -> None in
  parts |> do_list (fun part ->
    part.unit.initialisers |> do_vect (fun initialiser ->
      let _ = keep_routine linker part initialiser.routine in ()));
  let initialisers =
    match objects with [only] -> initialisers_of only | _ -> mutual_units.initialisers objects in
  let ending = stores alias @ [op1 Global (counted result); op0 Return] in
  finish linker (stores constant, initialisers, ending) (fun () -> !count);;
