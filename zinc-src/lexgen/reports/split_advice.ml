(* Runs the rule's automaton beside one that splits the clause as ocamllex does, on all inputs at
   once and the shortest first. A register holds no real position here, only a number that tells
   which others hold the same one: -1 if it is unset, and 0 for the current position. So the runs
   reach finitely many situations. Where the results of the two differ, the input is tried. *)

#open "automaton";;
#open "captures";;
#open "mll";;
#open "lexer_plan";;
#open "lexer_trial";;

let max_situations = 5000 and most_varied = 40;;

(* The registers whose values matter before some moves, given those that matter after them. *)
let needed_before moves needed =
  let undo move later =
    if not (memq move.into later) then later
    else
      let others = exceptq move.into later in
      match move.origin with Register from -> union [from] others | Here | Unset -> others in
  list_it undo moves needed;;

(* For each state that can lead to the clause, the registers that its results depend on. *)
let liveness states clause =
  let live = make_vect (vect_length states) None and sources = make_vect (vect_length states) [] in
  let rec need number registers =
    let known = match live.(number) with Some known -> known | None -> [] in
    if live.(number) == None || subtract registers known != [] then begin
      let all = sort.sort le_int (union registers known) in
      live.(number) <- Some all;
      do_list (fun (source, moves) -> need source (needed_before moves all)) sources.(number)
    end in
  for number = 0 to vect_length states - 1 do
    states.(number).edges |> do_list (fun edge ->
      sources.(edge.target) <- (number, edge.moves) :: sources.(edge.target))
  done;
  for number = 0 to vect_length states - 1 do
    match states.(number).verdict with
    | Some verdict when verdict.winner == clause ->
        need number (needed_before verdict.results (map (fun move -> move.into) verdict.results))
    | _ -> ()
  done;
  live;;

(* Where one automaton stands, with the contents of its registers. *)
type run = {state : int; contents : (int * int) list};;

let content contents register =
  match lists.assoc_opt register contents with Some position -> position | None -> -1;;

let after moves contents =
  let carry_out known move =
    let position =
      match move.origin with Here -> 0 | Unset -> -1 | Register from -> content known from in
    (move.into, position) :: known in
  it_list carry_out contents moves;;

(* Takes an edge, and keeps the live registers. [rename] numbers the positions afresh. *)
let follow rename run edge live =
  let contents = after edge.moves run.contents in
  let keep register = (register, rename (content contents register)) in
  {state = edge.target; contents = lists.map_in_order keep live};;

(* After a byte the current position is a new one; the end of the input takes none. *)
let renamer takes_byte =
  let numbers = int_lists.new () in
  fun position ->
    if position < 0 || position == 0 && not takes_byte then position
    else 1 + int_lists.number numbers [position];;

let results states clause run =
  match states.(run.state).verdict with
  | Some verdict when verdict.winner == clause ->
      let contents = after verdict.results run.contents in
      map (fun move -> content contents move.into) verdict.results
  | _ -> [];;

let tried ours clause theirs input =
  match piece_at ours input 0, piece_at theirs input 0 with
  | Some mine, Some other
    when mine.by_clause == clause && mine.upto == other.upto && mine.captures <> other.captures ->
      Some (mll_error.Ambiguous_capture (byte_text.abridged input, mine.captures, other.captures))
  | _ -> None;;

(* Inputs that take a path, which is given as sets of bytes from the last to the first: the most
   legible one, and then each with one byte changed, since captures at different places may hold
   equal text. *)
let inputs_along path =
  let sets = vect_of_list (rev path) in
  let plain = concat (map string_of_char (lists.filter_map byte_text.sample (rev path))) in
  let changed at =
    match byte_text.sample (charset.diff sets.(at) (charset.single (int_of_char plain.[at]))) with
    | Some byte -> let copy = sub_string plain 0 (vect_length sets) in copy.[at] <- byte; [copy]
    | None -> [] in
  let varied = min (vect_length sets) most_varied in
  plain :: flat_map changed (lists.init varied (fun at -> at));;

let search ours clause theirs =
  let mine = ours.machine.states and other = theirs.machine.states in
  let live_mine = liveness mine clause and live_other = liveness other 0 in
  let seen = int_lists.new () and pending = queue.new () in
  let reach path a b =
    let known = int_lists.count seen in
    let key = a.state :: b.state :: map snd (a.contents @ b.contents) in
    if known < max_situations && int_lists.number seen key == known then
      queue.add (path, a, b) pending in
  let step path a b one two =
    let symbols = charset.inter one.symbols two.symbols in
    match live_mine.(one.target), live_other.(two.target) with
    | Some live_a, Some live_b ->
        let go longer rename =
          let next = follow rename a one live_a in reach longer next (follow rename b two live_b) in
        if byte_text.sample symbols != None then go (symbols :: path) (renamer true);
        if charset.mem charset.eof symbols then go path (renamer false)
    | _ -> () in
  let rec next () =
    let path, a, b = queue.take pending in
    let found = results mine clause a in
    match
      if found == [] || found = results other 0 b then None
      else lists.find_map (tried ours clause theirs) (inputs_along path)
    with
    | None ->
        do_list (fun one -> do_list (step path a b one) other.(b.state).edges) mine.(a.state).edges;
        next ()
    | concern -> concern in
  reach [] {state = ours.machine.line_start; contents = []} {state = 0; contents = []};
  try next () with queue.Empty -> None;;

let has_tag capture =
  match capture.opening.anchor, capture.closing.anchor with
  | Tag _, _ | _, Tag _ -> true
  | _ -> false;;

(* A clause in notation that ocamllex lacks has no other meaning to compare with. *)
let difference plan number clause =
  if plan.settings.splits_as_ocamllex || clause.context != None || clause.at_line_start
     || not (exists has_tag plan.captured.(number))
  then None
  else
    let rule = plan.rule in
    let alone =
      {rule_name = rule.rule_name; parameters = []; signature = None; shortest = rule.shortest;
       clauses = [clause]; own_clauses = [clause]; is_included = false} in
    let settings = {max_states = max_situations; splits_as_ocamllex = true} in
    try search plan number (of_rule (fun _ -> ()) settings alone) with diagnostic.Error _ -> None;;
