(* Krivine's machine (report, 3.1), with the marks of 3.2. A state is code, an environment and a
   stack. There is no accumulator: a result is the code that is left, a [Grab] or a [Quote], and a
   mark is what turns it into a value for the code that waits. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;
#open "linked_env";;

type entry = Argument of datum * site | Mark of code * datum chain * site;;

(* The compilation scheme. All code is in tail position: what remains to do is on the stack. *)
let rec scheme pass t =
  let code = scheme pass in
  let operand m k = Reduce (code m, None) @> k in
  match t with
    Var n -> last (Access n)
  | Lambda m -> Grab @> code m
  | App (m, ns, at) -> it_list (fun k n -> pass (code n) (Some at) @> k) (code m) ns
  | Let_in (May_wait, n, m) -> pass (code n) None @> Grab @> code m
  | Let_in (At_once, n, m) -> operand n (Grab @> code m)
  | Rec_in (bodies, m) -> Rec (map (fun body -> Grab @> code body) bodies) @> code m
  | Const c -> last (Quote (constant c))
  | Unary (p, m, at) -> operand m (last (Prim1 (p, at)))
  | Binary (p, m, n, at) -> operand n (operand m (last (Prim2 (p, at))))
  | Cond (test, yes, no, at) -> operand test (Branch (code no, at) @> code yes)
  | No_match at -> last (Fail at)
  | Make _ | Select _ | Throw _ | Handle _ -> machine_error.impossible ();;

let enter v e s =
  match v with Closure (Pair (c0, e0)) -> (c0, e0, s) | _ -> (last (Quote v), e, s);;

(* The transitions. *)
let step x (code, e, s) =
  let c = code.next in
  match (code.op, s) with
    (Access 0, _) -> enter (access e 0) e s
  | (Access n, _) -> (last (Access (n - 1)), rest e, s)
  | (Push (c1, at), _) -> (c, e, Argument (close x c1 e, at) :: s)
  | (Grab, Argument (v, _) :: s) -> (c, link x.memory v e, s)
  | (Grab, Mark (c0, e0, at) :: s) -> (c0, e0, Argument (close x code e, at) :: s)
  | (Reduce (c1, at), _) -> (c1, e, Mark (c, e, at) :: s)
  | (Quote v, Mark (c0, e0, at) :: s) -> (c0, e0, Argument (v, at) :: s)
  | (Quote v, Argument (_, Some at) :: _) -> enter (Closure (callee at v)) e s
  | (Prim1 (p, at), Argument (v, _) :: s) -> enter (unary x p at v) e s
  | (Prim2 (p, at), Argument (v, _) :: Argument (w, _) :: s) -> enter (binary x p at v w) e s
  | (Branch (c1, at), Argument (v, _) :: s) -> ((if truth at v then c else c1), e, s)
  | (Rec codes, _) ->
      let e1 = it_list (fun below _ -> link x.memory Unset below) e codes in
      lists.do_indexed (fun i c1 -> update e1 i (close x c1 e1)) codes;
      (c, e1, s)
  | (Fail at, _) -> no_match at
  | _ -> machine_error.impossible ();;

let final = function
    ({op = Quote v}, _, []) -> Some v
  | ({op = Grab} as c, e, []) -> Some (Closure (Pair (c, e)))
  | _ -> None;;

let describe = function
    Access n -> indexed "Access" n
  | Push (c, _) -> ("Push", [c])
  | Grab -> ("Grab", [])
  | Reduce (c, _) -> ("Reduce", [c])
  | Quote v -> (quote_name v, [])
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Branch (c, _) -> ("Branchifnot", [c])
  | Rec codes -> ("Rec", codes)
  | Fail _ -> ("Fail", []);;

let view (code, e, s) =
  let entry = function
      Argument (v, _) -> show v
    | Mark (c, _, _) -> picture.join [picture.text "mark"; return_to c] in
  let control =
    if code.address >= 0 then return_to code else picture.text (instruction describe code) in
  [control; show_env e; picture.series do_list entry s];;

let run_passing pass =
  execute
    {compile = scheme pass; describe = describe; initial = (fun c -> (c, Empty, [])); step = step;
     final = final; code_of = (fun (c, _, _) -> c);
     headings = ["code"; "environment"; "stack"]; view = view};;

let run = run_passing (fun c at -> Push (c, at));;
