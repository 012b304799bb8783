(* Tests are put to the automaton as ML patterns.

   The automaton knows nothing of RML 1's unknowns. It is told that each value is a record, and a
   pattern [p] becomes [{followed = {is_bound = true; itself = p}}]. These fields have negative
   positions, and reading them is afterwards replaced by the code that follows bindings. *)

#open "types";;
#open "typed";;
#open "rml_fol";;

type t = {language : rml_ast.dialect; lowering : lower_context.t};;

let new unit_name dialect =
  let no_phrases =
    {typed.unit_name = unit_name; phrases = []; exports = []; defined = [];
     kind_of = (fun _ -> Unknown); split_arrow = (fun _ -> None); shape_of = (fun _ -> "");
     labels_of = (fun _ -> ([], true))} in
  {language = dialect; lowering = lower_context.new false no_phrases};;

let context m = m.lowering;;

let fields t =
  let width =
    match t.shape with
      Tuple n -> n
    | Constructor c -> list_length c.rml_types.fields
    | Constant _ -> 0 in
  let found = make_vect width None in
  t.within |> do_list (fun inner ->
    match inner.subject.origin with Part (_, i) -> found.(i) <- Some inner | _ -> ());
  list_of_vect found;;

(* Patterns. The automaton looks neither at their types nor at their places. *)

let no_type = Product [];;

let nowhere = {location.source = source.of_string "" ""; location.start = 0; location.stop = 0};;

let pattern form = {pattern_form = form; pattern_type = no_type; pattern_at = nowhere};;

let variant widths =
  let component = {component_label = None; component_mutable = false; component_type = no_type} in
  let constructor i =
    {constructor_name = ""; result = no_type; representation = Numbered i; siblings = [||];
     components = list_of_vect (make_vect widths.(i) component)} in
  let all = init_vect (vect_length widths) constructor in
  do_vect (fun c -> c.siblings <- all) all;
  all;;

(* A datatype is converted once, however many modules match on it. *)
let variants = table.new 8;;

let constructor c =
  let siblings = c.rml_types.siblings in
  let key = match c.rml_types.result with rml_types.Named (path, _) -> Some path | _ -> None in
  match table.find_opt variants key with
    Some (known, all) when known == siblings -> all.(c.rml_types.position)
  | _ ->
      let all = variant (map_vect (fun s -> list_length s.rml_types.fields) siblings) in
      table.set variants key (siblings, all);
      all.(c.rml_types.position);;

let literal = function
    rml_ast.Int n -> ast.Int n
  | rml_ast.Real text -> ast.Float text
  | rml_ast.Char c -> ast.Char c
  | rml_ast.String text -> ast.String text;;

let followed = -1 and is_bound = -2 and itself = -3;;

let true_pattern = pattern (Constructed ((variant [|0; 0|]).(1), None));;

let through_bindings p =
  let field position =
    {label_name = ""; record = no_type; contents = no_type; position = position;
     label_mutable = true; fellows = [||]} in
  let at_end = pattern (Fields [(field is_bound, true_pattern); (field itself, p)]) in
  pattern (Fields [(field followed, at_end)]);;

(* [name] may give the pattern for a block an alias. *)
let rec pattern_of m name = function
    None -> pattern Any
  | Some t ->
      let parts = map (pattern_of m name) (fields t) in
      let p =
        pattern
          (match t.shape, parts with
             Tuple _, _ -> Components parts
           | Constant c, _ -> Equal_to (literal c)
           | Constructor c, [] -> Constructed (constructor c, None)
           | Constructor c, [only] -> Constructed (constructor c, Some only)
           | Constructor c, _ ->
               Constructed (constructor c, Some (pattern (Components parts)))) in
      if m.language == rml_ast.Rml1 then through_bindings p
      else if parts == [] then p
      else name t.subject p;;

let subjects arms =
  let found = table.new 1 in
  do_list (do_list (fun t -> table.set found t.subject.serial t.subject)) arms;
  map snd (table.to_list found);;

let row m name columns tests =
  let column d = lists.find_opt (fun t -> t.subject.serial == d.serial) tests in
  (map (fun d -> pattern_of m name (column d)) columns, false);;

let problem_of m variables rows =
  match_demands.analyse m.lowering (map (fun x -> match_demands.Held x) variables) rows;;

(* The automaton *)

let survey m arms =
  let columns = subjects arms in
  let variables = map (fun _ -> lower_context.fresh m.lowering "subject") columns in
  let problem = problem_of m variables (map (row m (fun _ p -> p) columns) arms) in
  try
    let automaton = match_automaton.build problem in
    let verdict = automaton.match_automaton.verdict in
    Some (automaton.match_automaton.reached,
          verdict.match_automaton.coverage == match_automaton.Complete)
  with match_automaton.Too_complex _ -> None;;

let rec following_bindings = function
    lambda.Prim (lambda.Field (i, _), [whole]) when i < 0 ->
      if i == followed then rml_primitives.follow whole
      else if i == itself then whole
      else lambda_tools.instruction opcode.Not [rml_primitives.is_unknown whole]
  | term -> lambda_tools.rebuild following_bindings term;;

let compile m variables arms default =
  let columns = subjects (map (fun arm -> arm.tests) arms) in
  let prepare arm =
    let held = ref [] in
    let name d p =
      let id = lower_context.fresh_label m.lowering in
      let x = {variable_name = "part"; id = id; assigned = false} in
      held := (d, lower_context.binder m.lowering x) :: !held;
      pattern (typed.Bind (p, x)) in
    let patterns = row m name columns arm.tests in
    (patterns, arm.code !held) in
  let (rows, actions) = split (lists.map_in_order prepare arms) in
  let problem = problem_of m variables rows in
  let generate actions default =
    let arm action = {match_code.condition = None; match_code.consequence = action} in
    match_code.generate m.lowering problem (match_automaton.build problem)
      (vect_of_list (map arm actions)) (fun () -> default) in
  if m.language == rml_ast.Rml2 then generate actions default
  else
    (* The arms stay outside, so that each is not walked again by every match around it. *)
    let handler action =
      {lambda.label = lower_context.fresh_label m.lowering; lambda.received = [];
       lambda.action = action} in
    let exit h = lambda.Exit (h.lambda.label, []) in
    let handlers = map handler actions and miss = handler default in
    lambda.Catch (following_bindings (generate (map exit handlers) (exit miss)), miss :: handlers);;
