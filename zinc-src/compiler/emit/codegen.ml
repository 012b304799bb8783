(* Makes the object of a module: each function goes through [translate] and [layout]. *)

#open "objfile";;

(* The limits of docs/internals/bytecode.md that a program can reach. *)
let most_arguments = 65535;;
let highest_tag = 65519;;

let check_limit place what limit n =
  if n > limit then
    diagnostic.fail (diagnostic.plain_error
      (place ^ ": " ^ what ^ " is " ^ string_of_int n ^ ", and the limit is "
       ^ string_of_int limit));;

let check_tag place tag = check_limit place "a constructor's number" highest_tag tag;;

let check_instruction place {bytecode.op = op; bytecode.x = x} =
  match op with
    opcode.Grab | opcode.Apply | opcode.TailApply ->
      check_limit place "the number of arguments" most_arguments x
  | opcode.Block | opcode.JumpIfTag | opcode.JumpIfNotTag -> check_tag place x
  | _ -> ();;

let routines tables input =
  let context = translate.context tables input in
  let routine number =
    let func = input.flat.functions.(number) in
    let name = func.flat.function_name in
    let code = layout.linearise (translate.func context number func) in
    do_vect (check_instruction ("in " ^ input.flat.unit_name ^ "." ^ name)) code;
    {routine_name = name; arity = list_length func.flat.parameters;
     encoded = bytecode.encode code; lines = line_table.of_code (pool.scope tables) code} in
  init_vect (vect_length input.flat.functions) routine;;

(* What each global stands for, sorted by symbol; and the initialisers. *)
let contents tables items =
  let definitions = ref [] and initialisers = ref [] and count = ref 0 in
  let define meaning global = definitions := (global.lambda.symbol, meaning) :: !definitions in
  let add = function
      flat.Define_function (global, number) -> define (Constant (pool.closure tables number)) global
    | flat.Define_constant (global, data) -> define (Constant (pool.constant tables data)) global
    | flat.Define_alias (global, target) -> define (Alias (pool.global tables target)) global
    | flat.Run run ->
        do_list (define (Computed !count)) run.flat.defines;
        initialisers := {routine = run.flat.code; droppable = run.flat.pure} :: !initialisers;
        incr count in
  do_list add items;
  let sorted = sort.sort (fun (a, _) (b, _) -> le_string a b) !definitions in
  (vect_of_list sorted, vect_of_list (rev !initialisers));;

let units_used unit_name globals =
  let owners = table.new 16 in
  do_vect (fun global -> table.set owners global.lambda.owner ()) globals;
  table.remove owners unit_name;
  sort.sort le_string (table.keys owners);;

let program digest imports input =
  let tables = pool.new () in
  let unit_name = input.flat.unit_name in
  let routines = routines tables input in
  let (definitions, initialisers) = contents tables input.flat.items in
  let globals = pool.all_globals tables and constants = pool.all_constants tables in
  do_vect (function Block (tag, _) -> check_tag ("in " ^ unit_name) tag | _ -> ()) constants;
  {unit_name = unit_name; interface_digest = digest; imports = imports;
   uses = units_used unit_name globals; globals = globals;
   primitives = pool.all_primitives tables; constants = constants;
   scopes = pool.all_scopes tables; routines = routines; definitions = definitions;
   initialisers = initialisers};;
