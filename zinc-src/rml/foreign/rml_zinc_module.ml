(* For [relation f: (int, string) => int], the module gains these two, in effect:

     let f/curried a b = f (a, b);;             (* if that is how [f] takes them *)
     let f a b =
       note_effect ();
       try f/curried a b with Failure _ | Not_found -> failure;;

   In RML 1 the relation first replaces the unknowns in its arguments, or fails. *)

#open "lambda";;
#open "rml_zinc_check";;

let tupled_symbol name = name ^ "/tupled";;

let export unit_name binding =
  let symbol =
    match binding.form with
      Value -> binding.promised
    | Curried _ -> rml_zinc_types.curried_symbol binding.promised
    | Tupled _ -> tupled_symbol binding.promised in
  ({types.owner = unit_name; types.base = symbol; types.stamp = 0}, binding.definition);;

(* The code that is added *)

type builder =
  {dialect : rml_ast.dialect; unit : string; abstract : rml_types.path list; mutable ids : int};;

let fresh b name = b.ids <- b.ids + 1; {name = name; id = b.ids - 1; unboxed = false};;

let own b symbol = {owner = b.unit; symbol = symbol};;

let variables = map (fun x -> Var x);;

let define b symbol arity body =
  let parameters = lists.init (max 1 arity) (fun _ -> fresh b "argument") in
  Define_function
    (own b symbol, {function_name = symbol; parameters = parameters; body = body parameters});;

let curried b name arity =
  define b (rml_zinc_types.curried_symbol name) arity (fun parameters ->
    let tuple = lambda_tools.block 0 Immutable (variables parameters) in
    Apply (Global (own b (tupled_symbol name)), [tuple], []));;

(* A value that the ZINC code itself made holds no unknown, and may be large or circular. *)
let is_own_abstract b t =
  match rml_unifier.resolve t with
    rml_types.Named (path, _) -> mem path b.abstract
  | _ -> false;;

let rec with_known b call known = function
    [] -> call (rev known)
  | (x, t) :: later ->
      let y = fresh b "known" in
      let (resolved, is_missing) =
        if is_own_abstract b t then (rml_primitives.follow (Var x), rml_primitives.is_unknown)
        else (rml_primitives.ground (Var x), rml_primitives.is_failure) in
      Let (y, resolved,
           If (is_missing (Var y), rml_primitives.failure, with_known b call (y :: known) later));;

let place_of b binding =
  let (file, line) =
    source_map.file_and_line binding.specified_at.location.source
      binding.specified_at.location.start in
  let scope_name = filename.basename b.unit ^ "." ^ binding.promised in
  [{scope = {lambda.file = filename.basename file; scope_name = scope_name}; line = line}];;

(* In line, since a call from the handler would destroy the backtrace of any other exception. *)
let fail_or_pass_on raised place =
  let fail_if (key, shape) otherwise =
    let symbol = lambda_tools.field 0 Immutable (Var raised) in
    If (lambda_tools.instruction opcode.Eq [symbol; Const (Symbol (key, shape))],
        rml_primitives.failure, otherwise) in
  list_it fail_if [("std/exc.Failure", "s"); ("std/exc.Not_found", "")]
    (lambda_tools.instruction_at place opcode.Reraise [Var raised]);;

let relation b binding types =
  let arity = list_length types in
  let name = binding.promised and place = place_of b binding in
  let call parameters =
    let raised = fresh b "exception" and callee = own b (rml_zinc_types.curried_symbol name) in
    let arguments = if arity = 0 then [lambda_tools.unit_value] else variables parameters in
    Sequence
      (rml_primitives.note_effect,
       Try (Apply (Global callee, arguments, place), raised, fail_or_pass_on raised place)) in
  define b name arity (fun parameters ->
    if b.dialect = rml_ast.Rml2 || arity = 0 then call parameters
    else with_known b call [] (combine (parameters, types)));;

let items_for b binding =
  match binding.form with
    Value -> []
  | Curried (arguments, _) -> [relation b binding arguments]
  | Tupled (arguments, _) ->
      [curried b binding.promised (list_length arguments); relation b binding arguments];;

let add_relations promise bindings program =
  let abstract =
    promise.interface.rml_types.types |> lists.filter_map (function
        {rml_types.definition = rml_types.Opaque; rml_types.path = path} -> Some path
      | _ -> None) in
  let b =
    {dialect = promise.rml_zinc_check.dialect; unit = program.unit_name; abstract = abstract;
     ids = program.next_id} in
  let added = flat_map (items_for b) bindings in
  (* Even the module's start may do what a second run must not repeat. *)
  let note = Run {defines = []; pure = false; code = rml_primitives.note_effect} in
  {unit_name = program.unit_name; items = note :: program.items @ added; next_id = b.ids};;

(* The passes *)

let front_end job promise text =
  let context = job.pipeline.context and defined_types = ref [] in
  let reader = parser.of_implementation context.infer.warn text in
  let next_phrase () =
    let next = parser.next_phrase reader in
    (match next with
       Some {ast.phrase_form = ast.Types group} ->
         defined_types := map (fun d -> d.ast.type_name) group @ !defined_types
     | _ -> ());
    next in
  let conclude env _ =
    let bindings = rml_zinc_check.bindings promise env !defined_types in
    (map (export context.infer.unit_name) bindings, bindings) in
  let (checked, bindings) =
    infer.implementation_with context (Some promise.signature) conclude next_phrase in
  job.pipeline.watch (pipeline.Checked checked);
  let program =
    lower.implementation context.infer.warn job.pipeline.profiled checked
    |> add_relations promise bindings in
  job.pipeline.watch (pipeline.Lowered program);
  program;;
