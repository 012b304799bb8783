(* Cardelli's FAM (section 8), without its traps. A state is code, a frame, an argument stack and a
   return stack. Arguments and locals stay on the stack, and the frame is the running closure: a
   flat copy of the variables that the function mentions. So only closures and data cost heap.
   A function's text is an operand here, where Cardelli fetches it with GetLiteral. *)

#open "term";;
#open "heap";;
#open "listing";;
#open "operations";;
#open "runner";;

type instruction =
    Quote of constant
  | GetLocal of int
  | GetGlobal of int
  | Deflate of int                      (* drops that many cells under the top one *)
  | MakeClosure of code * int
  | DumClosure of code * int
  | RecClosure of int * int             (* pops n values into the closure that is then m deep *)
  | SaveFrame
  | ApplFrame of location.t
  | RestFrame
  | Return of int
  | TailApply of int * location.t
  | FalseJump of code * location.t
  | Prim1 of unary * location.t
  | Prim2 of binary * location.t
  | Fail of location.t
  | Stop
and code == instruction listing.code;;

type closure = Flat of (code * closure datum vect);;

type saved = Frame of closure datum vect | Address of code;;

(* Within a function: how many cells it has on the stack, which of them each local variable is
   (from the bottom), and the place in the closure of each outer variable met so far. *)
type layout = {height : int; locals : int list; globals : (int, int) table.t};;

let above n l = {height = l.height + n; locals = l.locals; globals = l.globals};;
let with_local l = {height = l.height + 1; locals = l.height :: l.locals; globals = l.globals};;
let outermost () = {height = 0; locals = []; globals = table.new 8};;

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
    Const c -> Quote c @> k
  | Var n -> variable l n @> k
  | Lambda m -> let (c, free) = text m in pushes l free (MakeClosure (c, list_length free) @> k)
  | App (m, ns, at) ->
      let calls ns k =
        match ns with
          [] -> k
        | _ -> SaveFrame @> one_each (ApplFrame at) ns (RestFrame @> k) in
      pushes l (rev (m :: ns))
        (match k.op with Return n -> calls (tl ns) (last (TailApply (n, at))) | _ -> calls ns k)
  | Let_in (_, n, m) -> scheme l n (scheme (with_local l) m (deflate 1))
  | Rec_in (bodies, m) ->
      let texts = map text bodies and inner = it_list (fun l _ -> with_local l) l bodies in
      let fill i (_, free) k = pushes inner free (RecClosure (list_length free, i) @> k) in
      let reserve k (c, free) = DumClosure (c, list_length free) @> k in
      let body = scheme inner m (deflate (list_length bodies)) in
      it_list reserve (for_each fill texts body) texts
  | Cond (test, yes, no, at) -> scheme l test (FalseJump (scheme l no k, at) @> scheme l yes k)
  | Unary (p, m, at) -> scheme l m (Prim1 (p, at) @> k)
  | Binary (p, m, n, at) -> pushes l [m; n] (Prim2 (p, at) @> k)
  | No_match at -> last (Fail at)

and pushes l ts k = match ts with [] -> k | t :: ts -> scheme l t (pushes (above 1 l) ts k)

(* A function's code, and its free variables in the order of its closure. *)
and text body =
  let l = with_local (outermost ()) in
  let c = scheme l body (last (Return 1)) in
  (c, map (fun n -> Var n) (table.keys l.globals));;

(* Pops a closure's variables into it; the last is on top. *)
let fill variables s =
  let rec from i s = if i < 0 then s else begin variables.(i) <- hd s; from (i - 1) (tl s) end in
  from (vect_length variables - 1) s;;

(* The transitions. *)
let step x (code, f, s, r) =
  let c = code.next in
  match (code.op, s, r) with
    (Quote k, _, _) -> (c, f, constant k :: s, r)
  | (GetLocal n, _, _) -> (c, f, lists.nth s n :: s, r)
  | (GetGlobal n, _, _) -> (c, f, f.(n) :: s, r)
  | (Deflate n, v :: s, _) -> (c, f, v :: lists.drop n s, r)
  | (MakeClosure (c1, n), _, _) ->
      let made = flat_closure x.memory c1 n in (c, f, Closure (Flat made) :: fill (snd made) s, r)
  | (DumClosure (c1, n), _, _) -> (c, f, Closure (Flat (flat_closure x.memory c1 n)) :: s, r)
  | (RecClosure (n, m), _, _) ->
      (match lists.nth s (n + m) with
         Closure (Flat (_, variables)) -> (c, f, fill variables s, r)
       | _ -> machine_error.impossible ())
  | (SaveFrame, _, _) -> (c, f, s, Frame f :: r)
  | (ApplFrame at, g :: s, _) -> let (Flat (c1, f1)) = callee at g in (c1, f1, s, Address c :: r)
  | (RestFrame, _, Frame f1 :: r) -> (c, f1, s, r)
  | (Return n, v :: s, Address c1 :: r) -> (c1, f, v :: lists.drop n s, r)
  | (TailApply (n, at), g :: v :: s, _) ->
      let (Flat (c1, f1)) = callee at g in (c1, f1, v :: lists.drop n s, r)
  | (FalseJump (c1, at), v :: s, _) -> ((if truth at v then c else c1), f, s, r)
  | (Prim1 (p, at), v :: s, _) -> (c, f, unary p at v :: s, r)
  | (Prim2 (p, at), w :: v :: s, _) -> (c, f, binary x p at v w :: s, r)
  | (Fail at, _, _) -> no_match at
  | _ -> machine_error.impossible ();;

let describe = function
    Quote k -> (quote_name (constant k), [])
  | GetLocal n -> indexed "GetLocal" n
  | GetGlobal n -> indexed "GetGlobal" n
  | Deflate n -> indexed "Deflate" n
  | MakeClosure (c, n) -> (fst (indexed "Closure" n), [c])
  | DumClosure (c, n) -> (fst (indexed "DumClosure" n), [c])
  | RecClosure (n, m) -> ("RecClosure(" ^ string_of_int n ^ ", " ^ string_of_int (n + m) ^ ")", [])
  | SaveFrame -> ("SaveFrame", [])
  | ApplFrame _ -> ("ApplFrame", [])
  | RestFrame -> ("RestFrame", [])
  | Return n -> indexed "Return" n
  | TailApply (n, _) -> indexed "TailApply" n
  | FalseJump (c, _) -> ("FalseJump", [c])
  | Prim1 (p, _) -> (unary_name p, [])
  | Prim2 (p, _) -> (binary_name p, [])
  | Fail _ -> ("Fail", [])
  | Stop -> ("Stop", []);;

let view (_, f, s, r) =
  let show = picture.datum (fun (Flat (c, _)) -> closure_at c) in
  let saved = function Frame _ -> picture.text "frame" | Address c -> return_to c in
  [picture.series do_vect show f; picture.series do_list show s; picture.series do_list saved r];;

let run =
  execute
    {compile = (fun t -> scheme (outermost ()) t (last Stop)); describe = describe;
     initial = (fun c -> (c, [||], [], [])); step = step;
     final = (function ({op = Stop}, _, [v], _) -> Some v | _ -> None);
     code_of = (fun (c, _, _, _) -> c);
     headings = ["environment"; "argument stack"; "return stack"]; view = view};;
