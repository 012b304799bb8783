(* In [match (if c then Some a else None) with Some x -> f x | None -> g ()], each arm of the [if]
   can go straight to its case, passing the fields as the arguments of an [Exit]. That works from
   inside a [try] too. An arm that gives some other value still goes through the switch. A tuple is
   a type with one constructor, and no switch. *)

#open "lambda";;

type state =
  {counts : census.t;
   fields : lambda.t list option by_number.t;   (* of a block that is gone, within its case *)
   aliases : lambda.t option by_number.t;       (* of a variable that named such a field *)
   mutable ids : int;
   mutable changed : bool};;

(* A case that is entered directly. *)
type entry = {target : int; parts : variable list};;

let widest = 12;;

let fresh_id s = s.ids <- s.ids + 1; s.ids - 1;;
let fresh s = {name = "part"; id = fresh_id s; unboxed = false};;

(* The constructor and fields of a value that is written out. Exceptions are left alone: they all
   have one tag, whatever their size. *)
let written = function
    Const (Block (_, Symbol _ :: _)) | Prim (Make_block _, Const (Symbol _) :: _) -> None
  | Const (Int n) -> Some (n, [])
  | Const (Block (tag, fields)) when list_length fields <= widest ->
      Some (tag, map (fun c -> Const c) fields)
  | Prim (Make_block (tag, Immutable), fields) when list_length fields <= widest ->
      Some (tag, fields)
  | _ -> None;;

let never_returns = function
    Exit _ | Prim (Instruction ((opcode.Raise | opcode.Reraise), _), _) -> true
  | _ -> false;;

(* An entry for each constructor that is written at an end of the subject, and has a case. *)
let entries s subject has_case =
  let found = table.new 8 in
  term_ends.all subject |> do_list (fun (_, last) ->
    match written last with
      Some (tag, fields) when has_case tag && not table.mem found tag ->
        table.set found tag {target = fresh_id s; parts = map (fun _ -> fresh s) fields}
    | _ -> ());
  found;;

(* [examine enter] is the code for a value in [x] that was not written out; [enter tag] is how it
   gets to a case that has an entry. [case tag] is the code of that case. *)
let connect s x subject found examine case =
  let exits = table.new 8 and general = fresh_id s in
  let count label = match table.find_opt exits label with Some n -> n | None -> 0 in
  let exit label arguments = table.set exits label (count label + 1); Exit (label, arguments) in
  let redirect _ last =
    match written last with
      Some (tag, fields) when table.mem found tag -> exit (table.find found tag).target fields
    | _ -> if never_returns last then last else exit general [last] in
  let enter tag =
    let e = table.find found tag in
    exit e.target (lists.map_indexed (fun i _ -> lambda_tools.field i Immutable (Var x)) e.parts) in
  let handler (tag, e) =
    by_number.set s.fields x.id (Some (map (fun part -> Var part) e.parts));
    let action = case tag in
    by_number.set s.fields x.id None;
    {label = e.target; received = e.parts; action = action} in
  let body = term_ends.replace redirect subject in
  let others =
    if count general == 0 then []
    else [{label = general; received = [x]; action = examine enter}] in
  s.changed <- true;
  term_ends.catch count body (others @ map handler (table.to_list found));;

let rec term s t =
  match t with
    Var x -> (match by_number.get s.aliases x.id with Some part -> part | None -> t)
  | Global _ | Const _ -> t
  | Prim (Field (i, Immutable), [Var x]) ->
      (match by_number.get s.fields x.id with
         Some parts -> (match lists.drop i parts with p :: _ -> p | [] -> lambda_tools.unit_value)
       | None -> lambda_tools.field i Immutable (term s (Var x)))
  | Prim (Field (i, Immutable), [whole]) when builds_a_block whole ->
      let x = fresh s in tuple s x (term s whole) (lambda_tools.field i Immutable (Var x))
  | Let (x, definition, body) -> binding s x (census.usage s.counts x) definition body
  | Switch ((Var _ | Global _ | Prim _ | Apply _), _) -> lambda_tools.rebuild (term s) t
  | Switch (subject, switch) ->
      variant s (fresh s) (term s subject) switch (fun _ d -> Switch (d, arms s switch))
  | _ -> lambda_tools.rebuild (term s) t

and builds_a_block = function
    Prim (Make_block _, _) as block -> written block != None
  | Var _ | Global _ | Const _ | Prim _ | Apply _ -> false
  | subject ->
      term_ends.all subject |> exists (function
          (_, (Prim (Make_block _, _) as block)) -> written block != None
        | _ -> false)

and binding s x u old body =
  let definition = term s old in
  let plain x definition = Let (x, definition, term s body) in
  let other_uses = u.census.uses - u.census.reads in
  match old, definition, body with
    _ when u.census.assigned -> plain x definition
  | Prim (Field _, _), Var _, _ -> by_number.set s.aliases x.id (Some definition); term s body
  | _, (Var _ | Global _ | Const _ | Apply _ | Prim (Field _, _)), _ -> plain x definition
  | _ when other_uses == 0 && builds_a_block definition -> tuple s x definition body
  | _, _, Switch (Var y, switch) when other_uses == 1 && y.id == x.id ->
      variant s x definition switch plain
  (* The cases that a match shares do not mention [x], or it would be [repeated]. *)
  | _, _, Catch (Switch (Var y, switch), handlers)
    when other_uses == 1 && y.id == x.id && not u.census.repeated ->
      let unchanged x d = Let (x, d, Switch (Var x, arms s switch)) in
      let shared h = {label = h.label; received = h.received; action = term s h.action} in
      Catch (variant s x definition switch unchanged, map shared handlers)
  | _ -> plain x definition

and tuple s x subject body =
  let found = entries s subject (fun _ -> true) in
  match table.keys found with
    [only] -> connect s x subject found (fun enter -> enter only) (fun _ -> term s body)
  | _ -> Let (x, subject, term s body)

and variant s x subject switch unchanged =
  let cases = table.new 8 in
  do_list (fun (tag, arm) -> table.set cases tag arm) switch.cases;
  let found = entries s subject (table.mem cases) in
  let examine enter =
    let arm tag code = if table.mem found tag then enter tag else term s code in
    Switch (Var x, map_arms s arm switch) in
  if table.length found == 0 then unchanged x subject
  else connect s x subject found examine (fun tag -> term s (table.find cases tag))

and arms s switch = map_arms s (fun _ code -> term s code) switch

and map_arms s change switch =
  {constant = switch.constant; cases = map (fun (tag, code) -> (tag, change tag code)) switch.cases;
   default = (match switch.default with Some code -> Some (term s code) | None -> None)};;

(* A field that has become a variable may be a block in its turn, as in [Some (a, b)]. *)
let rec rounds s left code =
  let _ = census.take s.counts code in
  s.changed <- false;
  let rewritten = term s code in
  if s.changed && left > 1 then rounds s (left - 1) rewritten else rewritten;;

let program p =
  let s =
    {counts = census.new p.next_id; fields = by_number.new p.next_id None;
     aliases = by_number.new p.next_id None; ids = p.next_id; changed = false} in
  let item = function
      Define_function (g, f) ->
        (match rounds s 3 (Function f) with
           Function rewritten -> Define_function (g, rewritten)
         | _ -> invalid_arg "unbuild.program")
    | Run r -> Run {defines = r.defines; pure = r.pure; code = rounds s 3 r.code}
    | other -> other in
  let items = lists.map_in_order item p.items in
  {unit_name = p.unit_name; items = items; next_id = s.ids};;
