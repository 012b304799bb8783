(* The SECD machine in the report's flavour (A.1): a CAM whose environment has a register of its
   own. It allocates what the CAM does, and saves the steps that move environments about. A state
   is code, an accumulator, an environment, a stack of values and a dump of callers. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;
#open "linked_env";;
#open "cam_code";;

(* The compilation scheme: the code of a term, followed by [k]. *)
let rec scheme t k =
  match t with
    Const c -> Quote c @> k
  | Var n -> Access n @> k
  | Lambda m -> Cur (scheme m (last Return)) @> k
  | App (m, ns, at) -> scheme m (list_it (fun n k -> Push @> scheme n (Apply at @> k)) ns k)
  | Let_in (_, n, m) -> scheme n (Let @> scheme m (Endlet @> k))
  | Rec_in (bodies, m) ->
      let define i body k = scheme (Lambda body) (Update i @> k) in
      one_each Dummy bodies (for_each define bodies (scheme m (one_each Endlet bodies k)))
  | Cond (test, yes, no, at) -> scheme test (Branchifnot (scheme no k, at) @> scheme yes k)
  | Make _ | Unary (Field (Product _, _), _, _) -> scheme (in_pairs t) k
  | Unary (p, m, at) -> scheme m (Prim1 (p, at) @> k)
  | Binary (p, m, n, at) -> scheme m (Push @> scheme n (Prim2 (p, at) @> k))
  | No_match at -> last (Fail at)
  | Select _ | Throw _ | Handle _ -> machine_error.impossible ();;

(* The transitions. *)
let step x (code, a, e, s, d) =
  let c = code.next in
  match (code.op, s, d) with
    (Quote k, _, _) -> (c, constant k, e, s, d)
  | (Access n, _, _) -> (c, access e n, e, s, d)
  | (Push, _, _) -> (c, a, e, a :: s, d)
  | (Cur c1, _, _) -> (c, close x c1 e, e, s, d)
  | (Apply at, f :: s, _) ->
      let (Pair (c1, e1)) = callee at f in (c1, a, link x.memory a e1, s, (c, e) :: d)
  | (Return, _, (c1, e1) :: d) -> (c1, a, e1, s, d)
  | (Branchifnot (c1, at), _, _) -> ((if truth at a then c else c1), a, e, s, d)
  | (Let, _, _) -> (c, a, link x.memory a e, s, d)
  | (Endlet, _, _) -> (c, a, rest e, s, d)
  | (Dummy, _, _) -> (c, a, link x.memory Unset e, s, d)
  | (Update n, _, _) -> update e n a; (c, a, e, s, d)
  | (Prim1 (p, at), _, _) -> (c, unary x p at a, e, s, d)
  | (Prim2 (p, at), v :: s, _) -> (c, binary x p at v a, e, s, d)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

let view (_, a, e, s, d) =
  [show a; show_env e; picture.series do_list show s;
   picture.series do_list (fun (c, _) -> return_to c) d];;

let run =
  execute
    {compile = (fun t -> scheme t (last Stop)); describe = describe;
     initial = (fun c -> (c, Unset, Empty, [], [])); step = step;
     final = (function ({op = Stop}, a, _, _, _) -> Some a | _ -> None);
     code_of = (fun (c, _, _, _, _) -> c);
     headings = ["accumulator"; "environment"; "stack"; "dump"]; view = view};;
