(* The ZAM (report, 3.3). A state is code, an accumulator, an environment, an argument stack and a
   return stack. A call pushes a mark and all its arguments; a function grabs as many as it wants,
   and builds a closure only if it meets the mark first. *)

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

and tail = function
    App (m, ns, at) -> pushes ns at (scheme m (last Appterm))
  | Lambda m -> Grab @> tail m
  | Let_in (_, n, m) -> scheme n (Let @> tail m)
  | Rec_in (bodies, m) -> recursive bodies (tail m)
  | Cond (test, yes, no, at) -> scheme test (Branch (tail no, at) @> tail yes)
  | t -> scheme t (last Return)

(* The last argument first. *)
and pushes ns at k = it_list (fun k n -> scheme n (Push at @> k)) k ns

and recursive bodies k =
  let define i body k = Cur (tail body) @> Update i @> k in
  one_each Dummy bodies (for_each define bodies k);;

let program t = scheme t (last Stop);;

let enter x a v at s r = let (Pair (c1, e1)) = callee at a in (c1, a, link x.memory v e1, s, r);;

(* The transitions. *)
let step x (code, a, e, s, r) =
  let c = code.next in
  match (code.op, s, r) with
    (Quote k, _, _) -> (c, constant k, e, s, r)
  | (Access n, _, _) -> (c, access e n, e, s, r)
  | (Pushmark, _, _) -> (c, a, e, Mark :: s, r)
  | (Push at, _, _) -> (c, a, e, Arg (a, at) :: s, r)
  | (Apply, Arg (v, at) :: s, _) -> enter x a v at s ((c, e) :: r)
  | (Appterm, Arg (v, at) :: s, _) -> enter x a v at s r
  | (Cur c1, _, _) -> (c, close x c1 e, e, s, r)
  | (Grab, Arg (v, _) :: s, _) -> (c, a, link x.memory v e, s, r)
  | (Grab, Mark :: s, (c1, e1) :: r) -> (c1, close x c e, e1, s, r)
  | (Return, Mark :: s, (c1, e1) :: r) -> (c1, a, e1, s, r)
  | (Return, Arg (v, at) :: s, _) -> enter x a v at s r
  | (Let, _, _) -> (c, a, link x.memory a e, s, r)
  | (Endlet, _, _) -> (c, a, rest e, s, r)
  | (Dummy, _, _) -> (c, a, link x.memory Unset e, s, r)
  | (Update n, _, _) -> update e n a; (c, a, e, s, r)
  | (Branch (c1, at), _, _) -> ((if truth at a then c else c1), a, e, s, r)
  | (Prim1 (p, at), _, _) -> (c, unary p at a, e, s, r)
  | (Prim2 (p, at), Arg (v, _) :: s, _) -> (c, binary x p at a v, e, s, r)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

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
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", []);;

let arguments show s =
  picture.series do_list (function Mark -> picture.text "mark" | Arg (v, _) -> show v) s;;

let view (_, a, e, s, r) =
  [show a; show_env e; arguments show s;
   picture.series do_list (fun (c, _) -> return_to c) r];;

let run =
  execute
    {compile = program; describe = describe; initial = (fun c -> (c, Unset, Empty, [], []));
     step = step; final = (function ({op = Stop}, a, _, _, _) -> Some a | _ -> None);
     code_of = (fun (c, _, _, _, _) -> c);
     headings = ["accumulator"; "environment"; "argument stack"; "return stack"]; view = view};;
