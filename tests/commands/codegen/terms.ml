(* Seeded random terms of the lambda language, including the forms that no source text produces.
   Effects are recorded in a trace, and whatever could loop burns fuel. *)

#open "lambda";;

let seed = ref 1;;

let below bound =
  seed := (!seed * 25214903917 + 11) land (1 lsl 48 - 1);
  (!seed lsr 17) mod bound;;

let pick all = lists.nth all (below (list_length all));;

let rec some count make = if count == 0 then [] else let x = make () in x :: some (count - 1) make;;

let next_id = ref 0;;
let fresh_id () = incr next_id; !next_id - 1;;
let fresh unboxed = {name = "x"; id = fresh_id (); unboxed = unboxed};;

let int n = Const (Int n);;
let op instruction operands = Prim (Instruction (instruction, []), operands);;
let masked mask t = op opcode.And [t; int mask];;

(* A global block of two fields: the trace and the fuel. *)
let world = {owner = "random"; symbol = "world"};;
let get i = Prim (Field (i, Mutable), [Global world]);;
let put i t = Prim (Set_field (i, Immediate), [Global world; t]);;
let record t = put 0 (op opcode.Add [op opcode.Mul [get 0; int 31]; t]);;
let has_fuel = Sequence (put 1 (op opcode.Sub [get 1; int 1]), op opcode.Lt [int 0; get 1]);;

type scope = {
  fixed : variable list;                (* these may be captured *)
  changing : variable list;             (* these are assigned or unboxed *)
  callees : (variable * int) list;      (* with the number of arguments that gives an integer *)
  forward : (int * bool list) list;     (* labels, and which of their arguments are unboxed *)
  backward : (int * bool list) list
};;

let top = {fixed = []; changing = []; callees = []; forward = []; backward = []};;

let with_variables s variables =
  let (changing, fixed) = partition (fun v -> v.unboxed || below 4 == 0) variables in
  {fixed = fixed @ s.fixed; changing = changing @ s.changing; callees = s.callees;
   forward = s.forward; backward = s.backward};;

let with_counter s v =
  {fixed = v :: s.fixed; changing = s.changing; callees = s.callees; forward = s.forward;
   backward = s.backward};;

let with_callees s callees =
  {fixed = s.fixed; changing = s.changing; callees = callees @ s.callees; forward = s.forward;
   backward = s.backward};;

let with_labels s forward backward =
  {fixed = s.fixed; changing = s.changing; callees = s.callees; forward = forward @ s.forward;
   backward = backward @ s.backward};;

let in_function s =
  {fixed = s.fixed; changing = []; callees = s.callees; forward = []; backward = []};;

let leaf s unboxed =
  match find_all (fun v -> v.unboxed == unboxed) (s.changing @ lists.take 5 s.fixed) with
    (_ :: _) as variables when below 5 > 0 -> Var (pick variables)
  | _ -> if unboxed then op opcode.FloatOfInt [int (below 9)] else int (below 9);;

let rec ranges count from =
  if count == 0 then []
  else
    let low = from + pick [0; 0; 0; 1; 2; 300] in
    let high = low + pick [0; 0; 0; 1; 3; 70] in
    {low = low; high = high} :: ranges (count - 1) (high + 1);;

(* A term whose result is an integer, or a raw float. *)
let rec term s depth unboxed =
  let part () = term s (depth - 1) unboxed and whole () = term s (depth - 1) false in
  if depth <= 0 then leaf s unboxed
  else
    match below 22 with
      0 -> leaf s unboxed
    | 1 | 2 ->
        if not unboxed then op (pick [opcode.Add; opcode.Sub]) (some 2 part)
        else
          let small () = op opcode.FloatOfInt [masked 255 (whole ())] in
          op (pick [opcode.FloatAdd; opcode.FloatSub])
            (pick [[part (); small ()]; [small (); part ()]])
    | 3 | 4 ->
        let v = fresh (below 4 == 0) in
        Let (v, term s (depth - 2) v.unboxed, term (with_variables s [v]) (depth - 1) unboxed)
    | 5 | 6 -> If (condition s (depth - 1), part (), part ())
    | 7 | 8 -> Sequence (statement s (depth - 1), part ())
    | 9 ->
        let v = fresh false in
        Try (part (), v, term (with_variables s [v]) (depth - 1) unboxed)
    | 10 | 11 -> catch s (depth - 1) (fun inner -> term inner (depth - 1) unboxed)
    | 12 | 13 -> escape s (depth - 1) part
    | 14 -> switch s (depth - 1) (fun () -> term s (depth - 2) unboxed)
    | 15 -> functions s (depth - 1) unboxed
    | 20 | 21 -> taken_apart s (depth - 1) unboxed
    | _ when unboxed ->
        op opcode.Unbox [op opcode.Box [op opcode.FloatOfInt [masked 255 (whole ())]]]
    | 16 -> op opcode.IntOfFloat [term s (depth - 1) true]
    | 17 -> condition s (depth - 1)
    | _ -> call s (depth - 1)

and operand s depth unboxed = term s (pick [0; 0; 1; depth - 1]) unboxed

and condition s depth =
  let part () = condition s (depth - 1) in
  match if depth <= 0 then 0 else below 11 with
    0 | 1 -> op opcode.Lt [operand s depth false; operand s depth false]
  | 2 -> op opcode.FloatLt [operand s depth true; operand s depth true]
  | 3 -> op opcode.Not [part ()]
  | 4 -> If (part (), part (), int 0)
  | 5 -> If (part (), int 1, part ())
  | 6 -> int (below 2)
  | 7 ->
      let v = fresh (below 3 == 0) in
      Let (v, operand s depth v.unboxed, condition (with_variables s [v]) (depth - 1))
  | 8 -> catch s (depth - 1) (fun inner -> condition inner (depth - 1))
  | 9 -> switch s (depth - 1) (fun () -> condition s (depth - 2))
  | _ -> escape s (depth - 1) part

and statement s depth =
  let part () = statement s (depth - 1) in
  match if depth <= 0 then 0 else below 9 with
    1 | 2 when s.changing != [] -> let v = pick s.changing in Assign (v, term s depth v.unboxed)
  | 3 -> While (If (condition s (depth - 1), has_fuel, int 0), part ())
  | 4 ->
      let v = fresh false and bound () = pick [int (below 3); masked 3 (operand s depth false)] in
      For (v, bound (), pick [ast.Up; ast.Down], bound (), statement (with_counter s v) (depth - 1))
  | 5 -> If (condition s (depth - 1), part (), pick [int 0; part ()])
  | 6 -> term s depth false
  | _ -> record (term s depth false)

and catch s depth make =
  let head () = (fresh_id (), some (below 4) (fun () -> below 5 == 0)) in
  let heads = some (1 + below 2) head in
  let handler (label, kinds) =
    let received = map fresh kinds in
    let inside = with_variables (with_labels s [] heads) received in
    let action =
      if below 3 > 0 then make inside
      else
        (* If an argument raises, the handler's variables must still be intact. *)
        let again = If (has_fuel, exit_to inside depth (label, kinds), make inside) in
        let show v = record (if v.unboxed then op opcode.IntOfFloat [Var v] else Var v) in
        let recovery = list_it (fun v rest -> Sequence (show v, rest)) received (make inside) in
        Try (again, fresh false, recovery) in
    {label = label; received = received; action = action} in
  let inner = with_labels s heads [] in
  Catch ((if below 3 == 0 then exit_to s depth (hd heads) else make inner), map handler heads)

and argument s depth unboxed =
  let t = operand s depth unboxed in
  match below 8 with
    0 | 1 -> Sequence (record (leaf s false), t)
  | 2 -> If (condition s 0, op opcode.Raise [int 1], t)
  | _ -> t

and exit_to s depth (label, kinds) = Exit (label, map (argument s depth) kinds)

and escape s depth other =
  match below 5 with
    0 | 1 when s.forward != [] -> exit_to s depth (pick s.forward)
  | 2 | 3 when s.backward != [] -> If (has_fuel, exit_to s depth (pick s.backward), other ())
  | 4 -> If (condition s 0, op opcode.Raise [operand s depth false], other ())
  | _ -> other ()

(* Some arms are the same jump, so that the code generator sees them as one. *)
and switch s depth make =
  let shared = fresh_id () in
  let arm () = if below 2 == 0 then Exit (shared, []) else make () in
  let selector = operand s depth false in
  let choice =
    if below 2 == 0 then
      let cases = ranges (below 12) (below 5 - 3) in
      let near = 0 :: flat_map (fun r -> [r.low - 1; r.low; r.high; r.high + 1]) cases in
      let subject = pick [selector; masked 7 selector; int (pick near); int (pick near)] in
      Switch_int (subject, map (fun range -> (range, arm ())) cases, arm ())
    else
      let constant = vect_of_list (some (pick [2; 2; 3; 4; 300]) (fun () -> below 2 == 0)) in
      let tags = lists.take (vect_length constant) [0; 1; 2; 3] in
      let build tag =
        if constant.(tag) then int tag else Prim (Make_block (tag, Immutable), [int 7]) in
      let built = map (fun tag -> ({low = tag; high = tag}, build tag)) tags in
      let cases = map (fun tag -> (tag, arm ())) (find_all (fun _ -> below 3 > 0) tags) in
      let default = if list_length cases == vect_length constant then None else Some (arm ()) in
      Switch (Switch_int (masked 3 selector, built, build 0),
              {constant = constant; cases = cases; default = default}) in
  Catch (choice, [{label = shared; received = []; action = make ()}])

(* A pair or a constructor, which is built in several places, or hidden in a cell, and then read. *)
and taken_apart s depth unboxed =
  let is_pair = below 2 == 0 and x = fresh false in
  let block inner tag =
    Prim (Make_block (tag, Immutable), some 2 (fun () -> argument inner 2 false)) in
  let rec built inner depth =
    let part () = built inner (depth - 1) in
    match if depth <= 0 then 0 else below 8 with
      1 | 2 -> If (condition inner 1, part (), part ())
    | 3 -> Try (part (), fresh false, part ())
    | 4 -> Prim (Field (0, Mutable), [Prim (Make_block (0, Mutable), [part ()])])
    | 5 -> catch inner 1 (fun inside -> built inside (depth - 1))
    | 6 -> let v = fresh false in Let (v, operand inner 2 false, built (with_counter inner v) 0)
    | _ -> if is_pair then block inner 0 else pick [block inner 0; int 1; block inner 2] in
  let reading () =
    let v = fresh false in
    Let (v, Prim (Field (below 2, Immutable), [Var x]),
         term (with_variables s [v]) (depth - 1) unboxed) in
  let choosing () =
    let cases = [(0, reading ()); (1, term s (depth - 1) unboxed); (2, reading ())] in
    Switch (Var x, {constant = [|false; true; false|]; cases = cases; default = None}) in
  Let (x, built s depth, if is_pair then reading () else choosing ())

(* A function of [arity] arguments, which may take them in two goes. *)
and abstraction s depth arity =
  let parameters = some (if below 4 == 0 then 1 + below arity else arity) (fun () -> fresh false) in
  let inner = with_variables (in_function s) parameters and rest = arity - list_length parameters in
  let body =
    if rest > 0 then abstraction inner depth rest
    else if below 2 == 0 then Sequence (statement inner (depth - 1), call inner depth)
    else term inner depth false in
  Function {function_name = "f"; parameters = parameters; body = body}

and functions s depth unboxed =
  let group = some (pick [1; 1; 2; 3]) (fun () -> (fresh false, 1 + below 4)) in
  let inner = with_callees s group in
  let rest = Sequence (record (call inner depth), term inner depth unboxed) in
  match group with
    [(v, arity)] when below 3 == 0 -> Let (v, abstraction s depth arity, rest)
  | _ -> Let_rec (map (fun (v, arity) -> (v, abstraction inner depth arity)) group, rest)

and call s depth =
  match s.callees with
    [] -> leaf s false
  | _ ->
      let (callee, arity) = pick (lists.take 3 s.callees) in
      let arguments = some arity (fun () -> argument s depth false) in
      let applied =
        if arity == 1 || below 5 > 0 then Apply (Var callee, arguments, [])
        else
          let partial = fresh false in
          Let (partial, Apply (Var callee, [hd arguments], []),
               Apply (Var partial, tl arguments, [])) in
      If (has_fuel, applied, leaf s false);;

(* A closed term that sums up, in an integer, all that a random one does. *)
let experiment () =
  let start = Set_global (world, Prim (Make_block (0, Mutable), [int 0; int 60])) in
  let raised = fresh false in
  let outcome = Try (term top (3 + below 4) false, raised, Var raised) in
  Sequence (start, Sequence (record outcome, get 0));;
