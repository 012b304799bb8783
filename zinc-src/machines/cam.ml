(* The CAM of the ASL chapter, with the report's additions (A.1). A state is code, one register and
   a stack. The register holds the environment when an expression starts and its value when it
   ends, so an environment that is needed twice is saved on the stack and swapped back. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;
#open "linked_env";;
#open "cam_code";;

type item =
    Val of instruction datum
  | Env of instruction datum chain
  | Address of code
  | Slot of instruction datum chain * int;;     (* a frozen variable that is being computed *)

(* The compilation scheme: the code of a term, followed by [k]. *)
let rec scheme_for strategy t k =
  let scheme = scheme_for strategy in
  let block t = scheme t (last Return) and delayed t = strategy.delay (scheme t) in
  match t with
    Const c -> Quote c @> k
  | Var n -> strategy.fetch n @> k
  | Lambda m -> Clos (block m) @> k
  | App (m, ns, at) ->
      let argument n k = Swap @> delayed n (Apply at @> k) in
      one_each Push ns (scheme m (list_it argument ns k))
  | Let_in (_, (Lambda _ as n), m) -> Push @> scheme n (Bind @> scheme m k)
  | Let_in (_, n, m) -> Push @> delayed n (Bind @> scheme m k)
  | Rec_in (bodies, m) ->
      let define i body k = Push @> Clos (block body) @> Update i @> k in
      one_each Dummy bodies (for_each define bodies (scheme m k))
  | Cond (test, yes, no, at) -> Push @> scheme test (Branch (block yes, block no, at) @> k)
  | Make _ | Unary (Field (Product _, _), _, _) -> scheme (in_pairs t) k
  | Unary (p, m, at) -> scheme m (Prim1 (p, at) @> k)
  | Binary (p, m, n, at) -> Push @> scheme m (Swap @> scheme n (Prim2 (p, at) @> k))
  | No_match at -> Fail at @> k
  | Select _ | Throw _ | Handle _ -> machine_error.impossible ();;

(* The transitions. *)
let step x (code, a, s) =
  let c = code.next in
  match (code.op, a, s) with
    (Quote k, _, _) -> (c, Val (constant k), s)
  | (Nth n, Env e, _) -> (c, Val (access e n), s)
  | (Push, _, _) -> (c, a, a :: s)
  | (Swap, _, b :: s) -> (c, b, a :: s)
  | (Clos c1, Env e, _) -> (c, Val (close x c1 e), s)
  | (Apply at, Val v, Val f :: s) ->
      let (Pair (c1, e1)) = callee at f in (c1, Env (link x.memory v e1), Address c :: s)
  | (Return, _, Address c1 :: s) -> (c1, a, s)
  | (Branch (c1, c2, at), Val v, e :: s) -> ((if truth at v then c1 else c2), e, Address c :: s)
  | (Bind, Val v, Env e :: s) -> (c, Env (link x.memory v e), s)
  | (Dummy, Env e, _) -> (c, Env (link x.memory Unset e), s)
  | (Update n, Val v, Env e :: s) -> update e n v; (c, Env e, s)
  | (Prim1 (p, at), Val v, _) -> (c, Val (unary x p at v), s)
  | (Prim2 (p, at), Val w, Val v :: s) -> (c, Val (binary x p at v w), s)
  | (Fail at, _, _) -> no_match at
  (* Only the lazy CAM's code has these. *)
  | (Freeze c1, Env e, _) -> (c, Val (Frozen (Pair (closure x.memory c1 e))), s)
  | (Unfreeze n, Env e, _) ->
      (match access e n with
         Frozen (Pair (c1, e1)) -> (c1, Env e1, Slot (e, n) :: Address c :: s)
       | v -> (c, Val v, s))
  | (Remember, Val v, Slot (e, n) :: s) -> update e n v; (c, a, s)
  | _ -> machine_error.impossible ();;

let view (_, a, s) =
  let draw = function
      Val v -> show v
    | Env e -> picture.join [picture.text "{"; show_env e; picture.text "}"]
    | Address c -> return_to c
    | Slot _ -> picture.text "slot" in
  [draw a; picture.series do_list draw s];;

let run_with strategy =
  execute
    {compile = (fun t -> scheme_for strategy t (last Stop)); describe = describe;
     initial = (fun c -> (c, Env Empty, [])); step = step;
     final = (function ({op = Stop}, Val v, _) -> Some v | _ -> None);
     code_of = (fun (c, _, _) -> c); headings = ["accumulator or {environment}"; "stack"];
     view = view};;

let run = run_with {fetch = (fun n -> Nth n); delay = (fun compute k -> compute k)};;
