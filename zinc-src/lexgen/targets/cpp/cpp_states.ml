(* Direct code for an automaton. With short names, a state in a name that may be followed by [=]:

     state4:
       p = letters::skip(p, in.end);
       if (p == in.end) { state = 4; goto tables; }
       if (p[0] == '=') { ++p; goto clause3; }
       goto clause2;

   It does only what is common. At the end of the buffer it hands the match over to the tables,
   which refill and know about [eof]. So it does on reaching a state that has no code: a C++
   compiler takes more than linear time over a function, so only those nearest the start have.
   Where there are many keywords, a lookup ([cpp_keywords]) takes the place of their states. *)

#open "automaton";;
#open "dfa_analysis";;
#open "cpp_keywords";;
#open "cpp_lookup";;

type context = {
  out : buffer.t;
  sets : cpp_sets.t;
  stem : string;
  rule : string;
  p : string;
  input : string;  (* with its dot *)
  machine : automaton.t;
  outcomes : outcome vect;
  lookups : (int * cpp_lookup.t) list;  (* of keywords, by the state where their names begin *)
  direct : bool vect  (* which states have code *)
};;

let add c parts = do_list (buffer.add_string c.out) parts;;

let bytes_of edge = charset.inter edge.symbols charset.all_bytes;;

let byte_edges state = find_all (fun edge -> not (charset.is_empty (bytes_of edge))) state.edges;;

(* Which states have code *)

(* Counts states and their edges. *)
let most_code = 1500;;

let exits_of_names machine lookup =
  exits lookup.keywords.letters machine.states.(lookup.keywords.names);;

(* Where the code of a state may go next, once for each jump. *)
let successors machine lookups number =
  let edges = byte_edges machine.states.(number) and targets = map (fun edge -> edge.target) in
  match lists.assoc_opt number lookups with
  | None -> targets edges
  | Some lookup ->
      let entered = function
        | Stop _ -> None
        | Enter next -> Some next
        | Enter_within next -> Some next in
      targets (find_all (fun edge -> not (memq edge lookup.keywords.firsts)) edges)
      @ targets (exits_of_names machine lookup)
      @ lists.filter_map entered lookup.sequels;;

let choose_direct machine lookups =
  let direct = make_vect (vect_length machine.states) false and budget = ref most_code in
  let rec spread reached = function
    | [] -> if reached != [] then spread [] (rev reached)
    | number :: rest ->
        if direct.(number) || machine.states.(number).edges == [] || !budget <= 0 then
          spread reached rest
        else begin
          let next = successors machine lookups number in
          direct.(number) <- true;
          budget := !budget - 1 - list_length next;
          spread (rev next @ reached) rest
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

(* Where what has matched depends on the way that the run came, it must record even "nothing". *)
let record_nothing c number =
  if c.outcomes.(number) == Varies then add c [c.input; "clause = -1; "];;

let pass c number next =
  if c.outcomes.(number) == Nothing then record_nothing c next;
  enter c next;;

(* Takes an edge. A match is recorded only on the way to a state that may have to fall back. *)
let follow c number edge =
  let state = c.machine.states.(number) in
  (match state.verdict, c.machine.states.(edge.target).verdict with
   | Some verdict, None ->
       write_moves c verdict.results;
       add c [c.input; "mark = "; c.p; "; "];
       add c [c.input; "clause = "; string_of_int verdict.winner; "; "]
   | _ -> ());
  write_moves c edge.moves;
  add c ["++"; c.p; "; "];
  pass c number edge.target;;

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

(* A branch is a set of bytes, and a function that writes what to do on them. *)
let branches c number cases =
  map (fun (bytes, edge) -> (bytes, fun () -> follow c number edge)) cases;;

let write_test c (bytes, write_action) =
  (match charset.ranges bytes with
   | [(low, high)] when low == high -> add c ["    if ("; next_byte c; " == "; literal low]
   | _ -> add c ["    if ("; c.stem; "::"; cpp_sets.name c.sets bytes; "::has(*"; c.p; ")"]);
  add c [") { "];
  write_action ();
  add c [" }\n"];;

let write_case c (bytes, write_action) =
  let written = ref 0 in
  let write_label byte =
    add c [(if !written mod 8 == 0 then "\n      case " else " case "); literal byte; ":"];
    incr written in
  cpp_sets.do_members write_label bytes;
  add c ["\n        "];
  write_action ();;

let most_tests = 4;;

let write_branches c all =
  if list_length all <= most_tests then do_list (write_test c) all
  else begin
    add c ["    switch ("; next_byte c; ") {"];
    do_list (write_case c) all;
    add c ["\n      default: break;\n    }\n"]
  end;
  add c ["    "];;

let size bytes = it_list (fun sum (low, high) -> sum + high - low + 1) 0 (charset.ranges bytes);;

(* Leaves a state on a byte that is not in [loop]. *)
let write_choice c number loop all =
  if all != [] && charset.union loop (union_of all) = charset.all_bytes then begin
    let larger a b = if size (fst b) > size (fst a) then b else a in
    let largest = it_list larger (hd all) all in
    write_branches c (exceptq largest all);
    snd largest ()
  end else begin
    write_branches c all;
    stop c number
  end;;

(* States *)

let scanner c bytes how =
  concat [c.stem; "::"; cpp_sets.name c.sets bytes; "::"; how; "("; c.p; ", "; c.input; "end)"];;

let write_end_test c number position =
  add c ["    if ("; c.stem; "::rarely("; position; " == "; c.input; "end)) { "];
  hand_over c number;
  add c [" }\n"];;

(* A name that reaches the end of the buffer may go on, so the tables take it from its start. Its
   variable is not [const], which would make g++ keep it in memory. *)
let write_lookup c number lookup =
  let name = c.stem ^ "name" and table = c.stem ^ "keywords" and found = c.stem ^ "sequel" in
  let names = lookup.keywords.names in
  let write_sequel index sequel =
    add c [(if index == 0 then "      default: " else "      case " ^ string_of_int index ^ ": ")];
    (match sequel with
     | Stop next -> stop c next
     | Enter next -> enter c next
     | Enter_within next -> add c [c.p; " = "; name; ".past_key(); "]; enter c next);
    add c ["\n"] in
  add c ["\n  "; state_label c number; "_name: {\n    static constexpr auto "; table; " = "; c.stem;
         "::"; lookup.definition; ";\n    auto "; name; " = ";
         scanner c lookup.keywords.letters "skip_name"; ";\n"];
  write_end_test c number (name ^ ".past");
  add c ["    "; c.p; " = "; name; ".past;\n    const auto "; found; " = "; table; ".find("; name;
         ", "; c.input; "end);\n    if ("; found; " >= 0) "];
  if lookup.sequels == [] then
    add c ["{\n      "; c.p; " = "; name; ".past_key(); "; c.stem; "state = static_cast<int>(";
           found; "); goto "; c.rule; "_tables;\n"]
  else begin
    add c ["switch ("; found; ") {\n"];
    lists.do_indexed write_sequel lookup.sequels
  end;
  add c ["    }\n  }\n"];
  let cases = map (fun edge -> (edge.symbols, edge)) (exits_of_names c.machine lookup) in
  write_choice c names lookup.keywords.letters (branches c names cases);;

let write_state c number =
  let state = c.machine.states.(number) in
  let loop = loop_of number state in
  let cases = find_all (fun (bytes, _) -> bytes <> loop) (cases_of state) in
  add c ["  "; state_label c number; ":\n"];
  if not (charset.is_empty loop) then add c ["    "; c.p; " = "; scanner c loop "skip"; ";\n"];
  write_end_test c number c.p;
  (match lists.assoc_opt number c.lookups, delegate c number cases with
   | Some lookup, _ ->
       let begins_name (_, edge) = memq edge lookup.keywords.firsts in
       let go_to_lookup () = add c ["goto "; state_label c number; "_name;"] in
       write_choice c number loop
         ((union_of (find_all begins_name cases), go_to_lookup)
          :: branches c number (find_all (fun case -> not (begins_name case)) cases));
       write_lookup c number lookup
   | None, Some (other, rest) -> write_branches c (branches c number rest); pass c number other
   | None, None -> write_choice c number loop (branches c number cases));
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
  let lookup_at number =
    match cpp_lookup.find machine number with Some lookup -> [(number, lookup)] | None -> [] in
  let lookups = flat_map lookup_at (0 :: except 0 [machine.line_start]) in
  let c =
    {out = buffer.new 4096; sets = sets; stem = stem; rule = rule; p = stem ^ "p";
     input = stem ^ "in."; machine = machine; outcomes = outcomes machine;
     lookups = lookups; direct = choose_direct machine lookups} in
  let start number =
    record_nothing c number;
    if c.direct.(number) then enter c number else hand_over c number in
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
