(* Each failure is compared with each later clause that overlaps its own, which could take quadratic
   time. So a comparison has only so much fuel, and less in a larger relation. When that runs out,
   the rest of the clauses are tried as the definition says. *)

#open "rml_fol";;
#open "rml_knowledge";;

type relation =
  {language : rml_ast.dialect;
   all : clause vect;
   states : int vect vect;              (* by clause: the state after each number of steps *)
   followers : rml_overlap.clauses vect;
   allowance : int;
   most_entries : int};;                (* in one route; each costs code *)

let total_fuel = 1000000 and least_fuel = 64 and total_entries = 8000;;

let states_of clause =
  let after states = function
      Do o when o.conduct.sets -> o.number :: states
    | _ -> hd states :: states in
  vect_of_list (rev (it_list after [0] clause.steps));;

let prepare dialect clauses =
  let size = it_list (fun sum c -> sum + 1 + list_length c.steps) 1 (list_of_vect clauses) in
  {language = dialect; all = clauses; states = map_vect states_of clauses;
   followers = rml_overlap.followers (map_vect (fun c -> c.head) clauses);
   allowance = max least_fuel (total_fuel / size);
   most_entries = max 1 (min 16 (total_entries / size))};;

(* The later clauses whose heads agree with that of clause [i], and the first not looked at. *)
let rivals r i =
  let known = succeeded nothing Certain (Match r.all.(i).head) in
  let rec gather found fuel clauses =
    match rml_overlap.next clauses with
      None -> (rev found, None)
    | Some (j, _) when fuel == 0 -> (rev found, Some j)
    | Some (j, later) ->
        gather (if allows known r.all.(j).head then j :: found else found) (fuel - 1) later in
  gather [] r.allowance r.followers.(i);;

let entry r wanted j passed =
  {wanted = wanted; clause = j; passed = passed; state = r.states.(j).(passed)};;

(* In RML 1, heads must be matched with all bindings undone. *)
let before_any_binding r route =
  let rec back e = if e.state == 0 then e else back (entry r e.wanted e.clause (e.passed - 1)) in
  if r.language == rml_ast.Rml1 && exists (fun e -> e.wanted != []) route.entries then
    {entries = map back route.entries; resume = route.resume}
  else route;;

let route r (clauses, beyond) inquiry known =
  let finish found resume = before_any_binding r {entries = rev found; resume = resume} in
  let rec gather found = function
      [] -> finish found beyond
    | j :: _ when inquiry.fuel <= 0 -> finish found (Some j)
    | j :: later ->
        let relied_on = inquiry.relied_on in
        inquiry.fuel <- inquiry.fuel - 1;
        match prospect inquiry known r.all.(j) with
          Hopeless -> gather found later
        | Past _ when list_length found == r.most_entries ->
            inquiry.relied_on <- relied_on;
            finish found (Some j)
        | Past passed ->
            match undecided known r.all.(j).head with
              [] -> finish (entry r [] j passed :: found) None
            | wanted -> gather (entry r wanted j passed :: found) later in
  gather [] clauses;;

let same_route a b =
  let same_entry e f =
    e.clause == f.clause && e.passed == f.passed && list_length e.wanted == list_length f.wanted
    && for_all (fun t -> memq t f.wanted) e.wanted in
  a.resume = b.resume && list_length a.entries == list_length b.entries
  && it_list2 (fun so_far e f -> so_far && same_entry e f) true a.entries b.entries;;

let same a b =
  match a, b with
    Always one, Always other -> same_route one other
  | Unless_noisy (first, last, quiet, noisy), Unless_noisy (first', last', quiet', noisy') ->
      first == first' && last == last' && same_route quiet quiet' && same_route noisy noisy'
  | _ -> false;;

let planner r i =
  let candidates = rivals r i in
  let inquiry trusting = {trusting = trusting; relied_on = None; fuel = r.allowance} in
  fun known ->
    let hopeful = inquiry true in
    let quiet = route r candidates hopeful known in
    match hopeful.relied_on with
      None -> Always quiet
    | Some (first, last) ->
        let noisy = route r candidates (inquiry false) known in
        if same_route quiet noisy then Always noisy else Unless_noisy (first, last, quiet, noisy);;
