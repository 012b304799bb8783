(* A relation can fail if it can reach [Fail]. All are presumed not to, and a branch for the failure
   of one waits until that is disproved. So each term is visited once, however relations recurse. *)

#open "rml_fol";;
#open "rml_plan";;

(* Matches *)

(* A case that is too complex for one automaton becomes two. *)
let rec narrowed matcher arms default =
  match rml_match.survey matcher (map fst arms) with
    Some (reached, is_complete) ->
      let useful = lists.map_indexed (fun i arm -> if reached.(i) then [arm] else []) arms in
      Case (lists.flatten useful, (if is_complete then None else default))
  | None ->
      let half = list_length arms / 2 in
      narrowed matcher (lists.take half arms)
        (Some (narrowed matcher (lists.drop half arms) default));;

let rec narrow matcher term =
  match rml_walk.rebuild (narrow matcher) term with
    Case (_ :: _ :: _ as arms, default) -> narrowed matcher arms default
  | other -> other;;

(* Failures *)

type status = {mutable fails : bool; mutable waiting : (unit -> unit) list};;

let callee_status statuses unit_name operation =
  match operation.operator with
    Call {origin = Global path} when path.rml_types.owner = unit_name ->
      table.find_opt statuses path.rml_types.base
  | _ -> None;;

(* Puts on the agenda the search for a way in which the relation fails. *)
let explore agenda status_of own r =
  let bodies = rml_walk.bodies r and seen = make_vect r.label_count false in
  let rec visit = function
      _ when own.fails -> ()
    | Fail -> own.fails <- true; do_list (fun job -> queue.add job agenda) own.waiting
    | Run (operation, success, Some failure) ->
        (match status_of operation with
           Some callee when not callee.fails ->
             callee.waiting <- (fun () -> visit failure) :: callee.waiting
         | _ -> visit failure);
        visit success
    | Goto label -> enter label
    | Skip_to label -> enter label
    | Where (scope, _, _) -> visit scope
    | term -> rml_walk.iter visit term
  and enter label =
    if not seen.(label) then begin
      seen.(label) <- true;
      queue.add (fun () -> visit bodies.(label)) agenda
    end in
  queue.add (fun () -> visit r.start) agenda;;

let rec work_through agenda =
  match (try Some (queue.take agenda) with queue.Empty -> None) with
    Some job -> job (); work_through agenda
  | None -> ();;

let program p =
  let matcher = rml_match.new p.unit_name p.dialect in
  let p = rml_walk.relations (fun _ r -> rml_walk.terms (narrow matcher) r) p in
  let statuses = table.new 64 and agenda = queue.new () in
  let status_of = callee_status statuses p.unit_name in
  p.definitions |> do_list (function
      (name, Relation r) ->
        let own = {fails = false; waiting = []} in
        table.set statuses name own;
        explore agenda status_of own r
    | (_, Val _) -> ());
  work_through agenda;
  let never_fails o = match status_of o with Some callee -> not callee.fails | None -> false in
  let rec prune = function
      Run (operation, success, _) when never_fails operation -> Run (operation, prune success, None)
    | term -> rml_walk.rebuild prune term in
  rml_walk.relations (fun _ r -> rml_walk.terms prune r) p;;
