(* From the clauses of a rule to its minimal automaton, within limits: names that double an
   expression, and the subset construction, both grow exponentially on some small inputs. *)

#open "regexp";;
#open "mll";;
#open "mll_error";;
#open "captures";;
#open "positions";;

let defaults = {max_states = 200000; splits_as_ocamllex = false};;

(* Few states may still be too many if each stands for thousands of positions. *)
let steps_per_state = 150;;

let all_of clause =
  match clause.context with Some rest -> Sequence (clause.pattern, rest) | None -> clause.pattern;;

(* With trailing context, which ocamllex lacks, the lexeme is always as long as it can be. *)
let tie_break_for settings analysed =
  match analysed.cut with
  | Some {anchor = Tag _} -> Latest_cut
  | None when settings.splits_as_ocamllex -> Leftmost_read
  | _ -> Preference;;

let of_rule report settings rule =
  let name = rule.rule_name.spelling and at = rule.rule_name.written_at in
  (* A low limit is on the minimal automaton, whose size is the one that the user can see. *)
  let room = min (max settings.max_states defaults.max_states) (max_int / steps_per_state) in
  let max_steps = steps_per_state * room in
  let limits = {subsets.max_states = room; subsets.max_steps = max_steps} in
  let for_positions clause analysed =
    {expression = analysed.tagged; tags = analysed.tag_count; anchored = clause.at_line_start;
     tie_break = tie_break_for settings analysed} in
  try
    let whole = it_list (fun sum clause -> Choice (sum, all_of clause)) Epsilon rule.clauses in
    if is_larger_than max_parts whole then raise captures.Too_large;
    let analysed =
      map (fun clause -> analyse max_parts clause.pattern clause.context) rule.clauses in
    let for_each part = vect_of_list (map part analysed) in
    let machine =
      vect_of_list (map2 for_positions rule.clauses analysed)
      |> positions.build
      |> subsets.determinise limits rule.shortest
      |> minimise.automaton in
    if vect_length machine.automaton.states > settings.max_states then
      raise subsets.States_exceeded;
    if dfa_analysis.loops_on_eof machine then report (warning at (Endless_eof name));
    {settings = settings; rule = rule; machine = machine;
     captured = for_each (fun clause -> clause.bindings);
     cuts = for_each (fun clause -> clause.cut)}
  with
  | captures.Too_large | positions.Too_large -> fail at (Expression_too_large (name, max_parts))
  | Too_many_names -> fail at (Too_many_captures (name, max_names))
  | subsets.States_exceeded -> fail at (Too_many_states (name, settings.max_states))
  | subsets.Steps_exceeded -> fail at (Too_many_steps (name, max_steps));;
