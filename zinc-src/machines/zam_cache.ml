(* The ZAM with a cache (report, 3.4 and Table 3.2). New bindings go to the cache [v], and reach
   the heap only when a closure must hold them. The report keeps the cache on top of the return
   stack, with its size in a register; here it is a list, which a call saves in its frame. *)

#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;
#open "zam";;

let rec lookup env v e n =
  match v with
    [] -> env.get e n
  | first :: later -> if n = 0 then first else lookup env later e (n - 1);;

let perpetuate env x v e = match v with [] -> e | _ -> env.extend x.memory v e;;

let close x c e = Closure (Pair (closure x.memory c e));;

let enter a w at s r = let (Pair (c1, e1)) = callee at a in (c1, a, [w], e1, s, r);;

let throw x w r = let (c1, (v1, e1), s1, r1) = unwind x w r in (c1, w, v1, e1, s1, r1);;

(* The transitions. *)
let transition env x (code, a, v, e, s, r) =
  let c = code.next in
  match (code.op, s, r) with
    (Quote k, _, _) -> (c, constant k, v, e, s, r)
  | (Access n, _, _) -> (c, lookup env v e n, v, e, s, r)
  | (Pushmark, _, _) -> (c, a, v, e, Mark :: s, r)
  | (Push at, _, _) -> (c, a, v, e, Arg (a, at) :: s, r)
  | (Apply, Arg (w, at) :: s, _) -> enter a w at s (Caller (c, (v, e)) :: r)
  | (Appterm, Arg (w, at) :: s, _) -> enter a w at s r
  | (Cur c1, _, _) -> let e1 = perpetuate env x v e in (c, close x c1 e1, [], e1, s, r)
  | (Grab, Arg (w, _) :: s, _) -> (c, a, w :: v, e, s, r)
  | (Grab, Mark :: s, Caller (c1, (v1, e1)) :: r) ->
      (c1, close x c (perpetuate env x v e), v1, e1, s, r)
  | (Return, Mark :: s, Caller (c1, (v1, e1)) :: r) -> (c1, a, v1, e1, s, r)
  | (Return, Arg (w, at) :: s, _) -> enter a w at s r
  | (Let, _, _) -> (c, a, a :: v, e, s, r)
  | (Endlet, _, _) ->
      let (v1, e1) = match v with _ :: later -> (later, e) | [] -> env.remove e in
      (c, a, v1, e1, s, r)
  | (Dummy, _, _) -> (c, a, Unset :: v, e, s, r)
  (* A [Cur] comes just before, so the dummy is in the heap by now. *)
  | (Update n, _, _) -> env.set e n a; (c, a, v, e, s, r)
  | (Branch (c1, at), _, _) -> ((if truth at a then c else c1), a, v, e, s, r)
  | (Makeblock (shape, n), _, _) -> let (b, s) = pop_block x shape n a s in (c, b, v, e, s, r)
  | (Switch (cases, at), _, _) -> (select at a cases c, a, v, e, s, r)
  | (Pushtrap c1, _, _) -> (c, a, v, e, s, Trap (c1, (v, e), s) :: r)
  | (Poptrap, _, Trap _ :: r) -> (c, a, v, e, s, r)
  | (Raise at, _, _) -> failures.raising x at a; throw x a r
  | (Prim1 (p, at), _, _) -> (c, unary x p at a, v, e, s, r)
  | (Prim2 (p, at), Arg (w, _) :: s, _) -> (c, binary x p at a w, v, e, s, r)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

let step env x ((_, _, _, _, _, r) as state) =
  try transition env x state with
    machine_error.Stuck (at, obstacle) when has_trap r ->
      throw x (failures.of_obstacle x at obstacle) r;;

let view env (_, a, v, e, s, r) =
  let show = picture.datum (fun (Pair (c, _)) -> closure_at c) in
  [show a; picture.series do_list show v; picture.series env.iterate show e; arguments show s;
   returns r];;

let run_over env =
  execute
    {compile = program; describe = describe; initial = (fun c -> (c, Unset, [], env.empty, [], []));
     step = step env; final = (function ({op = Stop}, a, _, _, _, _) -> Some a | _ -> None);
     code_of = (fun (c, _, _, _, _, _) -> c);
     headings = ["accumulator"; "cache"; "environment"; "argument stack"; "return stack"];
     view = view env};;
