(* Definitions come in order of dependency, and relations that call each other can do the same
   things. So one walk is enough. *)

#open "rml_fol";;
#open "rml_types";;
#open "rml_typed";;

type t = {language : rml_ast.dialect; own : (string * string, conduct) table.t};;

let harmless = {acts = false; sets = false} and anything = {acts = true; sets = true};;

let either a b = {acts = a.acts || b.acts; sets = a.sets || b.sets};;

let of_callee known = function
    Global path when path.owner = rml_standard.owner ->
      let facts = rml_primitives.facts known.language path.base in
      {acts = facts.rml_primitives.has_effect; sets = facts.rml_primitives.sets_trail}
  | Global path -> (try table.find known.own (path.owner, path.base) with Not_found -> anything)
  | _ -> anything;;

let of_equation known = {acts = false; sets = known.language == rml_ast.Rml1};;

let rec add_goal known conduct goal =
  match goal.goal_form with
    Call call -> either conduct (of_callee known call.callee)
  | Equal _ -> either conduct (of_equation known)
  | Not goals -> it_list (add_goal known) conduct goals
  | Let _ | Exists _ | Probe _ -> conduct;;

let add_group known relations =
  let record conduct r =
    table.set known.own (r.relation_path.owner, r.relation_path.base) conduct in
  let add_clause conduct clause = it_list (add_goal known) conduct clause.premises in
  do_list (record harmless) relations;
  let conduct = it_list (fun sum r -> it_list add_clause sum r.clauses) harmless relations in
  do_list (record conduct) relations;;

let analyse checked =
  let known = {language = checked.dialect; own = table.new 64} in
  checked.definitions |> do_list (function Relations group -> add_group known group | Val _ -> ());
  known;;
