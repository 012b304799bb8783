(* From the clauses of a rule to its minimal automaton, within limits: names that double an
   expression, and the subset construction, both grow exponentially on some small inputs. *)

#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "captures";;
#open "subsets";;

let default_max_states = 200000;;

(* Few states may still be too many if each stands for thousands of positions. *)
let steps_per_state = 150;;

let of_rule report max_states rule =
  let name = rule.rule_name.spelling and at = rule.rule_name.written_at in
  (* A low limit is on the minimal automaton, whose size is the one that the user can see. *)
  let room = min (max max_states default_max_states) (max_int / steps_per_state) in
  let limits = {max_states = room; max_steps = steps_per_state * room} in
  try
    let whole = it_list (fun sum clause -> Choice (sum, clause.pattern)) Epsilon rule.clauses in
    if is_larger_than max_parts whole then raise captures.Too_large;
    let clauses =
      vect_of_list (map (fun clause -> analyse max_parts clause.pattern) rule.clauses) in
    let tag_counts = map_vect (fun clause -> clause.tag_count) clauses in
    let machine =
      map_vect (fun clause -> clause.tagged) clauses
      |> positions.build tag_counts
      |> determinise limits rule.shortest tag_counts
      |> minimise.automaton in
    if vect_length machine.automaton.states > max_states then raise States_exceeded;
    if dfa_analysis.loops_on_eof machine then report (warning at (Endless_eof name));
    {rule = rule; machine = machine; captured = map_vect (fun clause -> clause.bindings) clauses}
  with
  | captures.Too_large | positions.Too_large -> fail at (Expression_too_large (name, max_parts))
  | Too_many_names -> fail at (Too_many_captures (name, max_names))
  | States_exceeded -> fail at (Too_many_states (name, max_states))
  | Steps_exceeded -> fail at (Too_many_steps (name, limits.max_steps));;
