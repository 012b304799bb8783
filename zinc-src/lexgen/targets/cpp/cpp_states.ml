(* Direct code for an automaton. With short names, a state in a name that may be followed by [=]:

     state4:
       p = letters::skip(p, in.end);
       if (p == in.end) { state = 4; goto tables; }
       if (p[0] == '=') { ++p; goto clause3; }
       goto clause2;

   It does only what is common. At the end of the buffer it hands the match over to the tables,
   which refill and know about [eof]. So it does on reaching a state that has no code: a C++
   compiler takes more than linear time over a function, so only those nearest the start have. *)

#open "automaton";;
#open "dfa_analysis";;

type context = {
  out : buffer.t;
  sets : cpp_sets.t;
  stem : string;
  rule : string;
  p : string;
  input : string;  (* with its dot *)
  machine : automaton.t;
  outcomes : outcome vect;
  direct : bool vect  (* which states have code *)
};;

let add c parts = do_list (buffer.add_string c.out) parts;;

let bytes_of edge = charset.inter edge.symbols charset.all_bytes;;

let byte_edges state = find_all (fun edge -> not (charset.is_empty (bytes_of edge))) state.edges;;

(* Which states have code *)

(* Counts states and their edges. *)
let most_code = 1500;;

let choose_direct machine =
  let direct = make_vect (vect_length machine.states) false and budget = ref most_code in
  let rec spread reached = function
    | [] -> if reached != [] then spread [] (rev reached)
    | number :: rest ->
        let edges = byte_edges machine.states.(number) in
        if direct.(number) || machine.states.(number).edges == [] || !budget <= 0 then
          spread reached rest
        else begin
          direct.(number) <- true;
          budget := !budget - 1 - list_length edges;
          spread (it_list (fun found edge -> edge.target :: found) reached edges) rest
        end in
  spread [] [0; machine.line_start];
  direct;;

(* Statements *)

let state_label c number = c.rule ^ "_state" ^ string_of_int number;;

let write_moves c moves =
  let register number = concat [c.input; "registers["; string_of_int number; "]"] in
  let text = function Here -> c.p | Unset -> "nullptr" | Register from -> register from in
  do_list (fun move -> add c [register move.into; " = "; text move.origin; "; "]) moves;;

let go_to_clause c clause = add c ["goto "; c.rule; "_clause"; string_of_int clause; ";"];;

(* Ends the run in a state. *)
let stop c number =
  match c.machine.states.(number).verdict, c.outcomes.(number) with
  | Some verdict, _ -> write_moves c verdict.results; go_to_clause c verdict.winner
  | None, Always clause -> add c [c.p; " = "; c.input; "mark; "]; go_to_clause c clause
  | None, Nothing -> add c [c.input; "no_match();"]
  | None, Varies -> add c ["goto "; c.rule; "_fall_back;"];;

let hand_over c number =
  if c.outcomes.(number) == Nothing then add c [c.input; "clause = -1; "];
  add c [c.stem; "state = "; string_of_int number; "; goto "; c.rule; "_tables;"];;

let enter c number =
  if c.direct.(number) then add c ["goto "; state_label c number; ";"]
  else if c.machine.states.(number).edges == [] then stop c number
  else hand_over c number;;

(* Takes an edge. A match is recorded only on the way to a state that may have to fall back. *)
let follow c state edge =
  (match state.verdict, c.machine.states.(edge.target).verdict with
   | Some verdict, None ->
       write_moves c verdict.results;
       add c [c.input; "mark = "; c.p; "; "];
       add c [c.input; "clause = "; string_of_int verdict.winner; "; "]
   | _ -> ());
  write_moves c edge.moves;
  add c ["++"; c.p; "; "];
  enter c edge.target;;

(* Choosing an edge *)

let union_of cases = it_list (fun sum (bytes, _) -> charset.union sum bytes) charset.empty cases;;

let cases_of state = map (fun edge -> (bytes_of edge, edge)) (byte_edges state);;

let has_loop c number = not (charset.is_empty (loop_of number c.machine.states.(number)));;

(* A state on the way to a keyword treats most bytes as the state for names does. It need test only
   the others, and may then go to that state without taking a byte. Gives that state and the cases
   that are left. *)
let delegate c number cases =
  let state = c.machine.states.(number) in
  let can_stand_in (_, edge) =
    let other = c.machine.states.(edge.target) in
    c.direct.(edge.target) && has_loop c edge.target && other.verdict = state.verdict
    && charset.is_empty (charset.diff (union_of (cases_of other)) (union_of cases)) in
  match if has_loop c number then None else lists.find_opt can_stand_in cases with
  | None -> None
  | Some (_, chosen) ->
      let theirs = cases_of c.machine.states.(chosen.target) in
      let is_shared (bytes, edge) =
        let covers (more, other) =
          other.target == edge.target && other.moves = edge.moves
          && charset.is_empty (charset.diff bytes more) in
        exists covers theirs in
      Some (chosen.target, find_all (fun case -> not (is_shared case)) cases);;

let literal byte =
  match char_of_int byte with
  | '\'' | '\\' | '\000'..'\031' | '\127'..'\255' -> string_of_int byte
  | c -> "'" ^ make_string 1 c ^ "'";;

let next_byte c = "static_cast<unsigned char>(*" ^ c.p ^ ")";;

let write_test c state (bytes, edge) =
  (match charset.ranges bytes with
   | [(low, high)] when low == high -> add c ["    if ("; next_byte c; " == "; literal low]
   | _ -> add c ["    if ("; c.stem; "::"; cpp_sets.name c.sets bytes; "::has(*"; c.p; ")"]);
  add c [") { "];
  follow c state edge;
  add c [" }\n"];;

let write_case c state (bytes, edge) =
  let written = ref 0 in
  let write_label byte =
    add c [(if !written mod 8 == 0 then "\n      case " else " case "); literal byte; ":"];
    incr written in
  cpp_sets.do_members write_label bytes;
  add c ["\n        "];
  follow c state edge;;

let most_tests = 4;;

let write_cases c state cases =
  if list_length cases <= most_tests then do_list (write_test c state) cases
  else begin
    add c ["    switch ("; next_byte c; ") {"];
    do_list (write_case c state) cases;
    add c ["\n      default: break;\n    }\n"]
  end;;

let size bytes = it_list (fun sum (low, high) -> sum + high - low + 1) 0 (charset.ranges bytes);;

let write_state c number =
  let state = c.machine.states.(number) in
  let loop = loop_of number state in
  let cases = find_all (fun (bytes, _) -> bytes <> loop) (cases_of state) in
  add c ["  "; state_label c number; ":\n"];
  if not (charset.is_empty loop) then
    add c ["    "; c.p; " = "; c.stem; "::"; cpp_sets.name c.sets loop; "::skip("; c.p; ", ";
           c.input; "end);\n"];
  add c ["    if ("; c.stem; "::rarely("; c.p; " == "; c.input; "end)) { "];
  hand_over c number;
  add c [" }\n"];
  let finish_with rest = write_cases c state rest; add c ["    "] in
  (match delegate c number cases with
   | Some (other, rest) -> finish_with rest; enter c other
   | None when cases != [] && charset.union loop (union_of cases) = charset.all_bytes ->
       let larger a b = if size (fst b) > size (fst a) then b else a in
       let largest = it_list larger (hd cases) cases in
       finish_with (exceptq largest cases); follow c state (snd largest)
   | None -> finish_with cases; stop c number);
  add c ["\n"];;

(* The way back from the tables. Every clause is listed, so that each label is used. *)
let write_ending c finishing clause_count =
  add c ["  "; c.rule; "_tables:\n"; finishing; "    goto "; c.rule; "_fall_back;\n  "; c.rule;
         "_fall_back:\n    "; c.p; " = "; c.input; "mark;\n    switch ("; c.input; "clause) {\n"];
  for clause = 0 to clause_count - 1 do
    add c ["      case "; string_of_int clause; ": "]; go_to_clause c clause; add c ["\n"]
  done;
  add c ["      default: "; c.input; "no_match();\n    }\n"];;

let text sets stem rule finishing machine clause_count =
  let c =
    {out = buffer.new 4096; sets = sets; stem = stem; rule = rule; p = stem ^ "p";
     input = stem ^ "in."; machine = machine; outcomes = outcomes machine;
     direct = choose_direct machine} in
  if memq Varies (list_of_vect c.outcomes) then add c ["    "; c.input; "clause = -1;\n"];
  let start number = if c.direct.(number) then enter c number else hand_over c number in
  if machine.line_start != 0 then begin
    add c ["    if ("; c.input; "at_line_start()) { "];
    start machine.line_start;
    add c [" }\n"]
  end;
  add c ["    "];
  start 0;
  add c ["\n"];
  for number = 0 to vect_length machine.states - 1 do
    let loop = loop_of number machine.states.(number) in
    if c.direct.(number) then write_state c number
    else if not (charset.is_empty loop) then (let _ = cpp_sets.name sets loop in ())
  done;
  write_ending c finishing clause_count;
  buffer.contents c.out;;
