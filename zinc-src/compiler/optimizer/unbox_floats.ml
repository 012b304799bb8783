(* Lowering already joins a [Box] to the [Unbox] that follows it. This pass does the same across
   local variables, the parameters of loops and functions, and the arms of conditionals.

   Lambda has no types, but a variable that is unboxed somewhere is a float. Keeping it raw saves
   the [Box] of whatever is stored in it, and costs one wherever it is used as a value; so the first
   walk weighs the two, counting more for what lies in a loop. *)

#open "lambda";;
#open "lambda_tools";;

type candidate = {
  variable : variable;
  depth : int;                          (* how many functions lie around it *)
  mutable stays_boxed : bool;           (* it is captured, or may hold something else *)
  mutable is_float : bool;
  mutable gain : int;
  mutable copies : (candidate * int) list;      (* the variables it is stored in, with weights *)
  mutable fate : fate
}

and fate = Undecided | Kept | Replaced of variable;;

(* Boxing takes a dispatch, and so does unboxing into a slot. Unboxing an operand takes less. *)
let box_cost = 4;;
let store_cost = 3;;
let operand_cost = 1;;

(* A parameter is unboxed into a slot of its own, which pays only if a loop reads it. *)
let parameter_cost = 7;;

let in_loop weight = if weight < 1000000 then 8 * weight else weight;;

(* Where the value of a term goes. *)
type destination = Boxed | Raw | Into of candidate;;

let has_arms = function
    Let _ | Let_rec _ | Sequence _ | If _ | Switch _ | Switch_int _ | Catch _ -> true
  | _ -> false;;

(* Weighing *)

(* Returns the candidates of the code, outermost first, or none if it computes on no float.
   [receivers] lists those of each label. *)
let survey candidates receivers code =
  let all = ref [] and depth = ref 0 and weight = ref 1 and unboxes = ref false in
  let declare x =
    let c =
      {variable = x; depth = !depth; stays_boxed = false; is_float = false; gain = 0; copies = [];
       fate = Undecided} in
    candidates.(x.id) <- Some c;
    all := c :: !all;
    c in
  let earn c amount times = c.gain <- c.gain + amount * times in
  let use c destination times =
    if c.depth != !depth then c.stays_boxed <- true;
    match destination with
      Boxed -> earn c (-box_cost) times
    | Raw -> c.is_float <- true; earn c operand_cost times
    | Into other -> if other != c then c.copies <- (other, times) :: c.copies in
  let store destination amount times =
    match destination with Into c -> earn c amount times | _ -> () in
  let keep_boxed x = match candidates.(x.id) with Some c -> c.stays_boxed <- true | None -> () in
  let rec boxed term = visit Boxed !weight term
  and into c term = visit (Into c) !weight term
  (* [times] is the weight of the destination: a loop gives its result only once. *)
  and visit destination times term =
    match term with
      Var x ->
        (match candidates.(x.id) with
           Some c -> use c destination times
         | None -> store destination (-operand_cost) times)
    | Const _ -> ()
    (* RML tests for its failure, or for an unknown, where the type says float. *)
    | Prim (Instruction (opcode.Eq, _), [Var x; Const (Symbol _)]) -> keep_boxed x
    | Prim (External ("block_tag", _), [Var x]) -> keep_boxed x
    | Prim (Instruction (opcode.Unbox, _), [float]) -> unboxes := true; visit Raw !weight float
    | Prim (Instruction (opcode.Box, _), [raw]) -> store destination box_cost times; boxed raw
    | Prim (Instruction ((opcode.Raise | opcode.Reraise), _), [raised]) -> boxed raised
    | Let (x, definition, scope) -> into (declare x) definition; visit destination times scope
    | Assign (x, contents) ->
        (match candidates.(x.id) with Some c -> into c contents | None -> boxed contents)
    | Exit (target, arguments) -> do_list2 into receivers.(target) arguments
    | Catch (inner, handlers) ->
        do_list (fun h -> receivers.(h.label) <- map declare h.received) handlers;
        visit destination times inner;
        (* A handler with parameters is likely to be a loop. *)
        do_list (fun h -> repeated (h.received != []) (visit destination times) h.action) handlers
    | While _ | For _ -> repeated true (iter boxed) term
    | Function f ->
        incr depth;
        do_list (fun x -> earn (declare x) (-parameter_cost) !weight) f.parameters;
        boxed f.body;
        decr depth
    | _ when has_arms term -> iter_by_position (visit destination times) boxed term
    | _ -> store destination (-store_cost) times; iter boxed term
  and repeated loops walk term =
    let outside = !weight in
    if loops then weight := in_loop outside;
    walk term;
    weight := outside in
  boxed code;
  if !unboxes then rev !all else [];;

(* To be stored in a variable is one more use, raw or not as that variable was decided. *)
let decide c =
  let count_copy (other, weight) =
    match other.fate with
      Replaced _ -> c.is_float <- true; c.gain <- c.gain + operand_cost * weight
    | Kept -> c.gain <- c.gain - box_cost * weight
    | Undecided -> () in
  do_list count_copy c.copies;
  c.fate <-
    if c.is_float && c.gain > 0 && not c.stays_boxed then
      Replaced {name = c.variable.name; id = c.variable.id; unboxed = true}
    else Kept;;

(* Rewriting *)

let rewrite fresh candidates receivers code =
  let final x = match candidates.(x.id) with Some {fate = Replaced raw} -> raw | _ -> x in
  let rec plain term =
    match term with
      Var x -> if (final x).unboxed then instruction opcode.Box [Var (final x)] else term
    | Prim (Instruction (opcode.Unbox, _), [float]) -> unboxed float
    | Assign (x, contents) -> Assign (final x, suiting x contents)
    | Exit (target, arguments) ->
        Exit (target, map2 (fun c -> suiting c.variable) receivers.(target) arguments)
    | Function f ->
        let receive x (parameters, body) =
          if (final x).unboxed then
            let given = {name = x.name; id = fresh (); unboxed = false} in
            (given :: parameters, Let (final x, instruction opcode.Unbox [Var given], body))
          else (x :: parameters, body) in
        let (parameters, body) = list_it receive f.parameters ([], plain f.body) in
        Function (redefine f parameters body)
    | _ -> if has_arms term then arms plain term else rebuild plain term
  and unboxed term =
    match term with
      Var x when (final x).unboxed -> Var (final x)
    | Prim (Instruction (opcode.Box, _), [raw]) -> plain raw
    (* What a variable holds until it is first assigned. *)
    | Const (Int _) -> instruction opcode.Unbox [Const (Float "0.0")]
    | Exit _ | Prim (Instruction ((opcode.Raise | opcode.Reraise), _), _) -> plain term
    | _ -> if has_arms term then arms unboxed term else instruction opcode.Unbox [plain term]
  and suiting x term = if (final x).unboxed then unboxed term else plain term
  and arms change term =
    match term with
      Let (x, definition, scope) -> Let (final x, suiting x definition, change scope)
    | Catch (inner, handlers) ->
        let handler h =
          {label = h.label; received = map final h.received; action = change h.action} in
        Catch (change inner, map handler handlers)
    | _ -> rebuild_by_position change plain term in
  plain code;;

let program p =
  let candidates = make_vect p.next_id None and receivers = make_vect p.next_id [] in
  let unbox fresh code =
    match survey candidates receivers code with
      [] -> code
    | found -> do_list decide found; rewrite fresh candidates receivers code in
  pass unbox p;;
