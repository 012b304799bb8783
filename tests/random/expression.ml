(* Random expressions of a given type and rough size. All terminate: a loop has a bound, and a
   recursive function takes a counter or a list that each call makes smaller.

   [goals] are calls that the expression should end in. They reach its tail positions, which is
   where the optimiser looks for loops. *)
#open "term";;
#open "draw";;
#open "scope";;

(* Whether applying, reading and projecting lead from one type to the other. *)
let rec leads wanted ty =
  ty = wanted ||
  (match ty with
     Arrow (_, t) -> leads wanted t | Ref t -> leads wanted t | Vect t -> leads wanted t
   | Cell t -> leads wanted t
   | Row fields -> exists (leads wanted) (map snd fields)
   | Tuple [a; b] -> leads wanted a || leads wanted b
   | _ -> false);;

let usable scope wanted =
  find_all (fun v -> wanted v.ty && scope.turns * v.cost <= budget) scope.variables;;

let mention scope v =
  charge scope v.cost;
  match v.head with Use _ -> Expr (v.ty, v.head) | head -> form v.ty "$" [head];;

(* Mostly the type of something in scope. *)
let handy_type scope =
  if scope.variables = [] || one_in 2 then any_type () else (recent scope.variables).ty;;

let has_blank s = try index_char s ' ' >= 0 with Not_found -> false;;
let spaced parts = Joined (" ", parts);;
let may_loop scope = if scope.turns <= 50 then 1 else 0;;

(* The last turn of a loop mentions its parameters. Otherwise -O0 may free a load while it is still
   being passed, which is more than the optimiser must match. *)
let touching names e =
  Form ("($$)", [Joined ("", map (fun a -> Form ("touch $; ", [Use a])) names); e]);;

let may_hold_loads names = if !theme = Load then names else [];;

let rec expr scope ty size = tail [] scope ty size

and tail goals scope ty size =
  charge scope 1;
  incr nodes;
  (* Even a leaf may be a function with a body, so sizes alone do not bound a program. *)
  let size = if !nodes > 1200 then 0 else size in
  match goals with
    _ :: _ when size <= 4 || one_in 4 ->
      if one_in 8 then expr scope ty size else (pick goals) scope size
  | _ :: _ -> control goals scope ty size
  | [] when !theme = Load && one_in 8 -> form ty "weigh (); $" [expr scope ty (size - 1)]
  | [] when size <= 1 -> leaf scope ty
  | [] ->
      match random.int 20, ty with
        (0 | 1 | 2 | 3 | 4), _ -> from_scope scope ty size
      | (5 | 6 | 7 | 8 | 9 | 10), _ when size > 4 -> control [] scope ty size
      | 11, _ -> operate scope ty size (operation.generic ty)
      | _, Arrow _ when not one_in 4 -> lambda scope ty size
      | _, Unit when not one_in 6 -> effect scope size
      | _ -> if size > 30 then control [] scope ty size
             else operate scope ty size (operation.specific ty)

and leaf scope ty =
  match usable scope (fun t -> t = ty || t = Ref ty), ty with
    (_ :: _ as found), _ when not one_in 6 ->
      let v = recent found in
      if v.ty = ty then mention scope v else form ty "! $" [mention scope v]
  | _, Arrow _ -> lambda scope ty 3
  | _ -> operate scope ty 0 (operation.construction ty)

and operands scope size types =
  let share = (size - 1) / max 1 (list_length types) in
  let operand t =
    let e = expr scope t (if one_in 3 then share / 2 else share + random.int 2) in
    if size <= 1 || not one_in !calm then e
    else if one_in 2 then form t "see_int $; $" [number !nodes; e]
    else form t "$; $" [effect scope 2; e] in
  let holds_one = function Ref t -> mem t types | Cell t -> mem t types | Vect t -> mem t types
                         | _ -> false in
  match if size > 1 && list_length types > 1 then usable scope holds_one else [] with
    _ :: _ as holders when one_in 2 -> rivals scope (recent holders) operand types
  | _ -> map operand types

(* Operands that read and write one place, so that no read can move unnoticed. *)
and rivals scope v operand types =
  let (held, reading, writing) =
    match v.ty with
      Ref t -> (t, "! $", "$ := $")
    | Cell t -> (t, "$.item", "$.item <- $")
    | Vect t -> (t, "$.(0)", "$.(0) <- $")
    | _ -> invalid_arg "rivals" in
  let read () = form held reading [mention scope v]
  and write () = form Unit writing [mention scope v; expr (for_storing held scope) held 3] in
  let rival t =
    let x = fresh "old" in
    match random.int 8 with
      0 | 1 | 2 | 3 when t = held -> read ()
    | 4 when t = held -> form t "let $ = $ in $; $" [Bind x; read (); write (); Use x]
    | 5 when t = held ->
        form t "try $; $ with _ -> $" [write (); form t "raise Stop" []; read ()]
    | 0 | 1 -> operand t
    | _ -> form t "$; $" [write (); operand t] in
  map rival types

and operate scope ty size (template, types) =
  (* The operation may call a function several times. *)
  let scope = if exists functional types && size > 0 then repeated 2 scope else scope in
  if types = [] && not has_blank template then Expr (ty, text template)
  else form ty template (operands scope size types)

and from_scope scope ty size =
  let callable c = c.result = ty && c.calls_left > 0 && scope.turns <= c.deepest in
  match find_all callable scope.callees, usable scope (leads ty) with
    (_ :: _ as found), _ when not one_in 3 ->
      let c = recent found in
      c.calls_left <- c.calls_left - 1;
      call c scope size
  | _, [] -> operate scope ty size (operation.specific ty)
  | _, found ->
      let deeper = find_all (fun v -> v.ty <> ty) found in
      eliminate (recent (if deeper = [] then found else deeper)) ty scope size

and eliminate v ty scope size =
  let rec go e = function
      t when t = ty -> e
    | Arrow _ as t -> apply e [] t
    | Ref t -> go (form t "! $" [e]) t
    | Cell t -> go (form t "($).item" [e]) t
    | Vect t -> go (form t "$.($ land 1)" [e; leaf scope Int]) t
    | Tuple [a; b] -> if leads ty a then go (form a "fst $" [e]) a else go (form b "snd $" [e]) b
    | Row fields ->
        let (l, t) = pick (find_all (fun (_, t) -> leads ty t) fields) in
        go (form t ("($)#" ^ l) [e]) t
    | _ -> invalid_arg "eliminate"
  and apply e taken = function
      Arrow (a, r) as t when t <> ty && (taken = [] || not one_in 12) -> apply e (a :: taken) r
    | t -> go (form t "$" [spaced (e :: operands scope size (rev taken))]) t in
  go (mention scope v) v.ty

and call c scope size =
  let argument = function
      t, Some unchanged when one_in 3 || (functional t && not one_in 6) -> Expr (t, unchanged)
    | t, _ -> expr scope t (1 + size / (1 + list_length c.parameters)) in
  charge scope c.price;
  form c.result "$" [c.call (map argument c.parameters)]

(* It takes some of the arguments at once, so that calls have too few and too many. *)
and lambda scope ty size =
  let rec split taken = function
      Arrow (a, r) when taken = [] || not one_in 5 -> split (a :: taken) r
    | r -> (rev taken, r) in
  match split [] ty with
    [a], r when size > 5 && one_in 4 -> form ty "function $" [cases [] scope [a] r size true]
  | types, r when size > 5 && not !subset && one_in 6 ->
      form ty "fun $" [cases [] scope types r size true]
  | types, r ->
      let (patterns, inner) = pattern.within scope (fun b -> map (pattern.total b) types) in
      form ty "fun $ -> $" [spaced patterns; expr inner r (size - 1)]

(* If [closed], a last case nearly always takes what is left. *)
and cases goals scope types ty size closed =
  let count = if one_in 10 then between 4 7 else between 1 3 and guarded = one_in 2 in
  let share = size / (count + 1) in
  (* When a match reads a field that its guards assign is unspecified. *)
  let peeks = not (guarded && !subset) in
  let case () =
    let (patterns, inner) =
      pattern.within scope (fun b -> map (pattern.partial b true peeks 3) types) in
    let guard =
      if guarded && one_in 2 then Spare (Form (" when $", [expr inner Bool (2 + share / 2)]), "")
      else text "" in
    Form ("| $$ -> $", [spaced patterns; guard; tail goals inner ty share]) in
  let last =
    if not closed || one_in 25 then case ()
    else Form ("| $ -> $", [spaced (map (fun _ -> text "_") types); tail goals scope ty share]) in
  spaced (several count (fun () -> Spare (case (), "")) @ [last])

and effect scope size =
  let store template holder t =
    form Unit template [holder; expr (for_storing t scope) t (size - 1)] in
  let mutables = usable scope (function Ref _ | Cell _ | Vect _ -> true | _ -> false) in
  let holder () =
    if mutables <> [] && not one_in 8 then let v = recent mutables in (v.ty, mention scope v)
    else let t = pick [Ref (scalar ()); Cell (scalar ())] in (t, expr scope t (size / 2)) in
  weighted [
    6, (fun () -> let t = handy_type scope in observe t (expr scope t (size - 1)));
    (if mutables = [] then 1 else 12), (fun () ->
      match holder () with
        Ref Int, r when one_in 3 -> form Unit (among [|"incr $"; "decr $"|]) [r]
      | Ref t, r when not !subset && one_in 10 ->
          store "match $ with ref place -> place <- $" r t
      | Ref t, r -> store "$ := $" r t
      | Cell t, c -> if one_in 3 then store "($).count <- $" c Int else store "($).item <- $" c t
      | Vect t, v -> store (among [|"$.(0) <- $"; "$.(1) <- $"|]) v t
      | _ -> invalid_arg "effect");
    1, (fun () -> form Unit "if $ then $" (operands scope size [Bool; Unit]));
    1, (fun () -> form Unit "if $ then raise $" (operands scope size [Bool; Exn]));
    may_loop scope, (fun () -> charge scope 100; form Unit "collect $" [number (random.int 30)]);
    (if size > 5 then 5 * may_loop scope else 0), (fun () -> loop scope size)]

and loop scope size =
  let i = fresh "i" and inner = repeated 4 scope in
  let bound () = Form ("$ land 3", [expr scope Int 2]) in
  let body scope = Joined ("; ", several 2 (fun () -> effect scope (size / 2))) in
  match random.int 4 with
    0 -> form Unit "let $ = ref 0 in while ! $ < 4 && $ do $; incr $ done"
           [Bind i; Use i; (if one_in 2 then text "true" else expr inner Bool 4); body inner; Use i]
  | 1 -> form Unit "for $ = $ downto 0 do $ done" [Bind i; bound (); body (with_name i Int inner)]
  | _ -> form Unit "for $ = $ to $ do $ done"
           [Bind i; (if one_in 4 then bound () else text "0");
            (if one_in 2 then bound () else text "3"); body (with_name i Int inner)]

(* The scope of some variables. Unless that would spoil a tail call, it often observes them last of
   all, so that they stay live through it. *)
and ending goals variables scope ty size =
  let body = tail goals scope ty size in
  if list_length goals > 0 || one_in 2 then body else
  let r = fresh "r" in
  let seen v = Spare (Form ("$; ", [observe v.ty (mention scope v)]), "") in
  form ty "let $ = $ in $$" [Bind r; body; Joined ("", map seen variables); Expr (ty, Use r)]

and control goals scope ty size =
  let part = 1 + random.int (1 + size / 2) in
  let rest inner = tail goals inner ty (size - part - 1) in
  let binding t size =
    let (e, cost) = measured scope (fun () -> expr scope t size) and bound = ref [] in
    let p = pattern.total bound t in
    let priced v = {head = v.head; ty = v.ty; cost = if functional v.ty then cost else 1} in
    (Form ("$ = $", [p; e]), map priced !bound) in
  let bindings types size =
    let made = map (fun t -> binding t size) types in
    let added = flat_map snd made in
    form ty "let $ in $"
      [Joined ((if one_in 2 then " and " else " in let "), map fst made);
       ending goals added (with_variables added scope) ty (size - part - 1)] in
  weighted [
    6, (fun () -> bindings [any_type ()] part);
    6, (fun () ->
      let t = if one_in 2 then ty else scalar () and name = fresh "m" in
      let holder = among [|Ref t; Ref t; Ref t; Cell t; Vect t|] in
      let inner = with_name name holder scope and pair = Tuple [t; t] in
      form ty "let $ = $ in $; $"
        [Bind name; operate scope holder 1 (operation.construction holder);
         (if one_in 2 then effect inner part
          else observe pair (operate inner pair 3 (operation.construction pair)));
         rest inner]);
    1, (fun () -> bindings (several (width () + 1) scalar) 3);
    (if size > 25 && one_in 4 then 1 else 0), (fun () ->
      bindings (several (if one_in 6 then between 60 70 else between 12 20) scalar) 2);
    6, (fun () -> form ty "$; $" [effect scope (part + 1); rest scope]);
    4, (fun () ->
      form ty "if $ then $ else $"
        [expr scope Bool (2 + size / 5); tail goals scope ty (size * 2 / 5);
         tail goals scope ty (size * 2 / 5)]);
    4, (fun () ->
      let t = if one_in 3 then Tuple [handy_type scope; handy_type scope] else handy_type scope in
      form ty "match $ with $"
        [expr scope t (size / 4); cases goals scope [t] ty (size * 3 / 4) true]);
    (* A block that need not be built, and is a constant in one arm. *)
    1, (fun () ->
      let t = Tuple (several (between 2 3) scalar) and bound = ref [] in
      let p = pattern.total bound t in
      form ty "let $ = if $ then $ else $ in $"
        [p; expr scope Bool 3; leaf empty t; operate scope t part (operation.construction t);
         ending goals !bound (with_variables !bound scope) ty (size - part - 1)]);
    2, (fun () ->
      let raising inner size = form ty "raise $" [expr inner Exn (min 3 size)] in
      let returning inner size = expr inner ty size in
      form ty "try $ with $"
        [tail (if one_in 2 then [raising; returning] else []) scope ty (size / 2);
         cases goals scope [Exn] ty (size / 2) (not one_in 3)]);
    3, (fun () ->
      let (definition, v) = plain_function goals "f" scope ty (size / 2) in
      let goal inner size = eliminate v ty inner size in
      form ty "let $ in $"
        [definition; tail (goal :: goals) (with_variables [v] scope) ty (size / 2)]);
    (if size > 8 && scope.turns <= 100 then 3 + 3 * list_length goals else 0), (fun () ->
      let (definitions, inner) = recursive_functions goals "f" scope ty (size * 2 / 3) in
      form ty "let rec $ in $" [definitions; tail [call (hd inner.callees)] inner ty (size / 3)])]

and parameter_types result =
  several (width ()) (fun () -> if one_in 4 then result else some_type (between 1 2))

and plain_function goals stem scope result size =
  let name = fresh stem and types = parameter_types result in
  let types = if list_length types > 1 && one_in 4 then [Tuple types] else types in
  let (patterns, inner) = pattern.within scope (fun b -> map (pattern.total b) types) in
  let own = subtract inner.variables scope.variables in
  let (body, cost) = measured scope (fun () -> ending goals own inner result size) in
  (Form ("$ $ = $", [Bind name; spaced patterns; body]), variable name (arrows types result) cost)

(* One function or several that call each other, and the scope that holds them. *)
and recursive_functions goals stem scope result size =
  let names = several (if one_in 4 then between 2 3 else 1) (fun () -> fresh stem) in
  let types = parameter_types result and tupled = one_in 4 and counter_first = not one_in 3 in
  let element = if one_in 3 then Some (some_type 1) else None and looping = one_in 2 in
  let size = size / list_length names in
  let arrange counter others =
    let all = if counter_first then counter :: others else others @ [counter] in
    if tupled then tuple all else spaced all in
  let callee counter unchanged price deepest calls name =
    {parameters = combine (types, unchanged); result = result; price = price; deepest = deepest;
     calls_left = calls;
     call = (fun others -> spaced [Use name; arrange (counter ()) others])} in
  (* A function that is also a value escapes, and may be applied in part. *)
  let as_values counter cost =
    if tupled || not counter_first || not one_in 4 then []
    else map (fun f -> {head = spaced [Use f; counter]; ty = arrows types result; cost = cost})
           names in
  let define name =
    let n = fresh "n" and x = fresh "x" and xs = fresh "xs" in
    let own = map (fun _ -> fresh "a") types in
    let parameters = map2 (fun a t -> variable a t 1) own types in
    let base = with_variables parameters (repeated 8 scope) in
    let base = if element = None then with_name n Int base else base in
    let smaller = if element = None then Form ("($ - 1)", [Use n]) else Use xs in
    let callees =
      map (callee (fun () -> smaller) (map (fun a -> Some (Use a)) own) 1 base.turns
                  (if looping then 0 else 1)) names in
    let step = with_callees callees (match element with Some t -> with_name x t base | _ -> base) in
    let then_more c inner size =
      let r = fresh "r" in
      form result "let $ = $ in $"
        [Bind r; call c inner (size / 2); expr (with_name r result inner) result (2 + size / 2)] in
    let stop = ending (if looping then goals else []) parameters base result (size / 4) in
    let stop = touching (may_hold_loads (n :: own)) stop in
    let go = tail (map (if looping then call else then_more) callees) step result (size * 3 / 4) in
    Form ("$ $ = $",
          [Bind name; arrange (Bind n) (map (fun a -> Bind a) own);
           if element <> None then
             Form ("(match $ with [] -> $ | $ :: $ -> $)", [Use n; stop; Bind x; Bind xs; go])
           else if one_in 2 then Form ("if $ <= 0 then $ else $", [Use n; stop; go])
           else Form ("if $ > 0 then $ else $", [Use n; go; stop])]) in
  let (definitions, cost) = measured scope (fun () -> map define names) in
  let start () =
    match element with
      Some t -> Form ("(few $)", [expr scope (List t) 3])
    | None -> if one_in 2 then number (between 1 4) else Form ("($ land 3)", [leaf scope Int]) in
  let callees = map (callee start (map (fun _ -> None) types) cost (budget / cost) 9) names in
  (Joined ("\n  and ", definitions),
   with_callees callees (with_variables (as_values (start ()) cost) scope));;
