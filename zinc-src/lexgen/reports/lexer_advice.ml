(* The warnings that take an automaton to find. *)

#open "positions";;
#open "automaton";;
#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "lexer_plan";;

let all_symbols = charset.range 0 charset.eof;;

let without_edge state =
  it_list (fun rest edge -> charset.diff rest edge.symbols) all_symbols state.edges;;

(* Input that no clause matches *)

(* For a state, whether a run that meets the end of the input there stops without accepting. *)
let fails_at_end states =
  let known = make_vect (vect_length states) None in
  let rec fails number =
    match known.(number) with
    | Some answer -> answer
    | None ->
        known.(number) <- Some false;  (* a run that comes back here never stops *)
        let state = states.(number) in
        let goes_on edge = charset.mem charset.eof edge.symbols && not (fails edge.target) in
        let answer = state.verdict == None && not (exists goes_on state.edges) in
        known.(number) <- Some answer;
        answer in
  fails;;

(* A shortest input, of one byte or more, on which the rule fails. The search is breadth first. It
   keeps each path with its last byte first, and the state that it leads to, if any. *)
let unmatched_input states fails =
  let paths = queue.new () and seen = make_vect (vect_length states) false in
  let extend path target symbols =
    match byte_text.sample symbols with
    | Some byte -> queue.add (byte :: path, target) paths
    | None -> () in
  let spelled path = concat (map string_of_char (rev path)) in
  let rec search () =
    match queue.take paths with
    | path, None -> Some (Stuck_on (spelled path))
    | path, Some number when path != [] && fails number -> Some (Cut_short (spelled path))
    | path, Some number ->
        let state = states.(number) in
        if state.verdict == None && not seen.(number) then begin
          seen.(number) <- true;
          extend path None (without_edge state);
          do_list (fun edge -> extend path (Some edge.target) edge.symbols) state.edges
        end;
        search () in
  queue.add ([], Some 0) paths;
  try search () with queue.Empty -> None;;

(* Clauses that never win *)

(* A clause wins if a run can stop in one of its states, or after it without accepting again. *)
let winners states clause_count =
  let count = vect_length states and wins = make_vect clause_count false in
  let sources = make_vect count [] and can_stop = make_vect count false in
  let rec mark number =
    if not can_stop.(number) then begin
      can_stop.(number) <- true;
      match states.(number).verdict with
      | Some verdict -> wins.(verdict.winner) <- true
      | None -> do_list mark sources.(number)
    end in
  for number = 0 to count - 1 do
    do_list (fun edge -> sources.(edge.target) <- number :: sources.(edge.target))
      states.(number).edges
  done;
  for number = 0 to count - 1 do
    if not (charset.is_empty (without_edge states.(number))) then mark number
  done;
  wins;;

(* Following every pair of a position and a state may cost their product. Beyond this many, each
   position is followed only once, which still finds a clause to blame. *)
let max_pairs = 2000;;

(* The clauses that take the input of the one numbered [hidden], in order. The pattern and the
   automaton are run side by side. *)
let hiders machine hidden clause =
  let alone = {expression = all_of clause; tags = 1; anchored = false; tie_break = Preference} in
  let graph = positions.build [|alone|] and states = machine.states and found = ref [] in
  let pairs = int_lists.new () and followed = make_vect graph.node_count false in
  let is_new node number =
    let known = int_lists.count pairs in
    (known < max_pairs || not followed.(node)) && int_lists.number pairs [node; number] == known in
  let blame clause = if not (mem clause !found) then found := clause :: !found in
  let passed = int_lists.new () in
  let rec next_winners number =
    let known = int_lists.count passed in
    if (known < max_pairs || !found == []) && int_lists.number passed [number] == known then
      match states.(number).verdict with
      | Some verdict when verdict.winner != hidden -> blame verdict.winner
      | _ -> do_list (fun edge -> next_winners edge.target) states.(number).edges in
  let rec follow node number =
    if is_new node.id number then begin
      followed.(node.id) <- true;
      match node.step with
      | Read (symbols, next) when states.(number).edges != [] ->
          states.(number).edges |> do_list (fun edge ->
            if not (charset.is_empty (charset.inter edge.symbols graph.sets.(symbols))) then
              follow next edge.target)
      | Fork (left, right) -> follow left number; follow right number
      | Note (_, next) -> follow next number
      | Forget (_, next) -> follow next number
      | Read _ | Accept -> next_winners number
    end in
  do_list (fun entry -> follow entry machine.line_start) graph.entries;
  if graph.entries == [] then None else Some (sort.sort le_int !found);;

let check_coverage report outcome plan =
  let name = plan.rule.rule_name and fails = fails_at_end plan.machine.states in
  let concerns concern = report (warning name.written_at concern) in
  match fails 0, unmatched_input plan.machine.states fails with
  | true, other -> concerns (Unmatched_end (name.spelling, outcome, other))
  | false, Some input -> concerns (Unmatched (name.spelling, outcome, input))
  | false, None -> ();;

(* A rule that has nothing else to take, such as one that measures indentation, means it. *)
let is_idle rule clause =
  clause.pattern != Epsilon && is_nullable clause.pattern
  && exists (fun other -> other != clause && other.pattern != Eof) rule.clauses;;

(* A rule that others include may be a mere part of them, and a rule may mean to override a clause
   that it includes. Neither draws a warning. *)
let check report outcome plan =
  let rule = plan.rule and clauses = vect_of_list plan.rule.clauses in
  let wins = winners plan.machine.states (vect_length clauses) and own = ref rule.own_clauses in
  let check_clause number clause =
    let concerns concern = report (warning clause.pattern_at concern) in
    if not wins.(number) then
      match hiders plan.machine number clause with
      | Some [] -> ()  (* it goes round for ever, which has its own warning *)
      | Some others -> concerns (Hidden (map (fun other -> clauses.(other).pattern_at) others))
      | None -> concerns Matches_nothing
    else begin
      if is_idle rule clause then concerns (Matches_empty rule.shortest);
      match split_advice.difference plan number clause with
      | Some concern -> concerns concern
      | None -> ()
    end in
  if not rule.is_included then check_coverage report outcome plan;
  rule.clauses |> lists.do_indexed (fun number clause ->
    if !own != [] && hd !own == clause then (own := tl !own; check_clause number clause));;
