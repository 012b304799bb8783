(* The CAM of the ASL chapter, with the report's additions (A.1). A state is code, one register and
   a stack. The register holds the environment when an expression starts and its value when it
   ends, so an environment that is needed twice is saved on the stack and swapped back. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;

type instruction =
    Quote of constant
  | Nth of int
  | Push
  | Swap
  | Clos of code
  | Apply of location.t
  | Return
  | Branch of code * code * location.t
  | Bind                                (* extends the saved environment with the register *)
  | Dummy
  | Update of int
  | Prim1 of unary * location.t
  | Prim2 of binary * location.t
  | Fail of location.t
  | Stop
and code == instruction listing.code;;

type closure = Pair of (code * closure datum chain);;

type item = Val of closure datum | Env of closure datum chain | Address of code;;

(* The compilation scheme: the code of a term, followed by [k]. *)
let rec scheme t k =
  match t with
    Const c -> Quote c @> k
  | Var n -> Nth n @> k
  | Lambda m -> Clos (block m) @> k
  | App (m, ns, at) ->
      let argument n k = Swap @> scheme n (Apply at @> k) in
      it_list (fun k _ -> Push @> k) (scheme m (list_it argument ns k)) ns
  | Let_in (_, n, m) -> Push @> scheme n (Bind @> scheme m k)
  | Rec_in (bodies, m) ->
      let define i body k = Push @> Clos (block body) @> Update i @> k in
      let definitions = list_it (fun f k -> f k) (lists.map_indexed define bodies) (scheme m k) in
      it_list (fun k _ -> Dummy @> k) definitions bodies
  | Cond (test, yes, no, at) -> Push @> scheme test (Branch (block yes, block no, at) @> k)
  | Unary (p, m, at) -> scheme m (Prim1 (p, at) @> k)
  | Binary (p, m, n, at) -> Push @> scheme m (Swap @> scheme n (Prim2 (p, at) @> k))
  | No_match at -> Fail at @> k

and block t = scheme t (last Return);;

(* The transitions. *)
let step x (code, a, s) =
  let c = code.next in
  match (code.op, a, s) with
    (Quote k, _, _) -> (c, Val (constant k), s)
  | (Nth n, Env e, _) -> (c, Val (access e n), s)
  | (Push, _, _) -> (c, a, a :: s)
  | (Swap, _, b :: s) -> (c, b, a :: s)
  | (Clos c1, Env e, _) -> (c, Val (Closure (Pair (closure x.memory c1 e))), s)
  | (Apply at, Val v, Val f :: s) ->
      let (Pair (c1, e1)) = callee at f in (c1, Env (link x.memory v e1), Address c :: s)
  | (Return, _, Address c1 :: s) -> (c1, a, s)
  | (Branch (c1, c2, at), Val v, e :: s) -> ((if truth at v then c1 else c2), e, Address c :: s)
  | (Bind, Val v, Env e :: s) -> (c, Env (link x.memory v e), s)
  | (Dummy, Env e, _) -> (c, Env (link x.memory Unset e), s)
  | (Update n, Val v, Env e :: s) -> update e n v; (c, Env e, s)
  | (Prim1 (p, at), Val v, _) -> (c, Val (unary p at v), s)
  | (Prim2 (p, at), Val w, Val v :: s) -> (c, Val (binary x p at v w), s)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

let describe = function
    Quote k -> (quote_name (constant k), [])
  | Nth n -> indexed "Nth" n
  | Push -> ("Push", [])
  | Swap -> ("Swap", [])
  | Clos c -> ("Clos", [c])
  | Apply _ -> ("Apply", [])
  | Return -> ("Return", [])
  | Branch (c1, c2, _) -> ("Branch", [c1; c2])
  | Bind -> ("Bind", [])
  | Dummy -> ("Dummy", [])
  | Update n -> indexed "Update" n
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", []);;

let view (_, a, s) =
  let show = picture.datum (fun (Pair (c, _)) -> closure_at c) in
  let draw = function
      Val v -> show v
    | Env e -> picture.join [picture.text "{"; picture.series do_chain show e; picture.text "}"]
    | Address c -> return_to c in
  [draw a; picture.series do_list draw s];;

let run =
  execute
    {compile = (fun t -> scheme t (last Stop)); describe = describe;
     initial = (fun c -> (c, Env Empty, [])); step = step;
     final = (function ({op = Stop}, Val v, _) -> Some v | _ -> None);
     code_of = (fun (c, _, _) -> c); headings = ["accumulator or {environment}"; "stack"];
     view = view};;
