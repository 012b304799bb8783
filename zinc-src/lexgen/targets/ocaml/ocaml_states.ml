(* Direct OCaml code for an automaton. A state in a name that may be followed by [=]:

     and s4 b s i n =
       if i < n then
         let c = Bytes.unsafe_get s i in
         if member set0 c then s4 b s (i + 1) n else
         match c with
         | '=' -> b.lex_curr_pos <- i + 1; 3
         | _ -> b.lex_curr_pos <- i; 2
       else if b.lex_eof_reached then (b.lex_curr_pos <- i; 2)
       else hungry b i 4

   Native code keeps the four arguments in registers, and the calls are jumps. *)

#open "automaton";;
#open "ml_states";;

type context = {w : ml_states.t; loops : charset.t vect (* for each state *)};;

let add c parts = output_text.add_all c.w.out parts;;

let range_count bytes = list_length (charset.key bytes) / 2;;

(* OCaml takes over a millisecond for a state, and more as a [let rec] grows. *)
let max_states = 800 and max_ranges = 12000;;

let suits machine =
  let add_state sum state = it_list (fun n edge -> n + range_count edge.symbols) sum state.edges in
  vect_length machine.states <= max_states
  && it_list add_state 0 (list_of_vect machine.states) <= max_ranges;;

let state_name number = "s" ^ string_of_int number;;

let ocaml_notation =
  {position = "i"; lexeme_end = "b.lex_curr_pos"; recorded_end = "b.lex_last_pos";
   recorded_clause = "b.lex_last_action";
   register = (fun number -> "b.lex_mem.(" ^ string_of_int number ^ ")");
   jump = (fun number at -> [state_name number; " b s "; at; " n"]);
   back_to = (fun clause -> "back_to b " ^ clause); fall_back = "fall_back b";
   no_match = "no_match b"; before_case = "\n    ";
   set_stem = "set"; non_member = "0"; after_set = "\n"};;

(* Loops *)

(* One look in a table beats several comparisons, whose outcomes are hard to predict. *)
let is_scattered bytes = range_count bytes > 1;;

(* Loops that few bytes end, as in comments and strings, go a word at a time. These are the tests
   that find such a byte in the word [w], or none if the loop is of another kind. *)
let word_tests loop =
  let test (low, high) =
    if low == high then Some ("(equal " ^ string_of_int low ^ " w)")
    else if low == 0 && high < 64 then Some ("(below " ^ string_of_int (high + 1) ^ " w)")
    else if low == 128 && high == 255 then Some "w"
    else None in
  let split (low, high) = if high == low + 1 then [(low, low); (high, high)] else [(low, high)] in
  let exits = flat_map split (charset.ranges (charset.diff charset.all_bytes loop)) in
  let tests = lists.filter_map test exits in
  if list_length tests == list_length exits && list_length tests <= 4 then tests else [];;

let write_word_loop c name tests =
  let any = it_list (fun a b -> concat ["(Int64.logor "; a; " "; b; ")"]) (hd tests) (tl tests) in
  add c ["\n  if has_word i n then\n    let w = word s i in\n";
         "    let hits = Int64.logand (each 128) "; any; " in\n";
         "    if hits = 0L then "; name; " b s (i + 8) n else "; name; "' b s (i + index hits) n\n";
         "  else "; name; "' b s i n\nand "; name; "' b s i n ="];;

(* Cases *)

(* A case whose bytes can be told by the table of its target's loop, once the other cases are ruled
   out. So a letter of a keyword costs one comparison, and the way back to a plain name one look. *)
let case_by_table c cases =
  let taken = it_list (fun sum (bytes, _) -> charset.union sum bytes) charset.empty cases in
  let is_within a b = charset.is_empty (charset.diff a b) in
  let fits (bytes, edge) =
    let loop = c.loops.(edge.target) in
    is_scattered loop && is_scattered bytes && is_within bytes loop && is_within loop taken in
  if list_length cases <= 4 then lists.find_opt fits cases else None;;

let write_match c ending state wanted =
  let cases = state_shapes.cases wanted state.edges in
  add c ["\n    match c with"];
  match case_by_table c cases with
  | Some ((_, edge) as case) when state_shapes.default_case wanted cases == None ->
      write_cases c.w ending (exceptq case cases);
      add c ["if member "; set_name c.w c.loops.(edge.target); " c then ("];
      take_byte c.w ending edge;
      add c [") else ("];
      stop c.w ending;
      add c [")"]
  | _ -> write_all_cases c.w ending wanted cases;;

(* Functions *)

let write_state c number =
  let state = c.w.machine.states.(number) and ending = ending_of c.w number in
  let name = state_name number and loop = c.loops.(number) in
  add c ["and "; name; " b s i n ="];
  (match word_tests loop with [] -> () | tests -> write_word_loop c name tests);
  add c ["\n  if i < n then\n    let c = Bytes.unsafe_get s i in"];
  if is_scattered loop then begin
    add c ["\n    if member "; set_name c.w loop; " c then "; name; " b s (i + 1) n else"];
    write_match c ending state (charset.diff charset.all_bytes loop)
  end else write_match c ending state charset.all_bytes;
  add c ["\n  else if b.lex_eof_reached then ("];
  (match state_shapes.edge_on charset.eof state with
   | Some edge -> add c ["b.lex_eof_reached <- false; "]; take_eof c.w ending edge
   | None -> stop c.w ending);
  add c [")\n  else hungry b i "; string_of_int number; "\n"];;

let write_refilling c suspends =
  add c ["let rec hungry b i state = b.lex_curr_pos <- i; ";
         (if suspends then "lnot state" else "refill b; enter b state");
         "\nand enter b state =\n";
         "  let s = b.lex_buffer and i = b.lex_curr_pos and n = b.lex_buffer_len in\n";
         "  match state with\n"];
  for number = 1 to vect_length c.w.machine.states - 1 do
    if c.w.machine.states.(number).edges != [] then
      add c ["  | "; string_of_int number; " -> "; state_name number; " b s i n\n"]
  done;
  add c ["  | _ -> s0 b s i n\n"];;

(* The states that have edges. OCaml checks for signals in a function that jumps to a later one, so
   each comes after its targets, as far as cycles allow. *)
let targets_first machine =
  let seen = make_vect (vect_length machine.states) false in
  let rec visit latest number =
    let edges = machine.states.(number).edges in
    if seen.(number) || edges == [] then latest
    else begin
      seen.(number) <- true;
      number :: it_list (fun sum edge -> visit sum edge.target) latest edges
    end in
  rev (visit (visit [] 0) machine.line_start);;

let write out suspends machine =
  let c = {w = ml_states.new out ocaml_notation machine; loops = dfa_analysis.loops machine} in
  do_vect (fun loop -> if is_scattered loop then define_set c.w loop) c.loops;
  write_refilling c suspends;
  do_list (write_state c) (targets_first machine);
  if machine.states.(0).edges == [] then begin
    add c ["and s0 b s i n = "];
    stop c.w (ending_of c.w 0);
    add c ["\n"]
  end;
  add c ["let[@inline] start b s i n = "];
  forget_clause c.w;
  if machine.line_start != 0 then begin
    add c ["if at_line_start s i then ("];
    enter c.w machine.line_start "i";
    add c [") else "]
  end;
  add c ["s0 b s i n\n"];;
