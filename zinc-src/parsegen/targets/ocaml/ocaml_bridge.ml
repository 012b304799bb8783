(* The fields of [env] are in the order of [Parsing.parser_env]. *)

let text = "
type env = {
  mutable state_stack : int array;
  mutable value_stack : Obj.t array;
  mutable starts : position array;
  mutable stops : position array;
  mutable capacity : int;
  bottom : int;
  current_token : int;
  current_value : Obj.t;
  token_start : position;
  mutable token_stop : position;
  mutable arguments : int;
  mutable rule_length : int;
  current_rule : int;
  mutable top : int;
  current_state : int;
  recovering : int
}

let is_tracing () = Parsing.set_trace false && not (Parsing.set_trace true)

let no_input = from_string \"\"

let run_empty_rule transl_const transl_block action =
  let zeros = String.make 4 '\\000' in
  let tables =
    {Parsing.actions = [|action; action|]; transl_const; transl_block; lhs = zeros; len = zeros;
     defred = \"\\001\\000\"; dgoto = zeros; sindex = zeros; rindex = zeros; gindex = zeros;
     tablesize = 0; table = zeros; check = zeros; error_function = ignore; names_const = \"\";
     names_block = \"\"} in
  let tracing = Parsing.set_trace false in
  (try Parsing.yyparse tables 1 ignore no_input with Exit -> ());
  ignore (Parsing.set_trace tracing)

let unknown_layout () =
  failwith \"zincyacc: this parser does not know the module Parsing of this version of OCaml\"

let env : env =
  let found = ref (Obj.repr ()) in
  run_empty_rule [||] [||] (fun env -> found := Obj.repr env; raise_notrace Exit);
  let shape = \"bbbbiii?bbiiiiii\" in
  let fits i = function
    | 'b' -> Obj.is_block (Obj.field !found i)
    | 'i' -> Obj.is_int (Obj.field !found i)
    | _ -> true in
  if Obj.size !found <> String.length shape then unknown_layout ();
  String.iteri (fun i kind -> if not (fits i kind) then unknown_layout ()) shape;
  Obj.obj !found

let grow () =
  let double cells filler = Array.append cells (Array.make env.capacity filler) in
  env.state_stack <- double env.state_stack 0;
  env.value_stack <- double env.value_stack (Obj.repr ());
  env.starts <- double env.starts dummy_pos;
  env.stops <- double env.stops dummy_pos;
  env.capacity <- 2 * env.capacity

let open_window length =
  let last = (if env.top > env.arguments then env.top else env.arguments) + length in
  while last + 1 >= env.capacity do grow () done;
  env.top <- last;
  env.arguments <- last;
  last

let close_window top arguments rule_length =
  env.top <- top;
  env.arguments <- arguments;
  env.rule_length <- rule_length

let () =
  let top = env.top and arguments = env.arguments and rule_length = env.rule_length in
  if Array.length env.starts <> env.capacity then unknown_layout ();
  let last = open_window 3 and mark pos_cnum = {dummy_pos with pos_cnum} in
  env.rule_length <- 3;
  env.starts.(last - 2) <- mark 11;
  env.stops.(last - 1) <- mark 22;
  if Parsing.rhs_start 1 <> 11 || Parsing.rhs_end 2 <> 22 then unknown_layout ();
  close_window top arguments rule_length

let set_lookahead terminals waiting =
  let constants = Array.make terminals 0 and blocks = Array.make terminals 0 in
  (match waiting with
   | Some token when Obj.is_int token -> constants.(Obj.obj token) <- 1
   | Some token -> blocks.(Obj.tag token) <- 1
   | None -> ());
  let stop = env.token_stop in
  run_empty_rule constants blocks (fun _ -> raise_notrace Exit);
  env.token_stop <- stop

let rec start_from place =
  if place > env.arguments then env.stops.(env.arguments) else
  let start = env.starts.(place) and stop = env.stops.(place) in
  if start.pos_cnum <> stop.pos_cnum || start <> stop then start else start_from (place + 1)

module Quick_parsing = struct
  include Parsing
  let symbol_start_pos () = start_from (env.arguments - env.rule_length + 1)
  let symbol_start () = (symbol_start_pos ()).pos_cnum
end
";;
