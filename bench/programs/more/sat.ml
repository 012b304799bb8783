(* Satisfiability, twice: the Davis-Putnam procedure on lists of clauses, and a backtracking
   solver with two watched literals. A literal is a variable's number, negated or not. *)

let seed = ref 2024;;
let random bound = seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF; (!seed lsr 8) mod bound;;

let rec interval lo hi = if lo > hi then [] else lo :: interval (lo + 1) hi;;

let random_formula variables clauses =
  let rec clause chosen =
    if list_length chosen = 3 then chosen
    else
      let v = 1 + random variables in
      if mem v chosen || mem (-v) chosen then clause chosen
      else clause ((if random 2 = 0 then v else -v) :: chosen) in
  list_of_vect (init_vect clauses (fun _ -> clause []));;

(* n + 1 pigeons do not fit in n holes. *)
let pigeons n =
  let sits p h = p * n + h in
  let holes = interval 1 n in
  map (fun p -> map (sits p) holes) (interval 0 n)
  @ flat_map (fun h ->
      flat_map (fun p -> map (fun q -> [- (sits p h); - (sits q h)]) (interval (p + 1) n))
        (interval 0 n)) holes;;

(* On lists *)

let assume literal clauses =
  map (find_all (fun l -> l <> -literal)) (find_all (fun c -> not (mem literal c)) clauses);;

let shortest clauses =
  it_list (fun best c -> if list_length c < list_length best then c else best)
    (hd clauses) clauses;;

let rec davis_putnam clauses =
  clauses = [] ||
  (match shortest clauses with
     [] -> false
   | [l] -> davis_putnam (assume l clauses)
   | l :: _ -> davis_putnam (assume l clauses) || davis_putnam (assume (-l) clauses));;

(* With watched literals: the first two of each clause *)

type truth = Yes | No | Unknown;;

type solver =
  { truth : truth vect;
    watchers : int vect list vect;
    mutable trail : int list;
    mutable decisions : int };;

exception Conflict;;

let slot l = if l > 0 then 2 * l else 1 - 2 * l;;
let truth_of s l = s.truth.(slot l);;
let watch s l clause = s.watchers.(slot l) <- clause :: s.watchers.(slot l);;

let rec assign s l =
  s.truth.(slot l) <- Yes;
  s.truth.(slot (-l)) <- No;
  s.trail <- l :: s.trail;
  let clauses = s.watchers.(slot (-l)) in
  s.watchers.(slot (-l)) <- [];
  visit s (-l) clauses

and visit s falsified = function
    [] -> ()
  | c :: rest ->
      if c.(0) = falsified then begin c.(0) <- c.(1); c.(1) <- falsified end;
      let k = ref 2 in
      while !k < vect_length c && truth_of s c.(!k) = No do incr k done;
      if truth_of s c.(0) <> Yes && !k < vect_length c then begin
        c.(1) <- c.(!k);
        c.(!k) <- falsified;
        watch s c.(1) c
      end else begin
        watch s falsified c;
        try
          match truth_of s c.(0) with
            Yes -> ()
          | No -> raise Conflict
          | Unknown -> assign s c.(0)
        with Conflict -> do_list (watch s falsified) rest; raise Conflict
      end;
      visit s falsified rest;;

let undo s mark =
  while s.trail != mark do
    let l = hd s.trail in
    s.truth.(slot l) <- Unknown;
    s.truth.(slot (-l)) <- Unknown;
    s.trail <- tl s.trail
  done;;

let solve variables clauses =
  let s = { truth = make_vect (2 * variables + 2) Unknown;
            watchers = make_vect (2 * variables + 2) []; trail = []; decisions = 0 } in
  do_list (fun l -> let c = vect_of_list l in watch s c.(0) c; watch s c.(1) c) clauses;
  let rec search v =
    if v > variables then true
    else if truth_of s v <> Unknown then search (v + 1)
    else attempt v || attempt (-v)
  and attempt l =
    let mark = s.trail in
    s.decisions <- s.decisions + 1;
    (try assign s l; search (abs l + 1) with Conflict -> false) || (undo s mark; false) in
  let found = search 1 in
  if found && not (for_all (exists (fun l -> truth_of s l = Yes)) clauses) then
    failwith "bad model";
  found, s.decisions;;

let verdict b = if b then "satisfiable" else "unsatisfiable";;

let test name variables clauses =
  let (found, decisions) = solve variables clauses in
  print_string (name ^ ": " ^ verdict (davis_putnam clauses) ^ ", " ^ verdict found ^ " after ");
  print_int decisions; print_string " decisions"; print_newline ();;

for n = 5 to 6 do test ("pigeons " ^ string_of_int n) (n * (n + 1)) (pigeons n) done;;
for i = 1 to 4 do test ("random " ^ string_of_int i) 50 (random_formula 50 213) done;;
