(* Direct code for an automaton. With short names, a state in a name that may be followed by [=]:

     and state b s i =
       let i = span s i letters in
       match s.[i] with
       | '\000' when lex_starved b i -> lex_refill b state
       | '=' -> b.lex_curr_pos <- i + 1; 3
       | _ -> b.lex_curr_pos <- i; 2

   The functions are closed and call each other in tail position, so a token allocates nothing.
   One instruction runs through a state's loop, and one more jumps on the byte after it. The end of
   the buffer costs nothing until it comes: it looks like a NUL. A state with no edge is written
   where it is reached.

   In a large automaton most states are like one of a few others. Such a state has only its own
   cases, and leaves the rest to a shared function, which is told the clause and where to resume:

     and in_keyword b s i =
       match s.[i] with 'e' -> further b s (i + 1) | _ -> like_name b s i in_keyword 2 *)

#open "automaton";;
#open "dfa_analysis";;
#open "state_shapes";;

(* How a run ends in a state. A clause is given as the text of its number. *)
type ending =
  | Accept of move list * string
  | Back_to of string  (* the end of this clause's match is already recorded *)
  | Fall_back
  | No_match;;

(* What the code of a function is made from. *)
type body = {
  resumed_as : string;  (* the function to go on with after a refill *)
  ending : ending;
  run : charset.t;  (* the bytes of its loop *)
  exits : state  (* only its edges count *)
};;

type context = {
  out : lexer_text.t;
  stem : string;
  entry : string;  (* the name of the whole *)
  b : string;  (* the names of the three arguments *)
  s : string;
  i : string;
  on_hunger : string;
  machine : automaton.t;
  outcomes : outcome vect;
  remembers : bool;  (* some state has to ask which clause matched last *)
  tables : int_lists.t;  (* numbers the sets of bytes that loops run through *)
  shared : (string, body) table.t  (* the shared functions in use, by name *)
};;

let add c parts = lexer_text.add_all c.out parts;;

let prelude out stem =
  lexer_text.add_all out
    ["value "; stem; "span : string -> int -> string -> int = 3 \"%StringSpan\";;\n"];;

let state_name c number = c.entry ^ "_" ^ string_of_int number;;

let ending_of c number =
  match c.machine.states.(number).verdict, c.outcomes.(number) with
  | Some verdict, _ -> Accept (verdict.results, string_of_int verdict.winner)
  | None, Always clause -> Back_to (string_of_int clause)
  | None, Varies -> Fall_back
  | None, Nothing -> No_match;;

(* NUL is left to the match, which tells it from the end of the buffer. *)
let run_of c number = charset.diff (loop c.machine number) (charset.single 0);;

let body_of c number =
  {resumed_as = state_name c number; ending = ending_of c number; run = run_of c number;
   exits = c.machine.states.(number)};;

(* Statements. [here] is the text of the current position. *)

let assign c field text = add c [c.b; ".lexing."; field; " <- "; text; "; "];;

let write_moves c here moves =
  let mark register = "lex_marks.(" ^ string_of_int register ^ ")" in
  let text = function
    | Here -> here
    | Unset -> "-1"
    | Register register -> c.b ^ ".lexing." ^ mark register in
  do_list (fun move -> assign c (mark move.into) (text move.origin)) moves;;

let record c here results = write_moves c here results; assign c "lex_curr_pos" here;;

let stop c here = function
  | Accept (results, clause) -> record c here results; add c [clause]
  | Back_to clause -> add c [clause]
  | Fall_back -> add c ["lexing.lex_fall_back "; c.b]
  | No_match -> add c ["lexing.lex_no_match ()"];;

(* Takes an edge; [next] is the position after its symbol. A match is recorded only on the way to
   a state that may have to fall back to it. *)
let follow c ending next edge =
  let reached = c.machine.states.(edge.target) in
  (match ending, reached.verdict with
   | Accept (results, clause), None ->
       record c c.i results;
       if c.remembers then assign c "lex_clause" clause
   | _ -> ());
  write_moves c c.i edge.moves;
  if reached.edges == [] then stop c next (ending_of c edge.target)
  else add c [state_name c edge.target; " "; c.b; " "; c.s; " "; next];;

(* Loops *)

let table_name c bytes =
  c.entry ^ "_t" ^ string_of_int (int_lists.number c.tables (charset.key bytes));;

let write_table c bytes =
  let known = int_lists.count c.tables in
  let name = table_name c bytes in
  if int_lists.count c.tables > known then begin
    add c ["let "; name; " = \""];
    for byte = 0 to 255 do add c [if charset.mem byte bytes then "1" else "\\000"] done;
    add c ["\";;\n"]
  end;;

(* Cases *)

let take c ending (_, edge) = follow c ending ("(" ^ c.i ^ " + 1)") edge;;

(* Ends with the arrow of the default case. *)
let write_cases c ending all =
  let write case = add c ["\n  "; lexer_text.char_pattern (fst case); " -> "]; take c ending case in
  do_list write all;
  add c ["\n  | _ -> "];;

let write_byte_cases c body =
  let wanted = charset.diff charset.all_bytes body.run in
  let all = cases wanted body.exits.edges in
  match default_case wanted all with
  | Some widest -> write_cases c body.ending (exceptq widest all); take c body.ending widest
  | None -> write_cases c body.ending all; stop c c.i body.ending;;

(* A NUL that is the end of the input. It needs no case if it stops the run as a real one does. *)
let write_eof_case c body =
  let write test = add c ["\n  | '\\000' when lexing."; test; " "; c.b; " "; c.i; " -> "] in
  match edge_on charset.eof body.exits with
  | Some edge -> write "lex_take_eof"; follow c body.ending c.i edge
  | None -> if edge_on 0 body.exits != None then (write "lex_at_eof"; stop c c.i body.ending);;

let write_body c body =
  if not (charset.is_empty body.run) then
    add c ["\n  let "; c.i; " = "; c.stem; "span "; c.s; " "; c.i; " "; table_name c body.run;
           " in"];
  add c ["\n  match "; c.s; ".["; c.i; "] with\n";
         "  | '\\000' when lexing.lex_starved "; c.b; " "; c.i; c.on_hunger; body.resumed_as];
  write_eof_case c body;
  write_byte_cases c body;;

(* States that are like others *)

(* Below this many states the extra call is not worth the space that it saves. *)
let sharing_from = 500;;

let call_shared c number model ending =
  let parameter = c.stem ^ "k" in
  let (kind, general, clause) =
    match ending with
    | Accept (_, clause) -> ("a", Accept ([], parameter), clause)
    | Back_to clause -> ("b", Back_to parameter, clause)
    | Fall_back -> ("f", ending, "0")
    | No_match -> ("n", ending, "0") in
  let name = concat [c.entry; "_"; kind; string_of_int (model + 1)] in
  let exits = if model < 0 then {verdict = None; edges = []} else c.machine.states.(model) in
  table.set c.shared name
    {resumed_as = c.stem ^ "r"; ending = general; run = charset.empty; exits = exits};
  add c [name; " "; c.b; " "; c.s; " "; c.i; " "; state_name c number; " "; clause];;

let write_like c number likeness =
  let ending = ending_of c number in
  if likeness.own == [] then add c [" "]
  else (add c [" match "; c.s; ".["; c.i; "] with"]; write_cases c ending likeness.own);
  call_shared c number likeness.model ending;;

(* Functions *)

let write_head c name more = add c ["\nand "; name; " "; c.b; " "; c.s; " "; c.i; more; " ="];;

let write_state c number likeness =
  write_head c (state_name c number) "";
  match likeness, ending_of c number with
  | None, _ | _, Accept (_ :: _, _) -> write_body c (body_of c number)
  | Some like, _ -> write_like c number like;;

(* The entry has its own copy of the first state, which saves every token a call. *)
let write_entry c =
  add c ["let rec "; c.entry; " "; c.b; " =\n  let "; c.s; " = "; c.b; ".lexing.lex_buffer and ";
         c.i; " = "; c.b; ".lexing.lex_curr_pos in\n  "];
  if c.machine.register_count > 0 then
    add c ["lexing.lex_reserve "; c.b; " "; string_of_int c.machine.register_count; "; "];
  if c.remembers then assign c "lex_clause" "-1";
  assign c "lex_start_pos" c.i;
  if c.machine.states.(0).edges == [] then stop c c.i (ending_of c 0)
  else write_body c (body_of c 0);;

let write out stem name suspends machine =
  let known = outcomes machine and count = vect_length machine.states in
  let c =
    {out = out; stem = stem; entry = name; b = stem ^ "b"; s = stem ^ "s"; i = stem ^ "i";
     on_hunger = " -> lexing." ^ (if suspends then "lex_suspend " else "lex_refill ") ^ stem ^ "b ";
     machine = machine; outcomes = known; remembers = memq Varies (list_of_vect known);
     tables = int_lists.new (); shared = table.new 8} in
  let likes = if count < sharing_from then make_vect count None else likenesses machine in
  for number = 0 to count - 1 do
    let bytes = run_of c number in
    if not (charset.is_empty bytes) then write_table c bytes
  done;
  write_entry c;
  for number = 0 to count - 1 do
    if machine.states.(number).edges != [] then write_state c number likes.(number)
  done;
  let write_shared shared_name body =
    write_head c shared_name (concat [" "; stem; "r "; stem; "k"]);
    write_body c body in
  table.iter write_shared c.shared;
  add c [";;\n\n"];;
