(* The loop of an LR parser, and its recovery from errors. Start at [perform]. The OCaml target
   carries the same engine in parsegen/targets/ocaml/ocaml_engine.ml. *)

#open "parse_state";;
#open "parse_graph";;

type 'token t = {
  terminal_of : 'token -> int;
  parser_tables : tables;
  complain : string -> unit;
  plain : parse_graph.t
};;

(* One call of an entry. *)
type 'token parse = {
  lexer : lexing.lexbuf -> 'token;
  buffer : lexing.lexbuf;
  classify : 'token -> int;
  parser : 'token t;
  graph : parse_graph.t;
  mutable quiet : int;  (* how many tokens must be shifted before the next complaint *)
  mutable error : syntax_error option;  (* the latest *)
  mutable giving_up : bool;  (* an exception now comes from that error, not from the lexer *)
  mutable waiting : obj.obj option  (* set only as an exception leaves *)
};;

let create terminal_of names ends rules rows states actions complain =
  let tables =
    {names = names; ends = ends; rules = rules; rows = rows; states = states; actions = actions} in
  {terminal_of = terminal_of; parser_tables = tables; complain = complain;
   plain = parse_graph.new false tables};;

(* The stack *)

let datum cell = obj.magic_obj cell.datum and below cell = cell.below;;

let down = parse_state.down;;

let replace slot first last x =
  let base = first.below in
  {state = base.state.gotos.(slot); datum = obj.repr x; start = first.start; stop = last.stop;
   below = base};;

let push slot top x =
  {state = top.state.gotos.(slot); datum = obj.repr x; start = top.stop; stop = top.stop;
   below = top};;

let wrong_token () = invalid_arg "parse_engine";;

let shift target stack reading =
  {state = target; datum = reading.datum; start = reading.start; stop = reading.stop;
   below = stack};;

(* Errors *)

let name p terminal = p.parser.parser_tables.names.(terminal);;

let raised_at start stop =
  {error_start = start; error_end = stop; unexpected = None; expected = (fun () -> [])};;

let record p error = p.error <- Some error; shown.latest <- p.error;;

let leave_waiting p reading terminal =
  p.waiting <- (if terminal == 0 then None else Some reading.datum);;

let give_up p reading terminal =
  leave_waiting p reading terminal;
  p.giving_up <- true;
  raise parsing.Parse_error;;

let report p stack reading terminal =
  let graph = p.graph and met = reading.below in
  record p
    {error_start = reading.start; error_end = reading.stop; unexpected = Some (name p terminal);
     expected = (fun () -> expected graph met)};
  if p.quiet == 0 then begin
    shown.top <- shift stack.state stack reading;
    shown.symbols <- 1;
    try p.parser.complain "syntax error" with failure ->
      leave_waiting p reading terminal;
      p.giving_up <- true;
      raise failure
  end;;

(* Pops to a state that can shift [error], and shifts it. *)
let rec recover p stack reading terminal =
  if stack == ground then give_up p reading terminal else
  match stack.state.after_error with
  | Some target -> p.quiet <- 3; shift target stack reading
  | None -> recover p stack.below reading terminal;;

let recover_from_action p stack reading terminal rule =
  if p.quiet == 3 then give_up p reading terminal;
  let first = down stack (rule.length - 1) in
  record p (raised_at (if rule.length == 0 then stack.stop else first.start) stack.stop);
  recover p first reading terminal;;

(* Running *)

let trace p state terminal move =
  let say words =
    prerr_endline (concat ("State " :: string_of_int state.state_number :: ": " :: words)) in
  let reduce rule = say ["reduce by rule "; string_of_int (rule.rule_number + 1)] in
  match move with
  | Shift target -> say ["shift "; name p terminal; " to state "; string_of_int target.state_number]
  | Read -> say ["read a token"]
  | Reduce rule -> reduce rule
  | Rename rule -> reduce rule
  | Accept -> say ["accept"]
  | Refuse | Look_up -> say ["syntax error at "; name p terminal];;

let next stack terminal = let state = stack.state in state.row.(terminal land state.mask);;

let read_cell state token buffer stack =
  {state = state; datum = obj.repr token; start = lexing.get_lexeme_start buffer;
   stop = lexing.get_lexeme_end buffer; below = stack};;

(* [reading] is a cell for the last token read, on top of the stack that the token met. Reductions
   on a wrong token lose some of the tokens that were expected, so those are sought from there.
   [terminal] is the token's while it waits, and 0 once it is shifted or dropped. *)
let rec perform p stack reading terminal = function
  | Shift target ->
      if p.quiet > 0 then p.quiet <- p.quiet - 1;
      perform p (shift target stack reading) reading 0 target.row.(0)
  | Read ->
      let buffer = p.buffer in
      let token = p.lexer buffer in
      let terminal = p.classify token in
      (match next stack terminal with
       | Shift target when p.quiet == 0 ->
           let stack = read_cell target token buffer stack in
           perform p stack stack 0 target.row.(0)
       | found -> perform p stack (read_cell stack.state token buffer stack) terminal found)
  | Reduce rule ->
      shown.top <- stack;
      shown.symbols <- rule.length;
      let stack =
        try rule.action stack with
        | parsing.Parse_error -> recover_from_action p stack reading terminal rule
        | failure -> leave_waiting p reading terminal; raise failure in
      perform p stack reading terminal (next stack terminal)
  | Rename rule ->
      let base = stack.below.state in
      let known = base.shortcuts.(rule.slot).(terminal) in
      let target =
        if known.state_number >= 0 then known else find_shortcut p.graph base rule.slot terminal in
      let stack = shift target stack.below stack in
      perform p stack reading terminal (next stack terminal)
  | Accept -> stack.datum
  | Refuse ->
      if p.quiet < 3 then begin
        report p stack reading terminal;
        let stack = recover p stack reading terminal in
        perform p stack reading terminal (next stack terminal)
      end
      else if memq terminal p.parser.parser_tables.ends then give_up p reading terminal
      else perform p stack reading 0 (next stack 0)
  | Look_up ->
      let found = move p.graph stack.state terminal in
      if p.graph != p.parser.plain then trace p stack.state terminal found;
      perform p stack reading terminal found;;

(* Leaves in [shown] what a handler may ask about the exception that ends a parse. *)
let explain p failure =
  shown.lost <- p.waiting;
  match failure with
  | _ when p.giving_up -> shown.latest <- p.error
  | parsing.Parse_error ->
      record p (raised_at (lexing.get_lexeme_start p.buffer) (lexing.get_lexeme_end p.buffer))
  | _ -> ();;

let parse parser first_state lexer buffer =
  let graph = if shown.tracing then parse_graph.new true parser.parser_tables else parser.plain in
  let p =
    {lexer = lexer; buffer = buffer; classify = parser.terminal_of; parser = parser; graph = graph;
     quiet = 0; error = None; giving_up = false; waiting = None} in
  let here = lexing.get_lexeme_end buffer in
  let stack =
    {state = state graph first_state; datum = ground.datum; start = here; stop = here;
     below = ground} in
  let top = shown.top and symbols = shown.symbols and latest = shown.latest in
  let put_back () = shown.top <- top; shown.symbols <- symbols in
  let result =
    try perform p stack stack 0 (next stack 0) with failure ->
      put_back ();
      explain p failure;
      raise failure in
  put_back ();
  shown.latest <- latest;
  obj.magic_obj result;;
