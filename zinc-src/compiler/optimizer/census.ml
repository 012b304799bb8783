(* One walk over a term, which counts the uses of its variables. *)

#open "lambda";;

type t = {usages : usage by_number.t; mutable nodes : int};;

let unused level =
  {level = level; uses = 0; calls = 0; reads = 0; repeated = false; assigned = false};;

let uncounted = {level = 0; uses = 2; calls = 0; reads = 0; repeated = true; assigned = false};;

let new size = {usages = by_number.new size uncounted; nodes = 0};;

let usage c x = by_number.get c.usages x.id;;

let declare c level x = by_number.set c.usages x.id (unused level);;

let note c level x calls reads =
  let u = usage c x in
  if u != uncounted then begin
    u.uses <- u.uses + 1;
    u.calls <- u.calls + calls;
    u.reads <- u.reads + reads;
    if level != u.level then u.repeated <- true
  end;;

let used_once c x = declare c 0 x; note c 0 x 0 0;;

let rec count c level term =
  c.nodes <- c.nodes + 1;
  match term with
    Var x -> note c level x 0 0
  | Global _ | Const _ -> ()
  | Prim (Field (_, Immutable), [Var x]) -> note c level x 0 1
  | Prim (_, operands) -> count_all c level operands
  | Apply (Var x, arguments, _) -> note c level x 1 0; count_all c level arguments
  | Function f -> do_list (declare c (level + 1)) f.parameters; count c (level + 1) f.body
  | Let (x, definition, body) -> declare c level x; count c level definition; count c level body
  | Let_rec (members, body) ->
      do_list (fun (x, _) -> declare c level x) members;
      count_all c level (body :: map snd members)
  | Assign (x, contents) -> (usage c x).assigned <- true; count c level contents
  | While (test, body) -> count_all c (level + 1) [test; body]
  | For (x, first, _, last, body) ->
      declare c (level + 1) x; count_all c level [first; last]; count c (level + 1) body
  | Try (body, x, handler) -> declare c level x; count_all c level [body; handler]
  | Catch (body, handlers) ->
      count c level body;
      handlers |> do_list (fun h ->
        do_list (declare c (level + 1)) h.received; count c (level + 1) h.action)
  | _ -> lambda_tools.iter (count c level) term

and count_all c level = function
    [] -> ()
  | term :: later -> count c level term; count_all c level later;;

let take c term = c.nodes <- 0; count c 0 term; c.nodes;;
