(* An expression becomes a function of the locals that it uses, and then goes the way of a phrase in
   the toplevel. *)

#open "debug_info";;
#open "typed";;

type t =
  {answer : types.t;
   code : lambda.program;
   reads : lambda.global list;
   parameters : frame_scope.variable list;
   needs_ground_terms : bool;
   mutable loaded : (debuggee.t * obj.obj) option};;

let at_site site =
  {around = site.routine.surroundings; locals = site.blocks;
   in_rml1 = (site.routine.language = Some rml_ast.Rml1)}
and outside_frames around = {around = around; locals = []; in_rml1 = false};;

let type_of e = e.answer;;

(* Reading *)

let parse info around {location.source = text; location.start = start; location.stop = size} =
  let reader = parser.with_vocabulary (frame_scope.words info around) diagnostic.report text in
  cursor.skip_to (parser.cursor_of reader) start;
  match parser.next_phrase reader with
    None ->
      let at = {location.source = text; location.start = size; location.stop = size} in
      diagnostic.fail (diagnostic.error at "expected an expression")
  | Some phrase ->
      match parser.next_phrase reader with
        None -> phrase
      | Some more ->
          diagnostic.fail (diagnostic.error more.ast.phrase_at "expected only one phrase");;

(* Code *)

let replace_globals change =
  lambda_tools.rewrite_items (fun fresh item ->
    let rec replace = function
        lambda.Global g -> change fresh g
      | other -> lambda_tools.rebuild replace other in
    match item with
      lambda.Define_alias (g, other) ->
        let code = lambda.Set_global (g, change fresh other) in
        [lambda.Run {lambda.defines = [g]; lambda.pure = false; lambda.code = code}]
    | _ -> [lambda_tools.rebuild_item replace item]);;

let globals_in program =
  let found = ref [] in
  let _ = replace_globals (fun _ g -> found := g :: !found; lambda.Global g) program in
  !found;;

let calling_relations info =
  replace_globals (fun fresh g ->
    match table.find_opt info.modules g.lambda.owner, info.dialect_in_use with
      Some m, Some dialect when table.mem m.relations g.lambda.symbol ->
        rml_stops.as_function fresh dialect g (table.find m.relations g.lambda.symbol)
    | _ -> lambda.Global g);;

let rename_globals change = replace_globals (fun _ g -> lambda.Global (change g));;

(* Its last parameter is (), so that it has one. *)
let abstracted variables e =
  let pattern form =
    {pattern_form = form; pattern_type = predefined.unit_type; pattern_at = e.at} in
  let patterns = map (fun x -> pattern (Bind (pattern Any, x))) variables @ [pattern Any] in
  {form = Function [{patterns = patterns; guard = None; body = e}];
   expr_type = types.Arrow (predefined.unit_type, e.expr_type); at = e.at};;

let compile info place expected text =
  let env = frame_scope.environment info place.around in
  let check scope phrase =
    match phrase.ast.phrase_form with
      ast.Evaluate e ->
        local_types.check (type_scope.deeper scope) place.locals e.ast.at (fun scope ->
          match expected with
            Some t -> infer_expression.check scope expectation.Condition e t
          | None -> infer_expression.infer scope e)
    | _ ->
        diagnostic.error phrase.ast.phrase_at "expected an expression"
        |> diagnostic.help "`redefine` replaces a global function"
        |> diagnostic.fail in
  let (checked, used) = infer_phrase.all_or_nothing check env (parse info place.around text) in
  let code = top_phrase.lowered_expression env (abstracted (map snd used) checked) in
  {answer = checked.expr_type; code = calling_relations info code; reads = globals_in code;
   parameters = map fst used; needs_ground_terms = place.in_rml1; loaded = None};;

(* Running *)

(* ZINC code would misread an unknown. *)
let argument e variables (v : frame_scope.variable) =
  let x = v.frame_scope.read variables in
  if not e.needs_ground_terms then x
  else
    let known = rml1_runtime.ground x in
    if rml_runtime.failed known then
      failwith (v.frame_scope.local.shown_as ^ " holds an unbound unknown")
    else known;;

let is_loaded run e = match e.loaded with Some (home, _) -> home == run | None -> false;;

let prepare run e =
  let f =
    match e.loaded with
      Some (home, f) when home == run -> f
    | _ ->
        debuggee.require_values run e.reads;
        let f = (live_code.run (debuggee.live run) e.code).(0) in
        e.loaded <- Some (run, f);
        f in
  fun variables ->
    debuggee.aside run (fun () ->
      let given = it_list (fun f v -> obj.magic_obj f (argument e variables v)) f e.parameters in
      obj.magic_obj given ());;
