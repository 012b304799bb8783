(* The SECD machine in the report's flavour (A.1): a CAM whose environment has a register of its
   own. It allocates what the CAM does, and saves the steps that move environments about. A state
   is code, an accumulator, an environment, a stack of values and a dump of callers. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;

type instruction =
    Quote of constant
  | Access of int
  | Push
  | Cur of code
  | Apply of location.t
  | Return
  | Branch of code * location.t
  | Let
  | Endlet
  | Dummy
  | Update of int
  | Prim1 of unary * location.t
  | Prim2 of binary * location.t
  | Fail of location.t
  | Stop
and code == instruction listing.code;;

type closure = Pair of (code * closure datum chain);;

(* The compilation scheme: the code of a term, followed by [k]. *)
let rec scheme t k =
  match t with
    Const c -> Quote c @> k
  | Var n -> Access n @> k
  | Lambda m -> Cur (scheme m (last Return)) @> k
  | App (m, ns, at) -> scheme m (list_it (fun n k -> Push @> scheme n (Apply at @> k)) ns k)
  | Let_in (_, n, m) -> scheme n (Let @> scheme m (Endlet @> k))
  | Rec_in (bodies, m) ->
      let each i k = it_list (fun k _ -> i @> k) k bodies in
      let define i body k = scheme (Lambda body) (Update i @> k) in
      scheme m (each Endlet k)
      |> list_it (fun f k -> f k) (lists.map_indexed define bodies)
      |> each Dummy
  | Cond (test, yes, no, at) -> scheme test (Branch (scheme no k, at) @> scheme yes k)
  | Unary (p, m, at) -> scheme m (Prim1 (p, at) @> k)
  | Binary (p, m, n, at) -> scheme m (Push @> scheme n (Prim2 (p, at) @> k))
  | No_match at -> last (Fail at);;

(* The transitions. *)
let step x (code, a, e, s, d) =
  let c = code.next in
  match (code.op, s, d) with
    (Quote k, _, _) -> (c, constant k, e, s, d)
  | (Access n, _, _) -> (c, access e n, e, s, d)
  | (Push, _, _) -> (c, a, e, a :: s, d)
  | (Cur c1, _, _) -> (c, Closure (Pair (closure x.memory c1 e)), e, s, d)
  | (Apply at, f :: s, _) ->
      let (Pair (c1, e1)) = callee at f in (c1, a, link x.memory a e1, s, (c, e) :: d)
  | (Return, _, (c1, e1) :: d) -> (c1, a, e1, s, d)
  | (Branch (c1, at), _, _) -> ((if truth at a then c else c1), a, e, s, d)
  | (Let, _, _) -> (c, a, link x.memory a e, s, d)
  | (Endlet, _, _) -> (c, a, rest e, s, d)
  | (Dummy, _, _) -> (c, a, link x.memory Unset e, s, d)
  | (Update n, _, _) -> update e n a; (c, a, e, s, d)
  | (Prim1 (p, at), _, _) -> (c, unary p at a, e, s, d)
  | (Prim2 (p, at), v :: s, _) -> (c, binary x p at v a, e, s, d)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

let describe = function
    Quote k -> (quote_name (constant k), [])
  | Access n -> indexed "Access" n
  | Push -> ("Push", [])
  | Cur c -> ("Cur", [c])
  | Apply _ -> ("Apply", [])
  | Return -> ("Return", [])
  | Branch (c, _) -> ("Branchifnot", [c])
  | Let -> ("Let", [])
  | Endlet -> ("Endlet", [])
  | Dummy -> ("Dummy", [])
  | Update n -> indexed "Update" n
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", []);;

let view (_, a, e, s, d) =
  let show = picture.datum (fun (Pair (c, _)) -> closure_at c) in
  [show a; picture.series do_chain show e; picture.series do_list show s;
   picture.series do_list (fun (c, _) -> return_to c) d];;

let run =
  execute
    {compile = (fun t -> scheme t (last Stop)); describe = describe;
     initial = (fun c -> (c, Unset, Empty, [], [])); step = step;
     final = (function ({op = Stop}, a, _, _, _) -> Some a | _ -> None);
     code_of = (fun (c, _, _, _, _) -> c);
     headings = ["accumulator"; "environment"; "stack"; "dump"]; view = view};;
