(* Two walks. The first counts how each variable is used, and on its way out of a [Let] decides its
   fate, so that what a removed definition mentions is counted as it will end up. The second
   rewrites. Counts may be too high, never too low. *)

#open "lambda";;

type fate =
    Kept
  | Dropped                             (* unused and pure *)
  | Discarded                           (* unused, but evaluated *)
  | Inlined;;                           (* the definition replaces each mention *)

(* The first walk goes against the order of evaluation, and counts the calls and loops that it
   passes, if they are to hold fields back. *)
type clock = {mutable waits : int; tick : int};;

(* How many functions, and how many functions and loops, lie around a term. *)
type depth = {functions : int; repeats : int; clock : clock};;

let wait depth = depth.clock.waits <- depth.clock.waits + depth.clock.tick;;

(* A mention that may run many times counts as two. *)
type usage =
  {bound_at : depth;
   mutable uses : int;
   mutable projections : int;           (* the uses that read a field of it *)
   mutable last_use : int;              (* by the clock *)
   mutable captured : bool;
   mutable changes : bool;
   mutable fate : fate;
   mutable replacement : lambda.t option};;

let new_usage depth =
  {bound_at = depth; uses = 0; projections = 0; last_use = 0; captured = false; changes = false;
   fate = Kept; replacement = None};;

let note u depth uses projections =
  let weight = if depth.repeats > u.bound_at.repeats then 2 else 1 in
  if u.uses = 0 then u.last_use <- depth.clock.waits;
  u.uses <- u.uses + weight * uses;
  u.projections <- u.projections + weight * projections;
  if depth.functions > u.bound_at.functions then u.captured <- true;;

(* Whether the first thing that the term does is to test [x]. *)
let rec begins_by_testing x term =
  let is_x = function
      Var y -> y.id = x.id
    | Prim (Instruction _, [Var y; Const _]) -> y.id = x.id
    | _ -> false in
  match term with
    If (test, _, _) -> is_x test
  | Switch (subject, _) -> is_x subject
  | Switch_int (subject, _, _) -> is_x subject
  | Catch (body, _) -> begins_by_testing x body
  | _ -> false;;

let rec count table depth term =
  match term with
    Var x -> note table.(x.id) depth 1 0
  | Prim (Field _, [Var x]) -> note table.(x.id) depth 1 1
  | Prim (_, operands) -> count_all table depth operands
  | Assign (x, contents) -> table.(x.id).changes <- true; count table depth contents
  | Function f -> count_function table depth f
  | Let (x, definition, body) ->
      declare table depth x;
      count table depth body;
      table.(x.id).fate <- decide table depth x definition body
  | Apply (callee, arguments, _) -> wait depth; count_all table depth (callee :: arguments)
  | While _ | For _ ->
      let inner = {functions = depth.functions; repeats = depth.repeats + 1; clock = depth.clock} in
      lambda_tools.iter_binders (declare table inner) term;
      lambda_tools.iter (count table inner) term;
      wait depth
  | Catch (body, handlers) ->
      lambda_tools.iter_binders (declare table depth) term;
      do_list (fun h -> count table depth h.action) handlers;
      count table depth body
  | Global _ | Const _ -> ()
  | _ ->
      let visit = count table depth and skip _ = () in
      lambda_tools.iter_binders (declare table depth) term;
      lambda_tools.iter_by_position visit skip term;
      lambda_tools.iter_by_position skip visit term

and count_all table depth = function
    [] -> ()
  | term :: later -> count table depth term; count_all table depth later

and count_function table depth f =
  let inner = {functions = depth.functions + 1; repeats = depth.repeats + 1; clock = depth.clock} in
  do_list (declare table inner) f.parameters;
  count table inner f.body

and declare table depth x = table.(x.id) <- new_usage depth

and decide table depth x definition body =
  let u = table.(x.id) in
  match definition with
    _ when u.changes -> count table depth definition; Kept
  | _ when u.uses = 0 ->
      if lambda_tools.is_pure definition then Dropped
      else begin count table depth definition; Discarded end
  | Var y ->
      note table.(y.id) depth u.uses u.projections;
      table.(y.id).last_use <- min table.(y.id).last_use u.last_use;
      if u.captured then table.(y.id).captured <- true;
      Inlined
  | Const (Block _) -> if u.uses = 1 then Inlined else Kept
  | Const _ -> Inlined
  | Global _ -> if u.uses = 1 || u.captured then Inlined else Kept
  (* A closure holds the field and not its block, which could be large. A field of a field is not
     free, and neither is a field of a captured variable. *)
  | Prim (Field (_, Immutable), [Var y])
    when not u.captured && u.projections <= 1 && u.last_use = depth.clock.waits
         && (u.uses = 1 || table.(y.id).bound_at.functions = depth.functions) ->
      note table.(y.id) depth u.uses u.uses;
      Inlined
  | _ ->
      count table depth definition;
      if u.uses = 1 && begins_by_testing x body then Inlined else Kept;;

(* Known only when the first walk is over, as an [Assign] may come anywhere. *)
let reads_changing table = function
    Var y -> table.(y.id).changes
  | Prim (Field _, [Var y]) -> table.(y.id).changes
  | _ -> false;;

let rewriter table =
  let rec rewrite term =
    match term with
      Var x -> (match table.(x.id).replacement with Some other -> other | None -> term)
    | Let (x, definition, body) ->
        let u = table.(x.id) in
        (match u.fate with
           Dropped -> rewrite body
         | Discarded -> Sequence (rewrite definition, rewrite body)
         | Inlined when not (reads_changing table definition) ->
             u.replacement <- Some (rewrite definition);
             rewrite body
         | Inlined | Kept -> Let (x, rewrite definition, rewrite body))
    | _ -> lambda_tools.rebuild rewrite term in
  rewrite;;

let outermost tick = {functions = 0; repeats = 0; clock = {waits = 0; tick = tick}};;

(* Made once: filling a large vector with a young block costs a minor collection. *)
let undeclared = new_usage (outermost 0);;

let remove tick p =
  let top = outermost tick and table = make_vect p.next_id undeclared in
  let rewrite = rewriter table in
  let item = function
      Define_function (g, f) ->
        count_function table top f;
        Define_function
          (g, {function_name = f.function_name; parameters = f.parameters; body = rewrite f.body})
    | Run r ->
        count table top r.code;
        Run {defines = r.defines; pure = r.pure; code = rewrite r.code}
    | other -> other in
  {unit_name = p.unit_name; items = map item p.items; next_id = p.next_id};;

let program p = remove 0 p;;

let safe_for_space p = remove 1 p;;
