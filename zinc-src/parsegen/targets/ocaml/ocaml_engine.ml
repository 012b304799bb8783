(* The ZINC modules in libraries/parsing have the comments. What differs here: a place is a
   [Lexing.position]; an action that only builds a value gets no positions and no handler; and
   [perform] has so few cases that ocamlopt tests them in turn, which is predicted better than a
   jump through a table. *)

let graph = "
type cell = {datum : Obj.t; below : cell; state : state; start : position; stop : position}
and state = {
  mutable mask : int;
  mutable row : move array;
  mutable gotos : state array;
  mutable shortcuts : state array array;
  mutable moves : move array;
  mutable after_error : state option;
  number : int
}
and move =
  | Shift of state
  | Reduce of rule
  | Rename of rule
  | Read
  | Accept
  | Refuse
  | Look_up
and rule = {action : cell -> cell; length : int; slot : int; only_builds : bool; rule_number : int}

type tables = {
  names : string array;
  ends : int list;
  rules : int array;
  rows : string array;
  states : string array;
  actions : (cell -> cell) array
}

type graph = {
  tables : tables;
  traced : bool;
  nodes : state array;
  reductions : move array;
  no_shortcuts : state array;
  decoded_rows : (move array * state option) option array
}

let undecoded = [|Look_up|]

let new_state number =
  {mask = 0; row = undecoded; gotos = [||]; shortcuts = [||]; moves = [||]; after_error = None;
   number}

let bare state below = {state; datum = Obj.repr (); start = dummy_pos; stop = dummy_pos; below}

let ground =
  let state = new_state (-1) and datum = Obj.repr () in
  let rec cell = {state; datum; start = dummy_pos; stop = dummy_pos; below = cell} in
  cell

let rec down cell count = if count <= 0 then cell else down cell.below (count - 1)

let numbers text =
  let found = ref [] and high = ref 0 in
  for i = 0 to String.length text - 1 do
    let code = Char.code (String.get text i) in
    if code < 93 then high := 32 * (!high + code - 40)
    else (found := !high + code - 93 :: !found; high := 0)
  done;
  Array.of_list (List.rev !found)

let new_graph traced tables =
  let reduction i action =
    let fact n = tables.rules.(3 * i + n) in
    let rule =
      {action; length = fact 0; slot = fact 1; only_builds = fact 2 = 1; rule_number = i} in
    if fact 2 = 0 then Rename rule else Reduce rule in
  {tables; traced; nodes = Array.init (Array.length tables.states) new_state;
   reductions = Array.mapi reduction tables.actions;
   no_shortcuts = Array.make (Array.length tables.names) ground.state;
   decoded_rows = Array.make (Array.length tables.rows) None}

let move_of_code graph code =
  if code = 0 then Accept
  else if code land 1 = 1 then Shift graph.nodes.(code / 2)
  else graph.reductions.(code / 2 - 1)

let decode_row graph text =
  let items = numbers text in
  if Array.length items = 1 then ([|move_of_code graph (items.(0) / 2)|], None) else
  let row = Array.make (Array.length graph.tables.names) Refuse in
  let move = ref Refuse and terminal = ref 0 in
  items |> Array.iter (fun item ->
    if item land 1 = 0 then move := move_of_code graph (item / 2)
    else (terminal := !terminal + item / 2; row.(!terminal) <- !move));
  let after_error = match row.(0) with Shift target -> Some target | _ -> None in
  row.(0) <- Read;
  (row, after_error)

let shared_row graph index =
  match graph.decoded_rows.(index) with
  | Some known -> known
  | None ->
      let fresh = decode_row graph graph.tables.rows.(index) in
      graph.decoded_rows.(index) <- Some fresh;
      fresh

let decode graph state =
  let items = numbers graph.tables.states.(state.number) in
  let gotos = Array.make items.(1) state and moves, after_error = shared_row graph items.(0) in
  for i = 1 to Array.length items / 2 - 1 do
    gotos.(items.(2 * i)) <- graph.nodes.(items.(2 * i + 1))
  done;
  state.gotos <- gotos;
  state.shortcuts <- Array.make items.(1) graph.no_shortcuts;
  state.after_error <- after_error;
  state.moves <- moves;
  if not graph.traced then begin
    state.row <- moves;
    if Array.length moves > 1 then state.mask <- -1
  end

let move graph state terminal =
  if Array.length state.moves = 0 then decode graph state;
  state.moves.(if Array.length state.moves = 1 then 0 else terminal)

let find_shortcut graph base slot terminal =
  let rec follow target =
    match move graph target terminal with
    | Rename rule -> follow base.gotos.(rule.slot)
    | _ -> target in
  if graph.traced then base.gotos.(slot) else begin
    if base.shortcuts.(slot) == graph.no_shortcuts then
      base.shortcuts.(slot) <- Array.copy graph.no_shortcuts;
    let target = follow base.gotos.(slot) in
    base.shortcuts.(slot).(terminal) <- target;
    target
  end

let takes graph stack terminal =
  let rec standing (height : int) = function
    | (above, _, _) :: rest when above > height -> standing height rest
    | trail -> trail in
  let rec step stack height trail =
    match move graph stack.state terminal with
    | Shift _ | Accept -> true
    | Read | Refuse | Look_up -> false
    | Reduce rule | Rename rule ->
        let base = down stack rule.length and height = height - rule.length in
        let target = base.state.gotos.(rule.slot) and trail = standing height trail in
        not (List.exists (fun (_, from, onto) -> from == base.state && onto == target) trail)
        && step (bare target base) (height + 1) ((height, base.state, target) :: trail) in
  step stack 0 []

let expected graph stack =
  let names = graph.tables.names in
  List.init (Array.length names) Fun.id
  |> List.filter_map (fun t ->
       if names.(t) <> \"\" && takes graph stack t then Some names.(t) else None)

let without_values stack =
  let rec states cell above =
    if cell == ground then above else states cell.below (cell.state :: above) in
  List.fold_left (fun below state -> bare state below) ground (states stack [])
";;

let engine = "
type parser = {plain : graph; complain : string -> unit; longest : int}
type syntax_error = {from : position; upto : position; refused : (string * graph * cell) option}

type parse = {
  lexer : lexbuf -> token;
  buffer : lexbuf;
  parser : parser;
  graph : graph;
  window : int;
  mutable quiet : int;
  mutable error : syntax_error option;
  mutable giving_up : bool;
  mutable waiting : Obj.t option
}

let latest = ref None

module Errors = struct
  let ask name = match !latest with Some error -> error | None -> invalid_arg name
  let error_start_pos () = (ask \"error_start_pos\").from
  let error_end_pos () = (ask \"error_end_pos\").upto
  let unexpected_token () = Option.map (fun (name, _, _) -> name) (ask \"unexpected_token\").refused
  let expected_tokens () =
    match (ask \"expected_tokens\").refused with
    | Some (_, graph, stack) -> expected graph stack
    | None -> []
end

let create names ends rules rows states actions complain =
  let rules = numbers rules and longest = ref 1 in
  Array.iteri (fun i _ -> longest := max !longest rules.(3 * i)) actions;
  let tables = {names; ends; rules; rows; states; actions} in
  {plain = new_graph false tables; complain; longest = !longest}

external datum : cell -> 'a = \"%field0\"
external below : cell -> cell = \"%field1\"
external argument : token -> 'a = \"%field0\"

let[@inline] replace slot first last x =
  let below = first.below in
  {state = Array.unsafe_get below.state.gotos slot; datum = Obj.repr x; start = first.start;
   stop = last.stop; below}

let[@inline] push slot below x =
  {state = Array.unsafe_get below.state.gotos slot; datum = Obj.repr x; start = below.stop;
   stop = below.stop; below}

let[@inline] shift state below reading =
  {state; datum = reading.datum; start = reading.start; stop = reading.stop; below}

let[@inline] store (places : position array) index place =
  if Array.unsafe_get places index != place then Array.unsafe_set places index place

let[@inline] show window stack length =
  let starts = env.starts and stops = env.stops in
  env.rule_length <- length;
  store stops window stack.stop;
  store starts window stack.start;
  let cell = ref stack in
  for place = window - 1 downto window - length + 1 do
    cell := !cell.below;
    store stops place !cell.stop;
    store starts place !cell.start
  done

let name p terminal = p.graph.tables.names.(terminal)
let record p error = p.error <- Some error; latest := p.error

let leave_waiting p reading terminal =
  p.waiting <- (if terminal = 0 then None else Some reading.datum)

let give_up p reading terminal =
  leave_waiting p reading terminal;
  p.giving_up <- true;
  raise Parsing.Parse_error

let report p stack reading terminal =
  let refused = Some (name p terminal, p.graph, reading.below) in
  record p {from = reading.start; upto = reading.stop; refused};
  if p.quiet = 0 then begin
    show p.window (shift stack.state stack reading) 1;
    try p.parser.complain \"syntax error\" with failure ->
      leave_waiting p reading terminal;
      p.giving_up <- true;
      raise failure
  end

let rec recover p stack reading terminal =
  if stack == ground then give_up p reading terminal else
  match stack.state.after_error with
  | Some target -> p.quiet <- 3; shift target stack reading
  | None -> recover p stack.below reading terminal

let recover_from_action p stack reading terminal rule =
  if p.quiet = 3 then give_up p reading terminal;
  let first = down stack (rule.length - 1) in
  let from = if rule.length = 0 then stack.stop else first.start in
  record p {from; upto = stack.stop; refused = None};
  recover p first reading terminal

let trace p state terminal move =
  let step =
    match move with
    | Shift target -> \"shift \" ^ name p terminal ^ \" to state \" ^ string_of_int target.number
    | Read -> \"read a token\"
    | Reduce r | Rename r -> \"reduce by rule \" ^ string_of_int (r.rule_number + 1)
    | Accept -> \"accept\"
    | Refuse | Look_up -> \"syntax error at \" ^ name p terminal in
  prerr_endline (\"State \" ^ string_of_int state.number ^ \": \" ^ step)

let[@inline] next stack terminal =
  let state = stack.state in
  Array.unsafe_get state.row (terminal land state.mask)

let[@inline] read_cell state token buffer below =
  {state; datum = Obj.repr token; start = buffer.lex_start_p; stop = buffer.lex_curr_p; below}

let rec perform p stack reading terminal = function
  | Shift target ->
      if p.quiet > 0 then p.quiet <- p.quiet - 1;
      perform p (shift target stack reading) reading 0 (Array.unsafe_get target.row 0)
  | Read ->
      let token = p.lexer p.buffer in
      let terminal = terminal_of token in
      (match next stack terminal with
       | Shift target when p.quiet = 0 ->
           let stack = read_cell target token p.buffer stack in
           perform p stack stack 0 (Array.unsafe_get target.row 0)
       | found -> perform p stack (read_cell stack.state token p.buffer stack) terminal found)
  | Reduce rule when rule.only_builds ->
      let stack = rule.action stack in
      perform p stack reading terminal (next stack terminal)
  | Reduce rule ->
      show p.window stack rule.length;
      let stack =
        try rule.action stack with
        | Parsing.Parse_error -> recover_from_action p stack reading terminal rule
        | failure -> leave_waiting p reading terminal; raise failure in
      perform p stack reading terminal (next stack terminal)
  | Rename rule ->
      let base = stack.below.state in
      let known = Array.unsafe_get (Array.unsafe_get base.shortcuts rule.slot) terminal in
      let target =
        if known.number >= 0 then known else find_shortcut p.graph base rule.slot terminal in
      let stack = shift target stack.below stack in
      perform p stack reading terminal (next stack terminal)
  | (Accept | Refuse | Look_up) as rare -> perform_rare p stack reading terminal rare

and perform_rare p stack reading terminal = function
  | Accept -> stack.datum
  | Refuse ->
      if p.quiet < 3 then begin
        report p stack reading terminal;
        let stack = recover p stack reading terminal in
        perform p stack reading terminal (next stack terminal)
      end
      else if List.memq terminal p.graph.tables.ends then give_up p reading terminal
      else perform p stack reading 0 (next stack 0)
  | _ ->
      let found = move p.graph stack.state terminal in
      if p.graph.traced then trace p stack.state terminal found;
      perform p stack reading terminal found

let explain p failure =
  set_lookahead (Array.length p.graph.tables.names) p.waiting;
  (match failure with
   | _ when p.giving_up -> latest := p.error
   | Parsing.Parse_error ->
       record p {from = p.buffer.lex_start_p; upto = p.buffer.lex_curr_p; refused = None}
   | _ -> ());
  let lighten (name, graph, stack) = (name, graph, without_values stack) in
  latest := Option.map (fun e -> {e with refused = Option.map lighten e.refused}) !latest

let parse parser first_state lexer buffer =
  let graph = if is_tracing () then new_graph true parser.plain.tables else parser.plain in
  let top = env.top and arguments = env.arguments and rule_length = env.rule_length in
  let window = open_window parser.longest and earlier = !latest in
  let p =
    {lexer; buffer; parser; graph; window; quiet = 0; error = None; giving_up = false;
     waiting = None} in
  let here = buffer.lex_curr_p in
  let stack = {ground with state = graph.nodes.(first_state); start = here; stop = here} in
  match perform p stack stack 0 (next stack 0) with
  | result ->
      close_window top arguments rule_length;
      if !latest != earlier then latest := earlier;
      Obj.obj result
  | exception failure ->
      let backtrace = Printexc.get_raw_backtrace () in
      explain p failure;
      close_window top arguments rule_length;
      Printexc.raise_with_backtrace failure backtrace
";;
