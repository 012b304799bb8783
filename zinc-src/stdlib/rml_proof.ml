(* Clauses share premises, so those of the clause that succeeds may have run in another. They are
   found again by their numbers. *)

#open "rml_call";;

type t =
  {premise_number : int;
   mutable state : state;
   mutable clause : clause option;
   mutable below : t list}              (* latest first, until it is proved; then in order *)
and state = Running of rml_call.t | Proved of string;;

let new call =
  {premise_number = call.site.number; state = Running call; clause = None; below = []};;

let offer proof premise = proof.below <- premise :: proof.below;;

let conclude proof clause = proof.clause <- Some clause;;

let premise_numbers proof = match proof.clause with Some clause -> clause.premises | None -> [];;

let finish proof results =
  let latest number =
    try [find (fun premise -> premise.premise_number == number) proof.below] with Not_found -> [] in
  match proof.state with
    Running call ->
      proof.state <- Proved (with_results call results);
      proof.below <- flat_map latest (premise_numbers proof)
  | Proved _ -> ();;

let print limit whole =
  let is_cut = ref false in
  let line depth text = print_string (make_string (2 * depth) ' ' ^ text ^ "\n") in
  let rec print_at depth proof =
    let place = match proof.clause with Some c -> "  [" ^ c.clause_at ^ "]" | None -> "" in
    (match proof.state with Proved text -> line depth (text ^ place) | Running _ -> ());
    do_list (print_at (depth + 1)) proof.below;
    if depth == limit && premise_numbers proof != [] then begin
      is_cut := true;
      line (depth + 1) "..."
    end in
  print_at 0 whole;
  if !is_cut then
    line 0 ("Cut at depth " ^ string_of_int limit ^ "; --derivation=DEPTH shows more.");;
