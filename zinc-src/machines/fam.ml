(* Cardelli's FAM (section 8). A state is code, a frame, and stacks of arguments, returns and traps.
   Arguments and locals stay on the stack, and the frame is the running closure: a flat copy of the
   variables that the function mentions. So only closures and data cost heap. A function's text is
   an operand here, where Cardelli fetches it with GetLiteral; and a failure is any exception, where
   his is a string. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;
#open "fam_code";;

type closure = Flat of (code * closure datum vect);;

type saved = Frame of closure datum vect | Address of code;;

(* The state in which a failure resumes; [only] is the list of strings that TrapList was given. *)
type trap =
  {only : closure datum option; handler : code; frame : closure datum vect;
   arguments : closure datum list; returns : saved list};;

(* Within a function: how many cells it has on the stack, which of them each local variable is
   (from the bottom), and the place in the closure of each outer variable met so far.
   [fails] says that the program has exceptions. *)
type layout = {height : int; locals : int list; globals : (int, int) table.t; fails : bool};;

let grown n locals l =
  {height = l.height + n; locals = locals; globals = l.globals; fails = l.fails};;
let above n l = grown n l.locals l;;
let with_local l = grown 1 (l.height :: l.locals) l;;
let outermost fails = {height = 0; locals = []; globals = table.new 8; fails = fails};;

let is_simple = function Const _ | Var _ -> true | _ -> false;;

let variable l n =
  let rec search n = function
      cell :: outer -> if n = 0 then GetLocal (l.height - 1 - cell) else search (n - 1) outer
    | [] -> let size = table.length l.globals in
            GetGlobal (table.find_or_add l.globals n (fun () -> size)) in
  search n l.locals;;

(* The compilation scheme: code that pushes a term's value, then goes on with [k]. A [Return]
   drops all the function's cells, so one that comes next also does a [Deflate]'s work. *)
let rec scheme l t k =
  let deflate n = match k.op with Return m -> last (Return (m + n)) | _ -> Deflate n @> k in
  match t with
    Const (Text s) -> GetLiteral (One_string s) @> k
  | Const c -> Quote c @> k
  | Var n -> variable l n @> k
  | Lambda m ->
      let (c, free) = text l m in pushes l free (MakeClosure (c, list_length free) @> k)
  | App (m, ns, at) ->
      let calls ns k =
        match ns with
          [] -> k
        | _ -> SaveFrame @> one_each (ApplFrame at) ns (RestFrame @> k) in
      pushes l (rev (m :: ns))
        (match k.op with Return n -> calls (tl ns) (last (TailApply (n, at))) | _ -> calls ns k)
  | Let_in (_, n, m) -> scheme l n (scheme (with_local l) m (deflate 1))
  | Rec_in (bodies, m) ->
      let texts = map (text l) bodies and inner = it_list (fun l _ -> with_local l) l bodies in
      let fill i (_, free) k = pushes inner free (RecClosure (list_length free, i) @> k) in
      let reserve k (c, free) = DumClosure (c, list_length free) @> k in
      let body = scheme inner m (deflate (list_length bodies)) in
      it_list reserve (for_each fill texts body) texts
  | Cond (test, yes, no, at) -> scheme l test (FalseJump (scheme l no k, at) @> scheme l yes k)
  | Unary (p, m, at) -> scheme l m (Prim1 (p, at) @> k)
  (* Cardelli computes the left operand first. Where both may fail, ZINC's order must win. *)
  | Binary (p, m, n, at) when l.fails && not (is_simple m || is_simple n) ->
      pushes l [n; m] (GetLocal 1 @> Prim2 (p, at) @> deflate 1)
  | Binary (p, m, n, at) -> pushes l [m; n] (Prim2 (p, at) @> k)
  | No_match at -> last (Fail at)
  | Make (Tagged label, ms, _) -> pushes l (rev ms) (Variant label @> k)
  | Make (_, ms, _) -> pushes l (rev ms) (Tuple (list_length ms) @> k)
  | Select (m, cases, default, at) ->
      let case (label, body) = (label, scheme l body k) in
      scheme l m (Case (map case cases, at) @> scheme l default k)
  | Throw (m, at) -> scheme l m (last (FailWith at))
  | Handle (m, catch, handler) ->
      let body = scheme l m (last (UnTrap k)) and c = scheme (with_local l) handler (deflate 1) in
      (match catch with
         Anything -> Trap c @> body
       | Failures texts -> GetLiteral (String_list texts) @> TrapList c @> body)

and pushes l ts k = match ts with [] -> k | t :: ts -> scheme l t (pushes (above 1 l) ts k)

(* A function's code, and its free variables in the order of its closure. *)
and text outer body =
  let l = with_local (outermost outer.fails) in
  let c = scheme l body (last (Return 1)) in
  (c, map (fun n -> Var n) (table.keys l.globals));;

(* Pops a closure's variables into it; the last is on top. *)
let fill variables s =
  let rec from i s = if i < 0 then s else begin variables.(i) <- hd s; from (i - 1) (tl s) end in
  from (vect_length variables - 1) s;;

(* Resumes at the first trap that takes the failure. The handler finds it on the argument stack. *)
let rec fail x v = function
    [] -> failures.uncaught x v
  | {only = Some texts} :: t when not (failures.among v texts) -> fail x v t
  | trap :: t -> (trap.handler, trap.frame, v :: trap.arguments, trap.returns, t);;

(* The transitions. *)
let transition x (code, f, s, r, t) =
  let c = code.next in
  let trap only c1 s = {only = only; handler = c1; frame = f; arguments = s; returns = r} :: t in
  match (code.op, s, r) with
    (Quote k, _, _) -> (c, f, constant k :: s, r, t)
  | (GetLiteral l, _, _) -> (c, f, literal l :: s, r, t)
  | (GetLocal n, _, _) -> (c, f, lists.nth s n :: s, r, t)
  | (GetGlobal n, _, _) -> (c, f, f.(n) :: s, r, t)
  | (Deflate n, v :: s, _) -> (c, f, v :: lists.drop n s, r, t)
  | (MakeClosure (c1, n), _, _) ->
      let made = flat_closure x.memory c1 n in
      (c, f, Closure (Flat made) :: fill (snd made) s, r, t)
  | (DumClosure (c1, n), _, _) -> (c, f, Closure (Flat (flat_closure x.memory c1 n)) :: s, r, t)
  | (RecClosure (n, m), _, _) ->
      (match lists.nth s (n + m) with
         Closure (Flat (_, variables)) -> (c, f, fill variables s, r, t)
       | _ -> machine_error.impossible ())
  | (SaveFrame, _, _) -> (c, f, s, Frame f :: r, t)
  | (ApplFrame at, g :: s, _) ->
      let (Flat (c1, f1)) = callee at g in (c1, f1, s, Address c :: r, t)
  | (RestFrame, _, Frame f1 :: r) -> (c, f1, s, r, t)
  | (Return n, v :: s, Address c1 :: r) -> (c1, f, v :: lists.drop n s, r, t)
  | (TailApply (n, at), g :: v :: s, _) ->
      let (Flat (c1, f1)) = callee at g in (c1, f1, v :: lists.drop n s, r, t)
  | (FalseJump (c1, at), v :: s, _) -> ((if truth at v then c else c1), f, s, r, t)
  | (Trap c1, _, _) -> (c, f, s, r, trap None c1 s)
  | (TrapList c1, texts :: s, _) -> (c, f, s, r, trap (Some texts) c1 s)
  | (UnTrap c1, _, _) -> (c1, f, s, r, tl t)
  | (FailWith at, v :: _, _) -> failures.raising x at v; fail x v t
  | (Tuple n, _, _) -> (c, f, block x.memory (Product n) (lists.take n s) :: lists.drop n s, r, t)
  | (Variant ({width = n} as label), _, _) ->
      (c, f, variant x.memory label (lists.take n s) :: lists.drop n s, r, t)
  | (Case (cases, at), v :: s, _) -> (select at v cases c, f, s, r, t)
  | (Prim1 (p, at), v :: s, _) -> (c, f, unary x p at v :: s, r, t)
  | (Prim2 (p, at), w :: v :: s, _) -> (c, f, binary x p at v w :: s, r, t)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

(* An operation that fails is trapped like any other failure. *)
let step x ((_, _, _, _, t) as state) =
  try transition x state with
    machine_error.Stuck (at, obstacle) when t != [] ->
      fail x (failures.of_obstacle x at obstacle) t;;

let view (_, f, s, r, t) =
  let show = picture.datum (fun (Flat (c, _)) -> closure_at c) in
  let saved = function Frame _ -> picture.text "frame" | Address c -> return_to c in
  [picture.series do_vect show f; picture.series do_list show s; picture.series do_list saved r;
   picture.series do_list (fun trap -> return_to trap.handler) t];;

let run settings program =
  let fails = mem_assoc Exception_handling program.needs in
  let shown columns = if fails then columns else lists.take 3 columns in
  execute
    {compile = (fun t -> scheme (outermost fails) t (last Stop)); describe = describe;
     initial = (fun c -> (c, [||], [], [], [])); step = step;
     final = (function ({op = Stop}, _, [v], _, _) -> Some v | _ -> None);
     code_of = (fun (c, _, _, _, _) -> c);
     headings = shown ["environment"; "argument stack"; "return stack"; "trap stack"];
     view = (fun state -> shown (view state))}
    settings program;;
