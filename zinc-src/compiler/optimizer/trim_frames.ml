(* A tail call drops the caller's variables. Once it is inlined, or its caller is, they stay on the
   stack for as long as the recursion lasts. An [Exit] drops them too, so what remains to be done
   becomes a handler, outside their scope:

     1 + (let a = ... in ... let h = ... in len (a + ... + h))
     1 + (catch let a = ... in ... let h = ... in exit k (a + ... + h) with k n -> len n) *)

#open "lambda";;
#open "lambda_tools";;

(* A place for new handlers. A term that mentions one of [names] cannot move further out. *)
type anchor = {names : int list; mutable added : handler list};;

(* What lies around a term, innermost first, as far as it is in tail position. The last is an
   anchor. *)
type around = Slot of variable | Anchor of anchor;;

type state = {
  fresh : unit -> int;
  is_function : (int, unit) table.t;    (* by variable: calls to it are direct *)
  mutable steps_left : int
};;

(* Fewer slots are not worth the moves. *)
let least_dropped = 4;;

(* For each item, so that the pass stays linear. *)
let most_steps = 300000;;

let step s = s.steps_left <- s.steps_left - 1;;

exception Calls;;

(* Whether the term waits for a call before it chooses which of its ends to go on with. *)
let waits s in_tail term =
  let rec search in_tail term =
    step s;
    match term with
      Function _ -> ()
    | Apply _ when not in_tail -> raise Calls
    | _ -> iter_by_position (search in_tail) (search false) term in
  try
    (match term with
       Apply _ | Catch _ | Function _ -> search in_tail term
     | _ -> iter_by_position (fun _ -> ()) (search false) term);
    false
  with Calls -> true;;

(* Tells the variables and labels that occur in the term. *)
let mentioned s term =
  let seen = table.new 16 in
  let rec visit term =
    step s;
    (match term with
       Var x -> table.set seen x.id ()
     | Assign (x, _) -> table.set seen x.id ()
     | Exit (label, _) -> table.set seen label ()
     | _ -> ());
    iter visit term in
  visit term;
  table.mem seen;;

(* The slots that such a term can leave, and what then lies around it. *)
let rec leave s mentions around =
  step s;
  match around with
    Slot x :: outer -> let (slots, rest) = leave s mentions outer in (x :: slots, rest)
  | Anchor a :: (_ :: _ as outer) when not exists mentions a.names -> leave s mentions outer
  | _ -> ([], around);;

let rec has_slots s count around =
  step s;
  match around with
    [] -> false
  | Slot _ :: outer -> count == 1 || has_slots s (count - 1) outer
  | Anchor _ :: outer -> has_slots s count outer;;

(* A value cannot overwrite a raw float, or the reverse, unless it is the only one passed. *)
let pays slots dead passed =
  dead >= least_dropped && list_length slots > passed + 1
  && (passed <= 1 || not exists (fun x -> x.unboxed) slots);;

let with_slots variables around = list_it (fun x rest -> Slot x :: rest) variables around;;

let copy_of s x = {name = x.name; id = s.fresh (); unboxed = x.unboxed};;

let rec visit s in_tail around term =
  if s.steps_left > 0 && has_slots s least_dropped around && waits s in_tail term then
    match term with
      Apply (callee, arguments, at) when not in_tail -> call s around callee arguments at
    | _ -> trim s in_tail around term
  else descend s in_tail around term

and trim s in_tail around term =
  let mentions = mentioned s term in
  let (slots, outer) = leave s mentions around in
  let live = find_all (fun x -> mentions x.id) slots in
  if pays slots (list_length slots - list_length live) (list_length live) then
    let copies = map (copy_of s) live in
    let moved = term_copy.rename (combine (live, copies)) term in
    exit_to s outer copies (descend s in_tail (with_slots copies outer) moved)
      (map (fun x -> Var x) live)
  else descend s in_tail around term

(* Every slot is dead once the arguments are computed. *)
and call s around callee arguments at =
  let is_direct =
    match callee with Global _ -> true | Var f -> table.mem s.is_function f.id | _ -> false in
  let passed = if is_direct then arguments else callee :: arguments in
  let (slots, outer) = leave s (if is_direct then mentioned s callee else fun _ -> false) around in
  if pays slots (list_length slots) (list_length passed) then
    let received = map (fun _ -> {name = "passed"; id = s.fresh (); unboxed = false}) passed in
    let given = map (fun x -> Var x) received in
    let action = if is_direct then Apply (callee, given, at) else Apply (hd given, tl given, at) in
    exit_to s outer received action (map (apart s) passed)
  else rebuild (apart s) (Apply (callee, arguments, at))

and exit_to s outer received action arguments =
  let label = s.fresh () in
  match outer with
    Anchor a :: _ ->
      a.added <- {label = label; received = received; action = action} :: a.added;
      Exit (label, arguments)
  | _ -> invalid_arg "trim_frames.exit_to"

and anchored s in_tail names around term =
  let anchor = {names = names; added = []} in
  let changed = visit s in_tail (Anchor anchor :: around) term in
  if anchor.added == [] then changed else Catch (changed, anchor.added)

(* A term that is not in tail position. *)
and apart s term =
  match term with
    Var _ | Global _ | Const _ -> term
  | Prim _ | Apply _ -> rebuild (apart s) term
  | Function f -> Function (redefine f f.parameters (anchored s true [] [] f.body))
  | _ -> anchored s false [] [] term

(* Only the functions in the term change. *)
and functions_of s term =
  match term with Function _ -> apart s term | _ -> rebuild (functions_of s) term

and descend s in_tail around term =
  let within names other = rebuild_by_position (anchored s in_tail names around) other term in
  (* A recursive definition must keep its form. *)
  let functions names =
    do_list (fun id -> table.set s.is_function id ()) names;
    within names (functions_of s) in
  match term with
    Let (f, Function _, _) -> functions [f.id]
  | Let_rec (members, _) -> functions (map (fun (f, _) -> f.id) members)
  | Let (x, definition, body) ->
      let definition = apart s definition in
      Let (x, definition, visit s in_tail (Slot x :: around) body)
  (* The code generator knows a reraise by this very variable. *)
  | Try (_, raised, _) -> within [raised.id] (apart s)
  | Catch (body, handlers) ->
      let labels = map (fun h -> h.label) handlers in
      let handler h =
        let action = anchored s in_tail labels (with_slots h.received around) h.action in
        {label = h.label; received = h.received; action = action} in
      Catch (anchored s in_tail labels around body, map handler handlers)
  | Function _ -> apart s term
  | _ -> rebuild_by_position (visit s in_tail around) (apart s) term;;

(* The code of a module's own phrases is never deep in a recursion. *)
let program p =
  let is_function = table.new 64 in
  p |> pass (fun fresh code ->
    functions_of {fresh = fresh; is_function = is_function; steps_left = most_steps} code);;
