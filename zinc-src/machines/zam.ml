(* The ZAM (report, 3.3). A state is code, an accumulator, an environment, an argument stack and a
   return stack. A call pushes a mark and all its arguments; a function grabs as many as it wants,
   and builds a closure only if it meets the mark first. Blocks, switches and traps are from the
   report's chapters 5 and 6; a trap is a frame of the return stack. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;
#open "linked_env";;

(* The two compilation schemes: C, for a term followed by [k], and T, for a function's result. *)
let rec scheme t k =
  match t with
    Const c -> Quote c @> k
  | Var n -> Access n @> k
  | App (m, ns, at) -> Pushmark @> pushes ns at (scheme m (Apply @> k))
  | Lambda m -> Cur (tail m) @> k
  | Let_in (_, n, m) -> scheme n (Let @> scheme m (Endlet @> k))
  | Rec_in (bodies, m) -> recursive bodies (scheme m (one_each Endlet bodies k))
  | Cond (test, yes, no, at) -> scheme test (Branch (scheme no k, at) @> scheme yes k)
  | Unary (p, m, at) -> scheme m (Prim1 (p, at) @> k)
  | Binary (p, m, n, at) -> pushes [n] at (scheme m (Prim2 (p, at) @> k))
  | No_match at -> last (Fail at)
  | Make (shape, ms, at) ->
      pushes (tl ms) at (scheme (hd ms) (Makeblock (shape, list_length ms) @> k))
  | Select (m, cases, default, at) -> switch (fun body -> scheme body k) m cases default at
  | Throw (m, at) -> scheme m (last (Raise at))
  | Handle (m, _, handler) ->
      Pushtrap (Let @> scheme handler (Endlet @> k)) @> scheme m (Poptrap @> k)

and tail = function
    App (m, ns, at) -> pushes ns at (scheme m (last Appterm))
  | Lambda m -> Grab @> tail m
  | Let_in (_, n, m) -> scheme n (Let @> tail m)
  | Rec_in (bodies, m) -> recursive bodies (tail m)
  | Cond (test, yes, no, at) -> scheme test (Branch (tail no, at) @> tail yes)
  | Select (m, cases, default, at) -> switch tail m cases default at
  | Handle (m, _, handler) -> Pushtrap (Let @> tail handler) @> scheme m (Poptrap @> last Return)
  | t -> scheme t (last Return)

and switch arm m cases default at =
  scheme m (Switch (map (fun (label, body) -> (label, arm body)) cases, at) @> arm default)

(* The last argument first. *)
and pushes ns at k = it_list (fun k n -> scheme n (Push at @> k)) k ns

and recursive bodies k =
  let define i body k = Cur (tail body) @> Update i @> k in
  one_each Dummy bodies (for_each define bodies k);;

let program t = scheme t (last Stop);;

let enter x a v at s r = let (Pair (c1, e1)) = callee at a in (c1, a, link x.memory v e1, s, r);;

let pop_block x shape n first s =
  let field = function Arg (v, _) -> v | Mark -> machine_error.impossible () in
  (block x.memory shape (first :: map field (lists.take (n - 1) s)), lists.drop (n - 1) s);;

let rec unwind x v = function
    Trap (c, saved, s) :: r -> (c, saved, s, r)
  | Caller _ :: r -> unwind x v r
  | [] -> failures.uncaught x v;;

let has_trap r = exists (function Trap _ -> true | Caller _ -> false) r;;

let throw x v r = let (c1, e1, s1, r1) = unwind x v r in (c1, v, e1, s1, r1);;

(* The transitions. *)
let transition x (code, a, e, s, r) =
  let c = code.next in
  match (code.op, s, r) with
    (Quote k, _, _) -> (c, constant k, e, s, r)
  | (Access n, _, _) -> (c, access e n, e, s, r)
  | (Pushmark, _, _) -> (c, a, e, Mark :: s, r)
  | (Push at, _, _) -> (c, a, e, Arg (a, at) :: s, r)
  | (Apply, Arg (v, at) :: s, _) -> enter x a v at s (Caller (c, e) :: r)
  | (Appterm, Arg (v, at) :: s, _) -> enter x a v at s r
  | (Cur c1, _, _) -> (c, close x c1 e, e, s, r)
  | (Grab, Arg (v, _) :: s, _) -> (c, a, link x.memory v e, s, r)
  | (Grab, Mark :: s, Caller (c1, e1) :: r) -> (c1, close x c e, e1, s, r)
  | (Return, Mark :: s, Caller (c1, e1) :: r) -> (c1, a, e1, s, r)
  | (Return, Arg (v, at) :: s, _) -> enter x a v at s r
  | (Let, _, _) -> (c, a, link x.memory a e, s, r)
  | (Endlet, _, _) -> (c, a, rest e, s, r)
  | (Dummy, _, _) -> (c, a, link x.memory Unset e, s, r)
  | (Update n, _, _) -> update e n a; (c, a, e, s, r)
  | (Branch (c1, at), _, _) -> ((if truth at a then c else c1), a, e, s, r)
  | (Makeblock (shape, n), _, _) -> let (b, s) = pop_block x shape n a s in (c, b, e, s, r)
  | (Switch (cases, at), _, _) -> (select at a cases c, a, e, s, r)
  | (Pushtrap c1, _, _) -> (c, a, e, s, Trap (c1, e, s) :: r)
  | (Poptrap, _, Trap _ :: r) -> (c, a, e, s, r)
  | (Raise at, _, _) -> failures.raising x at a; throw x a r
  | (Prim1 (p, at), _, _) -> (c, unary x p at a, e, s, r)
  | (Prim2 (p, at), Arg (v, _) :: s, _) -> (c, binary x p at a v, e, s, r)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

(* Under a trap, a primitive that fails raises an exception. *)
let step x ((_, _, _, _, r) as state) =
  try transition x state with
    machine_error.Stuck (at, obstacle) when has_trap r ->
      throw x (failures.of_obstacle x at obstacle) r;;

let describe = function
    Quote k -> (quote_name (constant k), [])
  | Access n -> indexed "Access" n
  | Pushmark -> ("Pushmark", [])
  | Push _ -> ("Push", [])
  | Apply -> ("Apply", [])
  | Appterm -> ("Appterm", [])
  | Cur c -> ("Cur", [c])
  | Grab -> ("Grab", [])
  | Return -> ("Return", [])
  | Let -> ("Let", [])
  | Endlet -> ("Endlet", [])
  | Dummy -> ("Dummy", [])
  | Update n -> indexed "Update" n
  | Branch (c, _) -> ("Branchifnot", [c])
  | Makeblock (shape, _) -> ("Makeblock(" ^ shape_name shape ^ ")", [])
  | Switch (cases, _) -> cases_name "Switch" cases
  | Pushtrap c -> ("Pushtrap", [c])
  | Poptrap -> ("Poptrap", [])
  | Raise _ -> ("Raise", [])
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", []);;

let arguments show s =
  picture.series do_list (function Mark -> picture.text "mark" | Arg (v, _) -> show v) s;;

let returns r =
  let frame = function
      Caller (c, _) -> return_to c
    | Trap (c, _, _) -> picture.join [picture.text "trap"; return_to c] in
  picture.series do_list frame r;;

let view (_, a, e, s, r) = [show a; show_env e; arguments show s; returns r];;

let run =
  execute
    {compile = program; describe = describe; initial = (fun c -> (c, Unset, Empty, [], []));
     step = step; final = (function ({op = Stop}, a, _, _, _) -> Some a | _ -> None);
     code_of = (fun (c, _, _, _, _) -> c);
     headings = ["accumulator"; "environment"; "argument stack"; "return stack"]; view = view};;
