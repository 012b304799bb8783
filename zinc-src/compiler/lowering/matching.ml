(* Runs the steps of pattern matching, and reads the warnings off the automaton. *)

#open "types";;
#open "typed";;
#open "lambda";;
#open "match_automaton";;
#open "match_code";;

let simple_clause p action =
  {heads = [p]; has_guard = false;
   translate = (fun () -> {condition = None; consequence = action ()})};;

let rec can_wait p =
  match p.pattern_form with
    Any -> true
  | Bind (inner, _) -> can_wait inner
  | Components patterns -> for_all can_wait patterns
  | Fields fields -> for_all (fun (l, q) -> not l.label_mutable && can_wait q) fields
  | Row_fields fields -> for_all (fun (_, q) -> can_wait q) fields
  | Constructed ({representation = Numbered _} as c, argument) ->
      vect_length c.siblings = 1
      && not (exists (fun component -> component.component_mutable) c.components)
      && (match argument with Some q -> can_wait q | None -> true)
  | _ -> false;;

let match_failure context at =
  let text = at.location.source in
  let file = filename.basename (source.name text) in
  let fields =
    [Symbol ("std/builtin.Match_failure", "sii"); lower_context.literal context (ast.String file);
     Int (source.file_offset text at.location.start);
     Int (source.file_offset text at.location.stop)] in
  lambda_tools.instruction_at (lower_context.place context at) opcode.Raise
    [Const (Block (0, fields))];;

let heads_at clause =
  location.span (hd clause.heads).pattern_at (lists.last clause.heads).pattern_at;;

let warn_unused context automaton clauses =
  let check i clause =
    if not automaton.reached.(i) then
      let at = heads_at clause in
      lower_context.warn context at (lower_messages.unused_case at) in
  lists.do_indexed check clauses;;

let warn_missing context at construct problem initial =
  if initial.coverage != Complete then
    let example = match_example.unmatched problem initial in
    lower_context.warn context at
      (lower_messages.missing_case at construct example (initial.coverage = If_guards_hold));;

let compile context at subjects clauses failure =
  let problem =
    match_demands.analyse context subjects (map (fun c -> (c.heads, c.has_guard)) clauses) in
  let automaton =
    try build problem with
      Too_complex limit -> diagnostic.fail (lower_messages.match_too_complex at limit) in
  warn_unused context automaton clauses;
  let arms = map_vect (fun clause -> clause.translate ()) (vect_of_list clauses) in
  match failure with
    Continue code -> generate context problem automaton arms (fun () -> code)
  | Complain construct ->
      warn_missing context at construct problem automaton.verdict;
      generate context problem automaton arms (fun () -> match_failure context at);;
