(* The hooks go in after left-factoring, which therefore does not see them: a traced program shares
   the same premises, and makes the same last calls.

     run f x, and then A, or else B      calling site (x);
                                         run f x, and then succeeded result; A, or else failed (); B
     last f x                            concluding clause; calling_last site (x); last f x
     return y                            concluding clause; return y *)

#open "rml_fol";;
#open "rml_plan";;
#open "rml_premises";;

type t =
  {statics : rml_statics.t;
   source : rml_premises.relation;
   variables : rml_types.variable list;
   mutable hooks : int};;

(* Descriptions *)

let place_text at =
  let position = source.position at.location.source at.location.start in
  position.source.file ^ ":" ^ string_of_int position.source.line;;

let path_text {rml_types.owner = owner; rml_types.module_name = home; rml_types.base = base} =
  if owner = rml_standard.owner || home = "Main" then base else home ^ "." ^ base;;

let shapes t = map (rml_statics.shape t.statics t.variables);;

let site t o =
  let premise = t.source.premise o in
  let (callee, is_recursive, argument_types, result_types) =
    match premise.goal.rml_typed.goal_form with
      rml_typed.Call c ->
        let (name, is_recursive) =
          match o.operator, c.rml_typed.callee with
            Standard name, _ -> (name, false)
          | Call {origin = Global path}, _ -> (path_text path, t.source.is_in_group path)
          | _, rml_typed.Local x -> (x.rml_typed.variable_name, false)
          | _ -> invalid_arg "rml_hooks.site" in
        (name, is_recursive, c.rml_typed.argument_types, c.rml_typed.result_types)
    | rml_typed.Equal (_, _, ty) -> ("=", false, [ty; ty], [])
    | _ -> invalid_arg "rml_hooks.site" in
  rml_statics.add t.statics
    {rml_call.callee = callee; rml_call.site_at = place_text o.at; rml_call.number = o.number;
     rml_call.argument_types = shapes t argument_types;
     rml_call.result_types = shapes t result_types;
     rml_call.role =
       (if premise.is_negated then rml_call.Negated
        else if is_recursive then rml_call.Recursive
        else rml_call.Ordinary)};;

let clause t c =
  let call_number = function Do o when rml_walk.is_call o -> Some o.number | _ -> None in
  rml_statics.add t.statics
    {rml_call.clause_at = place_text c.written.rml_typed.conclusion_at;
     rml_call.premises = lists.filter_map call_number c.translated.steps};;

(* Code *)

let datum origin = {serial = -1; origin = origin};;

(* The numbers of hooks are negative, and so those of no other operation. *)
let hook t name operands next =
  t.hooks <- t.hooks + 1;
  let operation =
    {number = - t.hooks; operator = Call (rml_statics.library "rml_trace" name);
     operands = operands; result_count = 0; can_fail = false; conduct = rml_conduct.harmless;
     at = t.source.typed.rml_typed.relation_at} in
  Run (operation, next, None);;

let site_and_operands t o = [site t o; datum (Built (Tuple (list_length o.operands), o.operands))];;

let before_failure hooks = function Some next -> Some (hooks next) | None -> None;;

let run t o success failure =
  let result = datum (Result o.number) in
  match o.operator with
    Call _ ->
      hook t "calling" (site_and_operands t o)
        (Run (o, hook t "succeeded" [result] success, before_failure (hook t "failed" []) failure))
  | Standard _ ->
      let call = site_and_operands t o in
      Run (o, hook t "gave" (call @ [result]) success,
           before_failure (fun next -> hook t "calling" call (hook t "failed" [] next)) failure)
  | Equal _ -> Run (o, success, before_failure (hook t "differed" (site_and_operands t o)) failure)
  | Bind | Exists | Probe _ -> Run (o, success, failure);;

let rec instrument t term =
  match rml_walk.rebuild (instrument t) term with
    Return d as return -> hook t "concluding" [clause t (t.source.concluding d)] return
  | Last o as last ->
      hook t "concluding" [clause t (t.source.premise o).home]
        (hook t "calling_last" (site_and_operands t o) last)
  | Run (o, success, failure) -> run t o success failure
  | other -> other;;

let relation statics source plan =
  let r = source.typed in
  let signature = r.rml_typed.input_types @ r.rml_typed.output_types in
  let t =
    {statics = statics; source = source; variables = rml_statics.variables signature; hooks = 0} in
  let description =
    {rml_call.relation_name = path_text r.rml_typed.relation_path;
     rml_call.relation_at = place_text r.rml_typed.relation_at;
     rml_call.variables = list_length t.variables; rml_call.signature = shapes t signature} in
  let traced = rml_walk.terms (instrument t) plan in
  {arity = plan.arity; blocks = traced.blocks; label_count = plan.label_count;
   start = hook t "enter" [rml_statics.add statics description] traced.start};;
