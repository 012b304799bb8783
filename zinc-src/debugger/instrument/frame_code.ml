(* With markers on the left, and without them on the right:

     fun x ->                  fun x ->
       stop 0 x;                 let frame = enter 7 outer in
       g (h x)                   let scope = (outer, x) in
                                 stop frame 0 scope;
                                 let y = (mark frame 8 scope; h x) in
                                 mark frame 9 scope;
                                 if drops frame then g y else leave frame (g y) *)

#open "lambda";;
#open "debug_info";;

type point =
  {info : debug_info.t;
   fresh : string -> variable;
   frame : (lambda.t * site) option; (* with the nearest stop, or else its entry *)
   arguments : variable list;                   (* of the function *)
   held : local list list;
   variables : lambda.t;                        (* the block of those *)
   (* The exception of each handler around it, and the frame where that was raised. *)
   caught : (int * lambda.t) list};;

let probe name arguments =
  Apply (Global (lambda_tools.library_global "debug_probe" name), arguments, []);;

let moved p frame held variables caught =
  {info = p.info; fresh = p.fresh; frame = frame; arguments = p.arguments; held = held;
   variables = variables; caught = caught};;

let naming p = lambda_tools.with_name p.fresh;;

exception Found of int;;

let first_stop body =
  let rec search = function
      Apply (Global g, Const (Int number) :: _, _) when g = marker -> raise (Found number)
    | Function _ -> ()
    | other -> lambda_tools.iter search other in
  try search body; None with Found number -> Some number;;

let site_here p role routine line =
  {routine = routine; line = line; blocks = p.held; role = role; is_first = false};;

let numbered p site = lambda_tools.integer (add_site p.info site);;

(* In RML every call comes straight after its stop. A place in generated code is of no use. *)
let marked p place code =
  match p.frame, place with
    Some (frame, {routine = {language = None} as routine; line = near}), at :: _ ->
      let is_written = filename.basename at.scope.lambda.file = filename.basename near.file in
      let line = if is_written then {file = near.file; number = at.lambda.line} else near in
      let number = numbered p (site_here p Call_site routine line) in
      Sequence (probe "mark" [frame; number; p.variables], code)
  | _ -> code;;

(* For the failure of a function's own patterns. Functions of several parameters are merged from the
   inside, so the last arguments are surely the routine's. *)
let with_arguments p routine =
  let count = min (list_length routine.parameters) (list_length p.arguments) in
  let last items = lists.take count (rev items) in
  let block = p.variables :: map (fun x -> Var x) (last p.arguments) in
  moved p p.frame (last routine.parameters :: p.held) (Prim (Make_block (0, Immutable), block))
    p.caught;;

let leaving p code =
  match p.frame with
    Some (frame, _) -> naming p "result" code (fun result -> probe "leave" [frame; result])
  | None -> code;;

let is_variable = function Var _ -> true | _ -> false;;

let rec walk is_last p term =
  let finish code = if is_last then leaving p code else code in
  match term, p.frame with
    Sequence (Apply (Global g, Const (Int number) :: values, _), rest), Some (frame, _)
    when g = marker ->
      let stop = site p.info number in
      let go_on variables =
        let inner = moved p (Some (frame, stop)) stop.blocks variables p.caught in
        Sequence (probe "stop" [frame; Const (Int number); variables], walk is_last inner rest) in
      if values == [] then go_on p.variables
      else naming p "scope" (Prim (Make_block (0, Immutable), p.variables :: values)) go_on
  (* The stop before a parser's call of another. *)
  | Apply (Sequence (first, callee), arguments, place), _ when for_all is_variable arguments ->
      walk is_last p (Sequence (first, Apply (callee, arguments, place)))
  | Function f, _ -> finish (Function (in_function p f))
  | Apply (callee, arguments, place), Some (frame, _) ->
      evaluated p (callee :: arguments) (fun operands ->
        let call = Apply (hd operands, tl operands, place) in
        marked p place (if is_last then If (probe "drops" [frame], call, leaving p call) else call))
  | Prim (Instruction ((opcode.Raise | opcode.Reraise), _), [Var x]), _
    when mem_assoc x.id p.caught ->
      Sequence (probe "restore" [assoc x.id p.caught], term)
  | Prim (Instruction (opcode.Raise, place), [Const _]),
    Some (_, {role = Entry; routine = routine}) ->
      marked (with_arguments p routine) place term
  | Prim (Instruction (operation, place) as primitive, operands), Some _
    when places.can_raise operation ->
      finish (evaluated p operands (fun operands -> marked p place (Prim (primitive, operands))))
  | Prim (External (_, place) as primitive, operands), Some _ ->
      finish (evaluated p operands (fun operands -> marked p place (Prim (primitive, operands))))
  | Try (body, x, handler), Some _ ->
      let handle origin =
        walk is_last (moved p p.frame p.held p.variables ((x.id, origin) :: p.caught)) handler in
      Try (finish (walk false p body), x,
           naming p "origin" (probe "innermost" [lambda_tools.unit_value]) handle)
  | (Let _ | Let_rec _ | Sequence _ | If _ | Switch _ | Switch_int _ | Try _ | Catch _ | Exit _),
    _ ->
      lambda_tools.rebuild_by_position (walk is_last p) (walk false p) term
  | _ -> finish (lambda_tools.rebuild (walk false p) term)

(* Evaluates operands as the language does, from the last to the first. *)
and evaluated p operands use =
  let rec from later = function
      [] -> use later
    | (Var _ | Global _ | Const _ as simple) :: earlier -> from (simple :: later) earlier
    | other :: earlier ->
        naming p "operand" (walk false p other) (fun x -> from (x :: later) earlier) in
  from [] (rev operands)

and with_frame is_last p body =
  match first_stop body with
    None -> walk false p body
  | Some number ->
      let {routine = routine; line = first} = site p.info number in
      let line = match routine.defined_at with Some line -> line | None -> first in
      let entry = site_here p Entry routine line in
      naming p "frame" (probe "enter" [numbered p entry; p.variables]) (fun frame ->
        walk is_last (moved p (Some (frame, entry)) p.held p.variables []) body)

and in_function p ({lambda.parameters = parameters} as f) =
  let inner =
    {info = p.info; fresh = p.fresh; frame = None; arguments = parameters; held = p.held;
     variables = p.variables; caught = []} in
  lambda_tools.redefine f parameters (with_frame true inner f.body);;

let program info =
  lambda_tools.rewrite_items (fun fresh item ->
    let p =
      {info = info; fresh = fresh; frame = None; arguments = []; held = [];
       variables = lambda_tools.unit_value; caught = []} in
    match item with
      Define_function (g, f) -> [Define_function (g, in_function p f)]
    | Run r -> [Run {defines = r.defines; pure = r.pure; code = with_frame false p r.code}]
    | other -> [other]);;

(* An alias gets its value when its module ends. *)
let with_progress m code =
  let item number it =
    let note g = table.set m.defined_by g.symbol number in
    match it with
      Define_function (g, _) -> note g; it
    | Define_constant (g, _) -> note g; it
    | Define_alias _ -> it
    | Run r ->
        do_list note r.defines;
        let announce = probe "begin_phrase" [lambda_tools.integer number] in
        Run {defines = r.defines; pure = false; code = Sequence (announce, r.code)} in
  {unit_name = code.unit_name; items = lists.map_indexed item code.items; next_id = code.next_id};;
