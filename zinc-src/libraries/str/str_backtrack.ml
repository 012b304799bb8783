#open "str_automaton";;

(* What is left to try. It lies in the heap, so no text is too long for the stack. *)
type choices =
  | Nothing
  (* A step, a position and the marks. *)
  | Other of int * int * int vect * choices
  (* The step after a run, its stops, the least and the greatest position left, and the marks. *)
  | Shorter of int * set * int * int * int vect * choices;;

type search =
  {automaton : t;
   code : step vect;
   text : string;
   origin : int;
   mutable from : int;              (* the start that is being tried *)
   mutable longest : int;           (* the end of its best match, or -1 *)
   mutable its_marks : int vect;
   mutable furthest : int;          (* position reached *)
   mutable spent : int;
   mutable allowed : int;
   mutable forks : int;             (* from this start *)
   mutable visited : (int * int list, unit) hashtbl.t option};;

exception Too_costly;;

let first_allowance = 200;;

(* A bound on the memory that the choices take. *)
let most_forks = 50000;;

(* Whether this state is a new one. All that its future depends on is in the key. *)
let is_new s visited index at marks =
  let add key group = marks_of marks group @ key in
  let state = it_list add [index; at] s.automaton.referenced in
  let key = (it_list (fun digest n -> digest * 1000003 + n) 0 state, state) in
  hashtbl.find_all visited key == [] && (hashtbl.add visited key (); true);;

(* The allowance has run out. Each byte that was read earns more, by the pattern's size. *)
let review s index at marks =
  let a = s.automaton in
  match s.visited with
  | Some visited -> is_new s visited index at marks
  | None ->
      let read = s.furthest - min s.origin s.from + 1 in
      s.allowed <- first_allowance + read * (8 + vect_length s.code / 2);
      if a.referenced == [] then
        (if s.spent > s.allowed || s.forks > most_forks then raise Too_costly)
      else if s.spent > s.allowed || a.has_empty_loop then begin
        s.allowed <- -1;
        s.visited <- Some (hashtbl.new 61)
      end;
      true;;

(* Pays for a step that may have alternatives, and that read up to [reached]. *)
let may_try s index at reached marks =
  if reached > s.furthest then s.furthest <- reached;
  s.spent <- s.spent + 1 + reached - at;
  s.spent <= s.allowed && s.forks <= most_forks || review s index at marks;;

(* The position after a repetition of the group's text, or -1. *)
let past_reference s group at marks =
  let start = group_start marks group and stop = group_stop marks group in
  let same a b = a = b || s.automaton.folds_case && a = other_case b in
  let rec from i at =
    if i = stop then at
    else if same (int_of_char s.text.[i]) (int_of_char s.text.[at]) then from (i + 1) (at + 1)
    else -1 in
  if start < 0 || at + stop - start > string_length s.text then -1 else from start at;;

let has set text at = set.[int_of_char text.[at]] != '\000';;

let rec run s text index at marks choices =
  match s.code.(index) with
  | Byte (c, next) ->
      if at < string_length text && text.[at] == c then run s text next (at + 1) marks choices
      else retry s text choices
  | Set (members, next) ->
      if at < string_length text && has members text at then run s text next (at + 1) marks choices
      else retry s text choices
  | Run {members = members; stops = stops; after = next} ->
      let stop = span text at members in
      if may_try s index at stop marks then
        run s text next stop marks
          (match stops with
           | Some set when stop > at -> Shorter (next, set, at, stop - 1, marks, choices)
           | _ -> choices)
      else retry s text choices
  | Fork (a, b) ->
      s.forks <- s.forks + 1;
      if may_try s index at at marks then run s text a at marks (Other (b, at, marks, choices))
      else retry s text choices
  | Anchor (anchor, next) ->
      if holds anchor text at then run s text next at marks choices else retry s text choices
  | Open (group, next) -> run s text next at (opened marks group at) choices
  | Close (group, next) -> run s text next at (closed marks group at) choices
  | Reference (group, next) ->
      let stop = past_reference s group at marks in
      if stop >= 0 then run s text next stop marks choices else retry s text choices
  | Jump next -> run s text next at marks choices
  | Accept ->
      if at > s.longest then (s.longest <- at; s.its_marks <- marks);
      if at < string_length text then retry s text choices

and retry s text = function
  | Nothing -> ()
  | Other (index, at, marks, rest) -> run s text index at marks rest
  | Shorter (index, stops, least, at, marks, rest) ->
      let rec stop_from at = if at < least || has stops text at then at else stop_from (at - 1) in
      let at = stop_from at in
      if at < least then retry s text rest
      else run s text index at marks (Shorter (index, stops, least, at - 1, marks, rest));;

let matches_at s start =
  s.from <- start;
  s.forks <- 0;
  if s.visited != None then s.visited <- Some (hashtbl.new 61);
  run s s.text s.automaton.entry start s.automaton.unset Nothing;
  s.longest >= 0;;

(* The next position whose first two bytes leave a match possible. *)
let rec candidate automaton text start =
  let start = span text start automaton.cannot_start in
  if start + 1 < string_length text && has automaton.cannot_be_second text (start + 1) then
    candidate automaton text (start + 1)
  else start;;

let rec forward s start =
  let start = candidate s.automaton s.text start in
  matches_at s start
  || begin
    let last =
      match s.automaton.leading_run with Some set -> span s.text start set | None -> start in
    last < string_length s.text && forward s (last + 1)
  end;;

let rec backward s start =
  let may_start = start = string_length s.text || not (has s.automaton.cannot_start s.text start) in
  may_start && matches_at s start || start > 0 && backward s (start - 1);;

let search automaton text start direction =
  if automaton.has_empty_loop && automaton.referenced == [] then
    str_lockstep.search automaton text start direction
  else begin
    let s =
      {automaton = automaton; code = automaton.steps; text = text; origin = start; from = start;
       longest = -1; its_marks = automaton.unset; furthest = start; spent = 0; forks = 0;
       allowed = if automaton.has_empty_loop then -1 else first_allowance; visited = None} in
    try
      let found =
        match direction with
        | Here -> matches_at s start
        | Forward -> forward s start
        | Backward -> backward s start in
      if found then Some {start = s.from; stop = s.longest; marks = s.its_marks} else None
    with Too_costly -> str_lockstep.search automaton text s.from direction
  end;;
