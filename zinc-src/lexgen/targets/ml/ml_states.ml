(* What a state does, written once for both kinds of ML. *)

#open "automaton";;
#open "dfa_analysis";;

let new out notation machine =
  let known = outcomes machine in
  {out = out; notation = notation; machine = machine; outcomes = known;
   remembers = memq Varies (list_of_vect known); sets = int_lists.new ()};;

let add w parts = output_text.add_all w.out parts;;

let ending_of w number =
  match w.machine.states.(number).verdict, w.outcomes.(number) with
  | Some verdict, _ -> Accept (verdict.results, string_of_int verdict.winner)
  | None, Always clause -> Back_to (string_of_int clause)
  | None, Varies -> Fall_back
  | None, Nothing -> No_match;;

(* Statements. [here] is the text of a position. *)

let assign w place text = add w [place; " <- "; text; "; "];;

let record_clause w clause = if w.remembers then assign w w.notation.recorded_clause clause;;

let forget_clause w = record_clause w "-1";;

let write_moves w here moves =
  let text = function Here -> here | Unset -> "-1" | Register from -> w.notation.register from in
  do_list (fun move -> assign w (w.notation.register move.into) (text move.origin)) moves;;

let stop_at w here = function
  | Accept (results, clause) ->
      write_moves w here results;
      assign w w.notation.lexeme_end here;
      add w [clause]
  | Back_to clause -> add w [w.notation.back_to clause]
  | Fall_back -> add w [w.notation.fall_back]
  | No_match -> add w [w.notation.no_match];;

let stop w ending = stop_at w w.notation.position ending;;

let enter w number here =
  if w.machine.states.(number).edges == [] then stop_at w here (ending_of w number)
  else add w (w.notation.jump number here);;

(* Takes an edge; [next] is the position after its symbol. A match is recorded only on the way to
   a state that may have to fall back to it. *)
let follow w ending next edge =
  let here = w.notation.position and reached = w.machine.states.(edge.target) in
  (match ending, reached.verdict with
   | Accept (results, clause), None ->
       write_moves w here results;
       assign w w.notation.recorded_end here;
       record_clause w clause
   | _ -> ());
  write_moves w here edge.moves;
  enter w edge.target next;;

let take_byte w ending edge = follow w ending ("(" ^ w.notation.position ^ " + 1)") edge;;

let take_eof w ending edge = follow w ending w.notation.position edge;;

(* Cases *)

let char_literals =
  let literal code =
    match char_of_int code with
    | '\'' | '\\' | '`' | '"' | '\000'..'\031' | '\127'..'\255' ->
        "'" ^ output_text.decimal_escape code ^ "'"
    | c -> "'" ^ make_string 1 c ^ "'" in
  init_vect 256 literal;;

let char_pattern bytes =
  let range (low, high) =
    if low == high then "| " ^ char_literals.(low)
    else concat ["| "; char_literals.(low); ".."; char_literals.(high)] in
  lists.join " " (map range (charset.ranges bytes));;

let write_cases w ending cases =
  let write (bytes, edge) =
    add w [w.notation.before_case; char_pattern bytes; " -> "];
    take_byte w ending edge in
  do_list write cases;
  add w [w.notation.before_case; "| _ -> "];;

let write_all_cases w ending wanted cases =
  match state_shapes.default_case wanted cases with
  | Some widest -> write_cases w ending (exceptq widest cases); take_byte w ending (snd widest)
  | None -> write_cases w ending cases; stop w ending;;

(* Sets *)

let set_name w bytes =
  w.notation.set_stem ^ string_of_int (int_lists.number w.sets (charset.key bytes));;

let define_set w bytes =
  let known = int_lists.count w.sets in
  let name = set_name w bytes in
  if int_lists.count w.sets > known then begin
    add w ["let "; name; " = \""];
    for byte = 0 to 255 do
      add w [if charset.mem byte bytes then "1" else w.notation.non_member]
    done;
    add w ["\""; w.notation.after_set]
  end;;
