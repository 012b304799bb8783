#open "c_flow";;
#open "c_slots";;

(* What a block wants from those before it. *)
let on_arrival blocks sets b =
  match blocks.(b).arrival with
    Returned_to | Caught -> without sets.(b) (only blocks.(b).start.depth)
  | Entered _ | Jumped_to -> sets.(b);;

let for_handler blocks sets b =
  match blocks.(b).handler with Some h -> on_arrival blocks sets h | None -> 0;;

let at_end blocks sets b =
  it_list (fun all next -> all lor on_arrival blocks sets next) (for_handler blocks sets b)
    (successors blocks.(b));;

(* The usual backward analysis. [before] takes a set back over a statement. *)
let solve blocks before at_ending =
  let sets = make_vect (vect_length blocks) 0 and changed = ref true in
  while !changed do
    changed := false;
    for b = vect_length blocks - 1 downto 0 do
      let always = for_handler blocks sets b in
      let found =
        list_it (fun statement after -> before statement after lor always) blocks.(b).statements
          (at_end blocks sets b lor at_ending blocks.(b).ending) in
      if found != sets.(b) then (sets.(b) <- found; changed := true)
    done
  done;
  sets;;

let is_dead statement after =
  match statement, assigned statement with
    (Set _ | Allocate _), Some v -> v.slot < near && not has after v.slot
  | _ -> false;;

let before_with uses statement after =
  without after (assigned_by statement) lor uses (operands statement);;

let live_before statement after =
  if is_dead statement after then after else before_with read_by statement after;;

let rec handed_on_by = function
    [] -> 0
  | Operation (("FIELD" | "EQ" | "NE" | "z_equal" | "z_has_tag"), parts) :: rest ->
      handed_on_by (find_all (function Variable _ -> false | _ -> true) parts @ rest)
  | Operation (_, parts) :: rest -> handed_on_by (parts @ rest)
  | e :: rest -> read_by [e] lor handed_on_by rest;;

let of_function blocks =
  let has_handler = exists (fun b -> b.arrival = Caught) (list_of_vect blocks) in
  let for_handlers before at_ending =
    if has_handler then solve blocks before at_ending else make_vect (vect_length blocks) 0 in
  {live = solve blocks live_before (fun ending -> read_by (last_operands ending));
   reraised =
     for_handlers (before_with (fun _ -> 0))
       (function Throw (Caught_in slot, _, _) -> only slot | _ -> 0);
   handed_on =
     for_handlers (before_with handed_on_by)
       (function Throw (Caught_in _, _, _) -> 0 | ending -> handed_on_by (last_operands ending))};;

let guarded blocks sets b = for_handler blocks sets.live b;;

let needed blocks sets b =
  let always = guarded blocks sets b in
  let add statement (after, later) =
    if is_dead statement after then (after, later) else
    let before = live_before statement after lor always in
    (before, (before, statement, after) :: later) in
  let last = at_end blocks sets.live b lor read_by (last_operands blocks.(b).ending) in
  snd (list_it add blocks.(b).statements (last, []));;
