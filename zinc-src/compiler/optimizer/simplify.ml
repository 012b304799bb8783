(* One walk, since each rewriting uncovers work for the others. On the way down it learns what each
   variable holds, replaces known calls ([known_calls]) and takes known branches; on the way up it
   folds primitives ([folding]) and drops the bindings that the new code never mentions.

   Each old term is visited once: a function with a single use waits, and is simplified at that use.
   Only the copies that [inlining] makes are visited again. *)

#open "lambda";;
#open "summary";;
#open "known";;

let number n = Same (Const (Int n));;

(* Evaluates a new term for its effects alone. *)
let discarding s unwanted rest =
  if lambda_tools.is_pure unwanted then begin forget s unwanted; rest end
  else Sequence (unwanted, rest);;

(* A closure may move into a loop or a function only to be called: elsewhere it would be built many
   times, and no longer be equal to itself. *)
let can_move s x =
  let u = census.usage s.counts x in
  not u.census.assigned && u.census.uses <= 1 && (u.census.calls == 1 || not u.census.repeated);;

let heated s heat make =
  let before = s.heat in
  s.heat <- max before heat;
  let made = make () in
  s.heat <- before;
  made;;

let rec term s t =
  match t with
    Var x ->
      (match recall s x with
         Same atom -> term s atom
       | Postponed f -> Function (func s f)
       | _ -> mention s x.id; t)
  | Global _ -> (match about s t with Same constant -> constant | _ -> t)
  | Const _ -> t
  | Prim (p, operands) -> folding.primitive s p (terms s operands)
  | Apply (callee, arguments, at) ->
      (match known_calls.reduce s callee arguments at with
         Some reduced -> term s reduced
       | None -> known_calls.call s (term s callee) (terms s arguments) at)
  | Function f -> Function (func s f)
  | Let (x, definition, body) -> binding s x definition body
  | Let_rec (members, body) -> recursive s members (fun () -> term s body)
  | Assign (x, contents) -> mention s x.id; Assign (x, term s contents)
  | Set_global (g, contents) -> Set_global (g, term s contents)
  | Sequence (first, second) ->
      (match term s first with
         (Var _ | Global _ | Const _) as idle -> forget s idle; term s second
       | first -> Sequence (first, term s second))
  | If (test, yes, no) -> conditional s (term s test) yes no
  | Switch (subject, switch) -> on_constructor s (term s subject) switch
  | Switch_int (subject, cases, default) -> on_integer s (term s subject) cases default
  | While (test, body) ->
      heated s In_loop (fun () ->
        match term s test with
          Const (Int 0) -> lambda_tools.unit_value
        | test -> While (test, term s body))
  | For (x, first, direction, last, body) ->
      learn s x Integer;
      For (x, term s first, direction, term s last, heated s In_loop (fun () -> term s body))
  | Try (body, x, handler) ->
      let body = term s body in
      if lambda_tools.is_pure body then body else Try (body, x, term s handler)
  | Catch (body, handlers) -> catch s body handlers
  | Exit (label, arguments) ->
      if mentions s label == 0 then by_number.get s.on_first_exit label ();
      mention s label;
      Exit (label, terms s arguments)

and terms s = function
    [] -> []
  | first :: later -> let first = term s first in first :: terms s later

(* A function that does nothing but return another takes its parameters too, unless it ignores one
   of its own: a partial application would keep that argument alive. *)
and func s f =
  match term s f.body with
    Function inner when for_all (fun x -> mentions s x.id > 0) f.parameters ->
      {function_name = f.function_name; parameters = f.parameters @ inner.parameters;
       body = inner.body}
  | body -> {function_name = f.function_name; parameters = f.parameters; body = body}

(* Bindings *)

and binding s x definition body =
  match known_calls.as_closure s definition with
    Some ([], _, f) when can_move s x -> learn s x (Postponed f); term s body
  | Some ([], _, f) -> bound s x (Function (func s f)) body
  | Some (names, given, f) -> term s (term_ends.bind names given (Let (x, Function f, body)))
  | None -> bound s x (term s definition) body

and bound s x definition body =
  if not (census.usage s.counts x).census.assigned then
    learn s x
      (match definition with
         Function f -> inlining.describe s (fun _ -> false) f
       | _ -> if is_atom s definition then Same definition else about s definition);
  match term s body with
    Var y when y.id == x.id -> definition
  | body when mentions s x.id == 0 && (not x.unboxed || lambda_tools.is_pure definition) ->
      discarding s definition body
  | body -> Let (x, definition, body)

and recursive s members make_body =
  let declare = function (x, Function f) -> learn s x (inlining.declare s f) | _ -> () in
  let define (x, definition) =
    let made = member s definition in
    let is_self = function Var y -> y.id == x.id | _ -> false in
    (match made with Function f -> learn s x (inlining.describe s is_self f) | _ -> ());
    (x, made) in
  let all_mentions () = it_list (fun sum (x, _) -> sum + mentions s x.id) 0 members in
  do_list declare members;
  let made = lists.map_in_order define members in
  let among_themselves = all_mentions () in
  let body = make_body () in
  if all_mentions () > among_themselves then Let_rec (made, body)
  else begin do_list (fun (_, unused) -> forget s unused) made; body end

(* A recursive definition keeps its form. *)
and member s = function
    Function f -> heated s In_recursion (fun () -> Function (func s f))
  | Prim (p, fields) -> Prim (p, terms s fields)
  | Let (x, definition, last) -> Let (x, term s definition, member s last)
  | Let_rec (members, last) -> recursive s members (fun () -> member s last)
  | other -> term s other

(* Branches *)

and branch s subject fact arm = assuming s subject fact (fun () -> term s arm)

and conditional s test yes no =
  match test with
    Const (Int n) -> term s (if n != 0 then yes else no)
  | Var _ -> If (test, branch s test (number 1) yes, branch s test (number 0) no)
  | Prim (Instruction (opcode.Eq, _), [subject; Const (Int n)]) ->
      If (test, branch s subject (number n) yes, term s no)
  | _ -> If (test, term s yes, term s no)

and on_constructor s subject switch =
  let chosen =
    match constructor s subject with
      None -> None
    | Some tag -> (match lists.assoc_opt tag switch.cases with None -> switch.default | c -> c) in
  match chosen with
    Some arm -> discarding s subject (term s arm)
  | None ->
      let case (tag, arm) =
        (tag, branch s subject (if switch.constant.(tag) then number tag else Built (tag, [])) arm)
      and default = match switch.default with Some arm -> Some (term s arm) | None -> None in
      Switch (subject,
              {constant = switch.constant; cases = map case switch.cases; default = default})

and on_integer s subject cases default =
  match subject with
    Const (Int n) ->
      (match lists.find_opt (fun (range, _) -> range.low <= n && n <= range.high) cases with
         Some (_, arm) -> term s arm
       | None -> term s default)
  | _ -> Switch_int (subject, map (fun (range, arm) -> (range, term s arm)) cases, term s default)

(* Only the handlers that the new code exits to are simplified, and kept. *)
and catch s body handlers =
  let reached = ref [] in
  handlers |> do_list (fun h ->
    by_number.set s.on_first_exit h.label (fun () -> reached := h :: !reached));
  let rec finish finished =
    match !reached with
      [] -> rev finished
    | h :: others ->
        reached := others;
        let action = term s h.action in
        finish ({label = h.label; received = h.received; action = action} :: finished) in
  let body = term s body in
  term_ends.catch (mentions s) body (finish []);;

(* Items *)

let is_global g = function Global other -> other.symbol = g.symbol && other = g | _ -> false;;

let calls_itself g f =
  let rec search t = if is_global g t then raise exc.Exit else lambda_tools.iter search t in
  try search f.body; false with exc.Exit -> true;;

let prepare s code heat =
  s.allowance <- inlining.allowance (census.take s.counts code);
  s.heat <- heat;;

(* Records what a new item defines. *)
let defining s item =
  (match item with
     Define_function (g, f) -> summary.define s.globals g (inlining.describe s (is_global g) f)
   | Define_constant (g, c) -> summary.define s.globals g (about s (Const c))
   | Define_alias (g, other) -> summary.define s.globals g (about s (Global other))
   | Run _ -> ());
  item;;

let item s = function
    Define_function (g, f) ->
      prepare s (Function f) (if calls_itself g f then In_recursion else Once);
      Define_function (g, func s f)
  | Run r ->
      prepare s r.code Once;
      (match term s r.code with
         Set_global (g, Function f) -> Define_function (g, f)
       | Set_global (g, Const c) -> Define_constant (g, c)
       | code -> Run {defines = r.defines; pure = r.pure || lambda_tools.is_pure code; code = code})
  | other -> other;;

let program globals p =
  let s = start globals p in
  let declare = function
      Define_function (g, f) -> summary.define globals g (inlining.declare s f)
    | _ -> () in
  do_list declare p.items;
  let items = lists.map_in_order (fun old -> defining s (item s old)) p.items in
  {lambda.unit_name = s.unit_name; items = items; next_id = s.ids};;
