(* A state stands for the rows that can still match. Two tables share states: the same rows are
   never worked out twice, and different rows that behave alike end as the same state. *)

#open "match_demands";;
#open "match_split";;

type builder =
  {mutable by_rows : (int, row list * state) hashtbl.t;
   mutable fallback : state option;     (* where to go when no row is left, if not to [Fail] *)
   by_move : (int, int list * state) hashtbl.t;
   seen : bool vect;
   limit : int;
   mutable spent : int;
   mutable total : int};;

(* A step is one demand handled. The limit allows some 200,000 states beyond a few for each test. *)
let base_limit = 10000000 and steps_per_test = 150 and steps_per_state = 50;;

let spend b steps =
  b.spent <- b.spent + steps;
  if b.spent > b.limit then raise (Too_complex b.limit);;

(* The tables are keyed by a hash of the whole key, as the library's looks at only a part. *)
let remember table digest key compute =
  let rec search = function
      (known, state) :: others -> if known = key then state else search others
    | [] ->
        let state = compute () in
        hashtbl.add table digest (key, state);
        state in
  search (hashtbl.find_all table digest);;

let coverage_of = function
    Fail -> Incomplete
  | Accept _ -> Complete
  | Guard (_, next) -> min next.coverage If_guards_hold
  | Save (_, next) -> next.coverage
  | Branch br ->
      it_list (fun worst e -> max worst e.target.coverage) br.otherwise.coverage br.edges;;

let describe = function
    Fail -> []
  | Accept case -> [0; case]
  | Guard (case, next) -> [1; case; next.state_number]
  | Save (here, next) -> [2; here.number; next.state_number]
  | Branch br ->
      it_list (fun rest e -> e.first :: e.last :: e.target.state_number :: rest)
        [3; br.examined.number; br.otherwise.state_number] br.edges;;

let state_for b move =
  let key = describe move in
  remember b.by_move (it_list mix 0 key) key (fun () ->
    spend b steps_per_state;
    b.total <- b.total + 1;
    {state_number = b.total - 1; move = move; coverage = coverage_of move});;

let rec join_neighbours = function
    e :: next :: rest when e.target == next.target && e.last + 1 = next.first ->
      join_neighbours ({first = e.first; last = next.last; target = e.target} :: rest)
  | e :: rest -> e :: join_neighbours rest
  | [] -> [];;

(* The target of most of the edges, if there is one, and otherwise any (a majority vote). *)
let rec commonest candidate lead = function
    [] -> candidate
  | e :: rest ->
      if e.target == candidate then commonest candidate (lead + 1) rest
      else if lead = 0 then commonest e.target 1 rest
      else commonest candidate (lead - 1) rest;;

let covers domain edges =
  let count = it_list (fun n e -> n + e.last - e.first + 1) 0 edges in
  match domain with
    Variant all -> count = vect_length all
  | Characters -> count = 256
  | Saving -> true
  | Integers | Keys -> false;;

let rec first_test = function
    Test t -> t
  | Choice (_, alternatives) -> first_test (hd (hd alternatives));;

(* The first row must be settled before any other, so its first test is the one to make. *)
let rec state_of b rows =
  match rows with
    [] -> (match b.fallback with Some next -> next | None -> state_for b Fail)
  | {case = case; guarded = guarded; demands = []} :: later ->
      spend b 1;
      b.seen.(case) <- true;
      state_for b (if guarded then Guard (case, state_of b later) else Accept case)
  | {demands = demand :: _} :: _ ->
      let digest = it_list (fun h row -> mix h (row.case + row.digest)) 0 rows in
      remember b.by_rows digest rows (fun () -> examine b (first_test demand) rows)

and examine b t rows =
  let (outcomes, others) = split (spend b) t.tested rows in
  let edges =
    map (fun o -> {first = o.lowest; last = o.highest; target = state_of b o.remaining}) outcomes in
  let edges = match t.domain with Integers | Characters -> join_neighbours edges | _ -> edges in
  let otherwise =
    if covers t.domain edges then commonest (hd edges).target 0 edges else state_of b others in
  match t.domain, find_all (fun e -> e.target != otherwise) edges with
    Saving, _ -> state_for b (Save (t.tested, otherwise))
  | _, [] -> otherwise
  | _, useful ->
      state_for b
        (Branch {examined = t.tested; codes = t.domain; edges = useful; otherwise = otherwise});;

let new_builder problem allowance =
  let cases = vect_length problem.bindings in
  {by_rows = hashtbl.new 7; fallback = None; by_move = hashtbl.new (2 * cases + 3);
   seen = make_vect cases false; limit = allowance + steps_per_test * (problem.test_count + cases);
   spent = 0; total = 0};;

let whole problem allowance =
  let b = new_builder problem allowance in
  let initial = state_of b problem.rows in
  {initial = initial; state_count = b.total; reached = b.seen; verdict = initial};;

(* Long matches. A state remembers which case is next if its tests or its guard fail. So n constants
   among n guarded variables make n * n / 2 states, and n cases [(i, _)] among n cases [(_, j)] as
   many edges. These are built in pieces, each of which fails into the next. *)

let many_guards = 32 and many_cases = 1000 and piece_rows = 64 and trial_limit = 200000;;

(* A guard ends a piece. The last piece comes first. *)
let pieces rows =
  let add (piece, earlier) row =
    if row.guarded || list_length piece = piece_rows then ([], rev (row :: piece) :: earlier)
    else (row :: piece, earlier) in
  let (last, earlier) = it_list add ([], []) rows in
  rev last :: earlier;;

let in_pieces problem =
  let b = new_builder problem base_limit in
  let precede next piece =
    b.by_rows <- hashtbl.new 1;
    b.fallback <- Some next;
    state_of b piece in
  let initial = it_list precede (state_for b Fail) (pieces problem.rows) in
  {initial = initial; state_count = b.total; reached = b.seen; verdict = initial};;

(* A piece knows nothing of the tests made before it, so the warnings come from [match_search]. Its
   answer about a missing case is put as an automaton of one path. *)
let path_to_failure coverage findings =
  let state coverage move = {state_number = 0; move = move; coverage = coverage} in
  let taken = state Complete (Accept 0) in
  let step (t, finding) next =
    let (codes, target, otherwise) =
      match finding with
        match_search.Is code -> ([code], next, taken)
      | match_search.Is_none_of codes -> (codes, taken, next) in
    let edges = map (fun code -> {first = code; last = code; target = target}) codes in
    state coverage
      (Branch {examined = t.tested; codes = t.domain; edges = edges; otherwise = otherwise}) in
  list_it step (findings ()) (state coverage Fail);;

(* [cases] holds the rows without guards. If the search gives up, their automaton may still tell. *)
let verdict_of problem cases =
  let (guarded, unguarded) = partition (fun row -> row.guarded) problem.rows in
  match match_search.search cases [] with
    match_search.Covered -> path_to_failure Complete (fun () -> [])
  | match_search.Escapes unless_guarded ->
      do_list (fun row -> match_search.add cases row.demands) guarded;
      begin match match_search.search cases [] with
        match_search.Escapes findings -> path_to_failure Incomplete findings
      | _ -> path_to_failure If_guards_hold unless_guarded
      end
  | match_search.Gave_up when exists (fun row -> row.demands == []) unguarded ->
      path_to_failure Complete (fun () -> [])
  | match_search.Gave_up -> state_of (new_builder problem base_limit) unguarded;;

let judge problem made =
  let refill = steps_per_test * (1 + problem.test_count / vect_length problem.bindings) in
  let cases = match_search.new problem base_limit refill in
  let is_reached row =
    match match_search.search cases row.demands with
      match_search.Covered -> false
    | _ ->
        if not row.guarded then match_search.add cases row.demands;
        made.reached.(row.case) in
  let reached = vect_of_list (lists.map_in_order is_reached problem.rows) in
  {initial = made.initial; state_count = made.state_count; reached = reached;
   verdict = verdict_of problem cases};;

let build problem =
  let guards = list_length (find_all (fun row -> row.guarded) problem.rows) in
  if guards < many_guards && vect_length problem.bindings < many_cases then whole problem base_limit
  else try whole problem trial_limit with Too_complex _ -> judge problem (in_pieces problem);;
