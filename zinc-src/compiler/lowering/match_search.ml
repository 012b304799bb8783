(* The cases are kept in a trie of their tests. A case that does not look at a position is not
   copied under each code there, as it is in an automaton: the trie is no larger than the cases, and
   a value may follow several paths at once. A search chooses codes for positions, first as its own
   demands say and then as the trie asks, and backtracks when a path reaches the end of a case. *)

#open "match_demands";;

(* Cases are dealt to the [forks] only when a search comes by, because or-patterns multiply. *)
type node = {mutable waiting : demand list list; mutable ends : bool; mutable forks : fork list}
and fork = {sample : test; children : (int, node) table.t};;

type t =
  {root : node;
   lucky : int vect;                    (* for each position, the code that escaped last *)
   refill : int;
   mutable steps_left : int};;

type decision = {subject : test; code : int; mutable mattered : bool};;

(* A value in the making. The forks that it has come to at undecided positions are [pending] if
   their codes can be counted. The others are [dodged], by a code that no case names. *)
type attempt = {decided : (int, decision) map.t; pending : fork list; dodged : fork list};;

exception Taken and Exhausted;;

let new_node () = {waiting = []; ends = false; forks = []};;

let new problem allowance refill =
  {root = new_node (); lucky = make_vect problem.position_count 0; refill = refill;
   steps_left = allowance};;

let add cases demands = cases.root.waiting <- demands :: cases.root.waiting;;

let spend cases steps = cases.steps_left <- cases.steps_left - steps;;

(* ---- The trie ---- *)

let fork_for cases node t =
  spend cases (list_length node.forks);
  try find (fun fork -> fork.sample.tested == t.tested) node.forks with Not_found ->
    let fork = {sample = t; children = table.new 0} in
    node.forks <- fork :: node.forks;
    fork;;

let rec deal cases node = function
    [] -> node.ends <- true
  | Choice (_, alternatives) :: rest -> do_list (fun a -> deal cases node (a @ rest)) alternatives
  | Test {domain = Saving; within = within} :: rest -> deal cases node (within @ rest)
  | Test t :: rest ->
      let fork = fork_for cases node t and left = t.within @ rest in
      for i = 0 to t.most - t.least do
        let child = table.find_or_add fork.children (t.least + i) new_node in
        spend cases 10;
        child.waiting <- left :: child.waiting
      done;;

(* ---- The search ---- *)

(* 0 if there is no end to them. *)
let code_count t =
  match t.domain with Variant all -> vect_length all | Characters -> 256 | _ -> 0;;

(* Both follow every path that the decisions allow, and raise [Taken] at the end of a case. *)
let rec enter cases attempt node =
  if cases.steps_left < 0 then raise Exhausted;
  do_list (deal cases node) node.waiting;
  node.waiting <- [];
  if node.ends then raise Taken;
  it_list (cross cases) attempt node.forks

and cross cases attempt fork =
  spend cases 1;
  match (try Some (map.find fork.sample.tested.number attempt.decided) with Not_found -> None) with
    Some decision ->
      begin match table.find_opt fork.children decision.code with
        Some child -> decision.mattered <- true; enter cases attempt child
      | None -> attempt
      end
  | None when code_count fork.sample = 0 ->
      {decided = attempt.decided; pending = attempt.pending; dodged = fork :: attempt.dodged}
  | None ->
      {decided = attempt.decided; pending = fork :: attempt.pending; dodged = attempt.dodged};;

(* Tries the codes [nth 0] to [nth (count - 1)] at a position. If one is taken although no case
   asked for it, then so are all. *)
let try_codes cases attempt t count nth go_on =
  let rec from i =
    if i = count then raise Taken;
    spend cases 5;
    let decision = {subject = t; code = nth i; mattered = false} in
    let decided = map.add t.tested.number decision attempt.decided in
    try go_on decision.code {decided = decided; pending = attempt.pending; dodged = attempt.dodged}
    with Taken when decision.mattered -> from (i + 1) in
  from 0;;

(* Decides the pending positions. Neighbouring cases are alike, so a lucky code is tried first. *)
let rec complete cases attempt =
  match attempt.pending with
    [] -> attempt
  | {sample = t} :: _ ->
      spend cases (list_length attempt.pending);
      let (here, others) = partition (fun fork -> fork.sample.tested == t.tested) attempt.pending in
      let count = code_count t and first = cases.lucky.(t.tested.number) in
      try_codes cases {decided = attempt.decided; pending = others; dodged = attempt.dodged} t count
        (fun i -> (first + i) mod count)
        (fun code next ->
           let found = complete cases (it_list (cross cases) next here) in
           cases.lucky.(t.tested.number) <- code;
           found);;

let rec meet cases attempt = function
    [] -> complete cases (enter cases attempt cases.root)
  | Test {domain = Saving; within = within} :: rest -> meet cases attempt (within @ rest)
  | Test t :: rest ->
      try_codes cases attempt t (t.most - t.least + 1) (fun i -> t.least + i)
        (fun _ next -> meet cases next (t.within @ rest))
  | Choice (_, alternatives) :: rest ->
      let rec first_to_escape = function
          [] -> raise Taken
        | a :: others -> try meet cases attempt (a @ rest) with Taken -> first_to_escape others in
      first_to_escape alternatives;;

let findings attempt =
  let named = table.new 0 and found = ref [] in
  let gather fork =
    let (_, codes) =
      table.find_or_add named fork.sample.tested.number (fun () -> (fork.sample, ref [])) in
    codes := table.keys fork.children @ !codes in
  do_list gather attempt.dodged;
  do_list (fun (_, (t, codes)) -> found := (t, Is_none_of (sort.sort le_int !codes)) :: !found)
    (table.to_list named);
  map.iter (fun _ d -> found := (d.subject, Is d.code) :: !found) attempt.decided;
  sort.sort (fun (a, _) (b, _) -> a.tested.number <= b.tested.number) !found;;

let search cases demands =
  spend cases (0 - cases.refill);
  try
    let found = meet cases {decided = map.empty sub_int; pending = []; dodged = []} demands in
    Escapes (fun () -> findings found)
  with Taken -> Covered | Exhausted -> Gave_up;;
