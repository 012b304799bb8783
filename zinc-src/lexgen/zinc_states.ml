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
   where it is reached. *)

#open "automaton";;
#open "dfa_analysis";;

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
  tables : int_lists.t  (* numbers the sets of bytes that loops run through *)
};;

let add c parts = lexer_text.add_all c.out parts;;

let prelude out stem =
  lexer_text.add_all out
    ["value "; stem; "span : string -> int -> string -> int = 3 \"%StringSpan\";;\n"];;

let state_name c number = c.entry ^ "_" ^ string_of_int number;;

let nul = charset.single 0;;

(* Statements. [here] is the text of the current position. *)

let assign c field text = add c [c.b; ".lexing."; field; " <- "; text; "; "];;

let write_moves c here moves =
  let mark register = "lex_marks.(" ^ string_of_int register ^ ")" in
  let text = function
    | Here -> here
    | Unset -> "-1"
    | Register register -> c.b ^ ".lexing." ^ mark register in
  do_list (fun move -> assign c (mark move.into) (text move.origin)) moves;;

let record c here verdict = write_moves c here verdict.results; assign c "lex_curr_pos" here;;

(* Ends the run in a state. *)
let stop c here number =
  match c.machine.states.(number).verdict, c.outcomes.(number) with
  | Some verdict, _ -> record c here verdict; add c [string_of_int verdict.winner]
  | None, Always clause -> add c [string_of_int clause]
  | None, Nothing -> add c ["lexing.lex_no_match ()"]
  | None, Varies -> add c ["lexing.lex_fall_back "; c.b];;

(* Takes an edge; [next] is the position after its symbol. A match is recorded only on the way to
   a state that may have to fall back to it. *)
let follow c state next edge =
  let reached = c.machine.states.(edge.target) in
  (match state.verdict, reached.verdict with
   | Some verdict, None ->
       record c c.i verdict;
       if c.remembers then assign c "lex_clause" (string_of_int verdict.winner)
   | _ -> ());
  write_moves c c.i edge.moves;
  if reached.edges == [] then stop c next edge.target
  else add c [state_name c edge.target; " "; c.b; " "; c.s; " "; next];;

(* Loops *)

(* The bytes that keep a state where it is, with nothing to do. NUL is left to the match. *)
let loop_of number state =
  let add_loop sum edge =
    if edge.target != number || edge.moves != [] then sum
    else charset.diff (charset.inter edge.symbols charset.all_bytes) nul in
  it_list add_loop charset.empty state.edges;;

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

let literals =
  let literal code =
    match char_of_int code with
    | '\'' | '\\' | '`' | '"' | '\000'..'\031' | '\127'..'\255' ->
        "'\\" ^ sub_string (string_of_int (1000 + code)) 1 3 ^ "'"
    | c -> "'" ^ make_string 1 c ^ "'" in
  init_vect 256 literal;;

let write_pattern c bytes =
  let write_range (low, high) =
    if low == high then add c [" | "; literals.(low)]
    else add c [" | "; literals.(low); ".."; literals.(high)] in
  add c ["\n "];
  do_list write_range (charset.ranges bytes);
  add c [" -> "];;

(* The edges on bytes outside the loop, each with those bytes. *)
let rec byte_cases wanted = function
  | [] -> []
  | edge :: rest ->
      let bytes = charset.inter edge.symbols wanted in
      if charset.is_empty bytes then byte_cases wanted rest
      else (bytes, edge) :: byte_cases wanted rest;;

let write_byte_cases c number state wanted =
  let cases = byte_cases wanted state.edges and next = "(" ^ c.i ^ " + 1)" in
  let write (bytes, edge) = write_pattern c bytes; follow c state next edge in
  let refused = it_list (fun left (bytes, _) -> charset.diff left bytes) wanted cases in
  if charset.is_empty refused then begin
    let width (bytes, _) = list_length (charset.key bytes) in
    let widest = it_list (fun a b -> if width b > width a then b else a) (hd cases) cases in
    do_list write (exceptq widest cases);
    add c ["\n  | _ -> "];
    follow c state next (snd widest)
  end else begin
    do_list write cases;
    add c ["\n  | _ -> "];
    stop c c.i number
  end;;

(* A NUL that is the end of the input. It needs no case if it stops the run as a real one does. *)
let write_eof_case c number state =
  let on symbol = find_all (fun edge -> charset.mem symbol edge.symbols) state.edges in
  let write test = add c ["\n  | '\\000' when lexing."; test; " "; c.b; " "; c.i; " -> "] in
  match on charset.eof with
  | edge :: _ -> write "lex_take_eof"; follow c state c.i edge
  | [] -> if on 0 != [] then (write "lex_at_eof"; stop c c.i number);;

let write_body c number =
  let state = c.machine.states.(number) in
  let loop = loop_of number state in
  if not (charset.is_empty loop) then
    add c ["\n  let "; c.i; " = "; c.stem; "span "; c.s; " "; c.i; " "; table_name c loop; " in"];
  add c ["\n  match "; c.s; ".["; c.i; "] with\n";
         "  | '\\000' when lexing.lex_starved "; c.b; " "; c.i; c.on_hunger; state_name c number];
  write_eof_case c number state;
  write_byte_cases c number state (charset.diff charset.all_bytes loop);;

(* The entry has its own copy of the first state, which saves every token a call. *)
let write_entry c =
  add c ["let rec "; c.entry; " "; c.b; " =\n  let "; c.s; " = "; c.b; ".lexing.lex_buffer and ";
         c.i; " = "; c.b; ".lexing.lex_curr_pos in\n  "];
  if c.machine.register_count > 0 then
    add c ["lexing.lex_reserve "; c.b; " "; string_of_int c.machine.register_count; "; "];
  if c.remembers then assign c "lex_clause" "-1";
  assign c "lex_start_pos" c.i;
  if c.machine.states.(0).edges == [] then stop c c.i 0 else write_body c 0;;

let write out stem name suspends machine =
  let known = outcomes machine and last = vect_length machine.states - 1 in
  let c =
    {out = out; stem = stem; entry = name; b = stem ^ "b"; s = stem ^ "s"; i = stem ^ "i";
     on_hunger = " -> lexing." ^ (if suspends then "lex_suspend " else "lex_refill ") ^ stem ^ "b ";
     machine = machine; outcomes = known; remembers = memq Varies (list_of_vect known);
     tables = int_lists.new ()} in
  for number = 0 to last do
    let loop = loop_of number machine.states.(number) in
    if not (charset.is_empty loop) then write_table c loop
  done;
  write_entry c;
  for number = 0 to last do
    if machine.states.(number).edges != [] then begin
      add c ["\nand "; state_name c number; " "; c.b; " "; c.s; " "; c.i; " ="];
      write_body c number
    end
  done;
  add c [";;\n\n"];;
