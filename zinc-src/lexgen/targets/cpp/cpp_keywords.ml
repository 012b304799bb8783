(* The keywords are found in the automaton, so it does not matter how the clauses spell them. *)

#open "automaton";;

let key_length = 8;;

(* With fewer, most names leave the keywords at their first byte, and branches are quicker. *)
let fewest_words = 16;;

let case_bit = 32;;

let is_subset part whole = charset.is_empty (charset.diff part whole);;

let restrict symbols edges =
  let cut edge =
    let kept = charset.inter edge.symbols symbols in
    if charset.is_empty kept then None
    else Some {symbols = kept; moves = edge.moves; target = edge.target} in
  lists.filter_map cut edges;;

let exits letters state = restrict (charset.diff charset.all_bytes letters) state.edges;;

(* The words behind one edge *)

type search = {machine : automaton.t; goal : int; loop : charset.t; folds : bool};;

exception Unsuitable;;

(* What the bytes of an edge become in a key. Bytes that fold together must go the same way. *)
let key_bytes search edge =
  let found = ref [] in
  let add byte =
    let twin = byte lxor case_bit in
    if not search.folds then found := byte :: !found
    else if not (charset.mem twin search.loop) then found := (byte lor case_bit) :: !found
    else if not (charset.mem twin edge.symbols) then raise Unsuitable
    else if byte > twin then found := byte :: !found in
  cpp_sets.do_members add edge.symbols;
  !found;;

(* The lookup skips the states on the way, so each must accept, and take every letter without moving
   a capture. A budget stops the search in such patterns as ['r' digit+]. *)
let words_behind search first =
  let states = search.machine.states in
  let goal = states.(search.goal) and found = ref [] and budget = ref (32 + vect_length states) in
  let usual_exits = exits search.loop goal in
  let rec follow key edge =
    if edge.moves != [] then raise Unsuitable;
    if edge.target != search.goal then
      do_list (fun byte -> arrive (key ^ make_string 1 (char_of_int byte)) edge.target)
        (key_bytes search edge)
  and arrive key number =
    let state = states.(number) in
    decr budget;
    if !budget < 0 || state.verdict == None then raise Unsuitable;
    if string_length key == key_length then found := (key, number) :: !found
    else begin
      let onward = restrict search.loop state.edges in
      if it_list (fun left edge -> charset.diff left edge.symbols) search.loop onward
         <> charset.empty
      then raise Unsuitable;
      if state.verdict <> goal.verdict || exits search.loop state <> usual_exits then
        found := (key, number) :: !found;
      do_list (follow key) onward
    end in
  try follow "" first; Some (first, !found) with Unsuitable -> None;;

(* The best search *)

type attempt = {search : search; taken : edge list; found : (string * int) list};;

let attempt start search =
  let may_begin edge = edge.target != start && is_subset edge.symbols search.loop in
  let edges = find_all may_begin search.machine.states.(start).edges in
  let suitable = lists.filter_map (words_behind search) edges in
  {search = search; taken = map fst suitable; found = flat_map snd suitable};;

(* The more edges are replaced the better, and then the smaller the table. *)
let better a b =
  let merit attempt = (list_length attempt.taken, - list_length attempt.found) in
  if merit b > merit a then b else a;;

(* The states for names within two bytes of the start. NUL pads keys, so it cannot be a letter. *)
let searches machine start =
  let targets number = map (fun edge -> edge.target) machine.states.(number).edges in
  let seen = make_vect (vect_length machine.states) false in
  let searches_for goal =
    if seen.(goal) then []
    else begin
      let letters = dfa_analysis.loop_of goal machine.states.(goal) in
      let search folds = {machine = machine; goal = goal; loop = letters; folds = folds} in
      seen.(goal) <- true;
      if charset.is_empty letters || charset.mem 0 letters || machine.states.(goal).verdict == None
      then []
      else [search false; search true]
    end in
  flat_map searches_for (targets start @ flat_map targets (targets start));;

let find machine start =
  let has_enough attempt = list_length attempt.found >= fewest_words in
  match find_all has_enough (map (attempt start) (searches machine start)) with
  | [] -> None
  | first :: others ->
      let best = it_list better first others in
      match perfect_hash.find (map fst best.found) with
      | None -> None
      | Some hash ->
          Some {names = best.search.goal; letters = best.search.loop; firsts = best.taken;
                folded = best.search.folds; words = best.found; hash = hash};;
