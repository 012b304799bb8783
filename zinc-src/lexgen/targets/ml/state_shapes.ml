(* Sorts the edges of states into cases, and what they share with other states. *)

#open "automaton";;

let edge_on symbol state =
  lists.find_opt (fun edge -> charset.mem symbol edge.symbols) state.edges;;

let nonempty bytes edge = if charset.is_empty bytes then None else Some (bytes, edge);;

let cases wanted edges =
  lists.filter_map (fun edge -> nonempty (charset.inter edge.symbols wanted) edge) edges;;

let bound_count bytes = list_length (charset.key bytes);;

let greatest measure items =
  it_list (fun a b -> if gt_int (measure b) (measure a) then b else a) (hd items) (tl items);;

let default_case wanted all =
  let refused = it_list (fun left (bytes, _) -> charset.diff left bytes) wanted all in
  if all == [] || not (charset.is_empty refused) then None
  else Some (greatest (fun (bytes, _) -> bound_count bytes) all);;

(* Likenesses *)

let special = charset.union (charset.single 0) (charset.single charset.eof);;

let is_plain (bytes, _) = charset.is_empty (charset.inter bytes special);;

let cost all = it_list (fun sum (bytes, _) -> sum + bound_count bytes) 0 all;;

let domain state =
  it_list (fun sum edge -> charset.union sum edge.symbols) charset.empty state.edges;;

(* The cases of a state that the model lacks. *)
let differences model state =
  let differing edge =
    let rec search = function
      | [] -> Some (edge.symbols, edge)
      | other :: rest ->
          if other.target != edge.target || other.moves <> edge.moves then search rest
          else nonempty (charset.diff edge.symbols other.symbols) edge in
    search model.edges in
  lists.filter_map differing state.edges;;

(* The only model tried is a state with a loop that an edge leads to, the most scattered such. *)
let likenesses machine =
  let loops = map_vect bound_count (dfa_analysis.loops machine) in
  let likeness number =
    let state = machine.states.(number) in
    if state.edges == [] || loops.(number) > 0 then None
    else
      let all = map (fun edge -> (edge.symbols, edge)) state.edges in
      let target = (greatest (fun edge -> loops.(edge.target)) state.edges).target in
      let model = machine.states.(target) in
      let own =
        if loops.(target) > 0 && charset.is_empty (charset.diff (domain model) (domain state))
        then differences model state else all in
      if cost own < cost all && for_all is_plain own then Some {model = target; own = own}
      else if for_all is_plain all then Some {model = -1; own = all}
      else None in
  init_vect (vect_length machine.states) likeness;;
